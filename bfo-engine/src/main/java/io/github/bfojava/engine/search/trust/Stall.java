package io.github.bfojava.engine.search.trust;

import java.util.ArrayDeque;
import java.util.Deque;

/** Tells when the model step has stopped paying: its region has collapsed, or its predictions rarely hold. */
final class Stall {
    // The latest trials, and the share of them that must be accurate.
    private static final int WINDOW_PER_COORDINATE = 4;
    private static final int WINDOW = 10;
    private static final double RARELY = 0.1;

    // A region has collapsed at a share of the radius that it had near its latest fair prediction.
    private static final double FAIR = 0.5;
    private static final int SLACK = 10;
    private static final double COLLAPSED = 1e-3;

    private final int window;
    private final Deque<Boolean> recent = new ArrayDeque<>();
    private int accurate;
    private double reference;

    Stall(int dimension, double radius) {
        window = WINDOW_PER_COORDINATE * dimension + WINDOW;
        reference = radius;
    }

    /** Records a trial's ratio of actual to predicted gain, and the radius that it had. */
    void record(double ratio, double radius) {
        reference = ratio > FAIR && ratio < RadiusRule.TOO_GOOD
                ? Math.min(Math.max(reference, radius), SLACK * radius)
                : Math.max(reference, radius);
        recent.addLast(ratio > RadiusRule.ACCURATE && ratio < RadiusRule.TOO_GOOD);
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
        return radius < COLLAPSED * reference || (recent.size() == window && accurate < RARELY * window);
    }
}
