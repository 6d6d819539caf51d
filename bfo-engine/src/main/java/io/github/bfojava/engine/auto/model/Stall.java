package io.github.bfojava.engine.auto.model;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells when the model step has stopped paying: its region has collapsed, or its predictions rarely hold. */
final class Stall {
    private final int window;
    private final Deque<Boolean> recent = new ArrayDeque<>();
    private int accurate;
    private double reference;

    Stall(int dimension, double radius) {
        window = 4 * dimension + 10;
        reference = radius;
    }

    /** Records a trial's ratio of actual to predicted gain, and the radius that it had. */
    void record(double ratio, double radius) {
        reference = ratio > 0.5 && ratio < 1.5
                ? Math.min(Math.max(reference, radius), 10 * radius)
                : Math.max(reference, radius);
        recent.addLast(ratio > 0.6 && ratio < 1.5);
        accurate += recent.getLast() ? 1 : 0;
        if (recent.size() > window && recent.removeFirst()) {
            accurate--;
        }
    }

    /** A region that shrinks around a short step, just after an accurate one, is converging rather than collapsing. */
    void excuse(double factor) {
        if (!recent.isEmpty() && recent.getLast()) {
            reference *= factor;
        }
    }

    /** Starts anew, since the objective has proved smooth at this radius. */
    void forgive(double radius) {
        reference = radius;
        recent.clear();
        accurate = 0;
    }

    boolean isReached(double radius) {
        return radius < 1e-3 * reference || (recent.size() == window && accurate < 0.1 * window);
    }
}
