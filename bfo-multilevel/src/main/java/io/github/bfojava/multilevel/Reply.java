package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The choices of a level and of all levels inside it, with the outcome of that level's objective. */
final class Reply {
    /** A smaller relative change of a value is only a matter of accuracy. */
    static final double SLIGHT = 1e-7;

    /** By the violation of the level's own constraints, and then by value, with -0 as 0. Failures come last. */
    static final Comparator<Reply> BEST_FIRST =
            Comparator.<Reply>comparingDouble(reply -> reply.violation).thenComparingDouble(reply -> reply.cost + 0.0);

    private final double[] values;
    private final Outcome outcome;
    private final double cost;
    private final double violation;
    private final List<double[]> ties;

    private Reply(double[] values, Outcome outcome, double cost, double violation, List<double[]> ties) {
        this.values = values;
        this.outcome = outcome;
        this.cost = cost;
        this.violation = violation;
        this.ties = ties;
    }

    static Reply of(double[] values, Outcome outcome, Goal goal) {
        double violation = outcome.isFailure()
                ? Double.POSITIVE_INFINITY
                : goal.own(outcome).violation();
        double cost = violation > 0 ? Double.POSITIVE_INFINITY : goal.sense().sign() * outcome.value();
        return new Reply(values, outcome, cost, violation, List.of());
    }

    /** A value for each variable of all levels. Never changed. */
    double[] values() {
        return values;
    }

    Outcome outcome() {
        return outcome;
    }

    /** The value as one to minimize; infinite if there is none, or the level's constraints are violated. */
    double cost() {
        return cost;
    }

    /** Whether there is a value, and not only a bound on it. */
    boolean hasValue() {
        return outcome.status() == Outcome.Status.SUCCEEDED;
    }

    /** Whether there is a value, and the level's own constraints are met. */
    boolean isSolved() {
        return hasValue() && violation == 0;
    }

    boolean isBetterThan(Reply other) {
        return BEST_FIRST.compare(this, other) < 0;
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
        return new Reply(values, outcome, cost, violation, others);
    }

    /** This reply for an outer level that has the same objective. */
    Reply seenBy(Goal goal) {
        return of(values, outcome, goal).tiedWith(ties);
    }

    /** This reply as a proof that the outer point is useless. */
    Reply cutOff() {
        return new Reply(values, Outcome.cutOff(outcome.value()), cost, violation, List.of());
    }
}
