package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import java.util.List;
import java.util.stream.Stream;

/** The choices of a level and of all levels inside it, with the outcome of that level's objective. */
final class Reply {
    /** A smaller relative change of a value is only a matter of accuracy. */
    static final double SLIGHT = 1e-7;

    private final double[] values;
    private final Outcome outcome;
    private final double cost;
    private final List<double[]> ties;

    private Reply(double[] values, Outcome outcome, double cost, List<double[]> ties) {
        this.values = values;
        this.outcome = outcome;
        this.cost = cost;
        this.ties = ties;
    }

    static Reply of(double[] values, Outcome outcome, Sense sense) {
        double cost = outcome.isFailure() ? Double.POSITIVE_INFINITY : sense.sign() * outcome.value();
        return new Reply(values, outcome, cost, List.of());
    }

    /** A value for each variable of all levels. Never changed. */
    double[] values() {
        return values;
    }

    Outcome outcome() {
        return outcome;
    }

    /** The value as one to minimize; infinite if there is none. */
    double cost() {
        return cost;
    }

    /** Whether there is a value, and not only a bound on it. */
    boolean isSolved() {
        return outcome.status() == Outcome.Status.SUCCEEDED;
    }

    /** Whether the values differ by more than a share of their size, or of 1 if that is more. */
    boolean differsFrom(Reply other, double share) {
        return !isSolved() || !other.isSolved() || Math.abs(cost - other.cost) > share * Math.max(Math.abs(cost), 1);
    }

    /** These choices, and others that are as good. */
    List<double[]> withTies() {
        return Stream.concat(Stream.<double[]>of(values), ties.stream()).toList();
    }

    Reply tiedWith(List<double[]> others) {
        return new Reply(values, outcome, cost, others);
    }

    /** This reply for an outer level that has the same objective. */
    Reply seenBy(Sense sense) {
        return of(values, outcome, sense).tiedWith(ties);
    }

    /** This reply as a proof that the outer point is useless. */
    Reply cutOff() {
        return new Reply(values, Outcome.cutOff(outcome.value()), cost, List.of());
    }
}
