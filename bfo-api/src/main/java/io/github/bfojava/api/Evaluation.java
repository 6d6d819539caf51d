package io.github.bfojava.api;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A point with what the objective gave there. */
public final class Evaluation implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long number;
    private final Point point;
    private final Outcome outcome;

    private Evaluation(long number, Point point, Outcome outcome) {
        this.number = number;
        this.point = point;
        this.outcome = outcome;
    }

    /** An evaluation with its {@link #number}, which a warm start ignores. */
    public static Evaluation of(long number, Point point, Outcome outcome) {
        return new Evaluation(number, point, outcome);
    }

    /** The number in the run, from 1; 0 for an evaluation that the user gave, as in a warm start. */
    public long number() {
        return number;
    }

    /** Where the objective was evaluated. */
    public Point point() {
        return point;
    }

    /** What it gave. */
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Evaluation evaluation
                && number == evaluation.number
                && point.equals(evaluation.point)
                && outcome.equals(evaluation.outcome);
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, point, outcome);
    }

    @Override
    public String toString() {
        return "#" + number + " " + point + " -> " + outcome;
    }
}
