package io.github.bfojava.api;

import java.io.Serializable;
import java.util.OptionalDouble;

/** A request for one evaluation. */
public final class Trial implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long number;
    private final Point point;
    private final double cutoff;

    private Trial(long number, Point point, double cutoff) {
        this.number = number;
        this.point = point;
        this.cutoff = cutoff;
    }

    /** A trial without a cutoff. A run makes its own; this serves to call a {@link BlackBox} outside of one. */
    public static Trial of(long number, Point point) {
        return new Trial(number, point, Double.NaN);
    }

    /** This trial with a cutoff; one that is not finite is none. */
    public Trial withCutoff(double cutoff) {
        return new Trial(number, point, cutoff);
    }

    /** The evaluation's number in its run, from 1. A noisy objective can take it as a seed. */
    public long number() {
        return number;
    }

    /** Where to evaluate. */
    public Point point() {
        return point;
    }

    /**
     * The value to beat, if the solver has no use for a worse one. A black box that knows it cannot beat it, such as
     * a sum of positive terms that has passed it, may stop and return {@link Outcome#cutOff}.
     */
    public OptionalDouble cutoff() {
        return Double.isFinite(cutoff) ? OptionalDouble.of(cutoff) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "#" + number + " " + point;
    }
}
