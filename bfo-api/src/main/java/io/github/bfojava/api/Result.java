package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The best point of a run, what it cost, and why the run ended. */
public final class Result {
    private final StopReason stopReason;
    private final String message;
    private final @Nullable Evaluation best;
    private final List<Evaluation> front;
    private final List<String> objectiveNames;
    private final long evaluations;
    private final long failures;
    private final long surrogateCalls;
    private final @Nullable Evaluation firstFailure;
    private final OptionalLong firstConvergence;
    private final OptionalDouble criticality;
    private final OptionalDouble standardError;
    private final List<String> activeConstraints;

    private Result(Builder builder) {
        stopReason = builder.stopReason;
        message = builder.message;
        best = builder.best;
        front = builder.front;
        objectiveNames = builder.objectiveNames;
        evaluations = builder.evaluations;
        failures = builder.failures;
        surrogateCalls = builder.surrogateCalls;
        firstFailure = builder.firstFailure;
        firstConvergence = builder.firstConvergence;
        criticality = builder.criticality;
        standardError = builder.standardError;
        activeConstraints = builder.activeConstraints;
    }

    /** Starts a result, such as that of another optimizer for a report, or a stand-in for a test. */
    public static Builder builder(StopReason stopReason, String message) {
        return new Builder(stopReason, message);
    }

    /**
     * The best feasible evaluation, else the one of least violation; empty if nothing succeeded. For a noisy problem
     * its outcome is the mean of repeated evaluations. With several objectives it is the balanced point of the {@link
     * #front}: that whose worst objective is least bad, with each measured from its best to its worst on the front.
     */
    public Optional<Evaluation> best() {
        return Optional.ofNullable(best);
    }

    /**
     * The feasible evaluations that no other beats in one objective without losing in another, from the best in the
     * first objective to the worst. With one objective that is the best evaluation, if it is feasible.
     */
    public List<Evaluation> front() {
        return front.isEmpty() && isFeasible() ? List.of(best().orElseThrow()) : front;
    }

    /** The {@linkplain Problem#objectiveNames names} of the objectives. */
    public List<String> objectiveNames() {
        return objectiveNames;
    }

    /**
     * The best point.
     *
     * @throws IllegalStateException if nothing succeeded; its cause is what the first failure threw
     */
    public Point point() {
        if (best == null) {
            Optional<Throwable> thrown =
                    firstFailure().flatMap(failure -> failure.outcome().exception());
            throw new IllegalStateException(message, thrown.orElse(null));
        }
        return best.point();
    }

    /** The value at the best point, or that of its first objective; NaN if nothing succeeded. */
    public double value() {
        return best == null ? Double.NaN : best.outcome().value();
    }

    /** Whether the result can be used: there is a best point, and it meets every constraint. */
    public boolean isFeasible() {
        return best != null && best.outcome().isFeasible();
    }

    /** The number of evaluations paid for, failures included. */
    public long evaluations() {
        return evaluations;
    }

    /** The number of evaluations that failed or timed out. */
    public long failures() {
        return failures;
    }

    /** The number of calls of the problem's surrogate, which are not among the evaluations. */
    public long surrogateCalls() {
        return surrogateCalls;
    }

    /** The first evaluation that failed, with its cause. */
    public Optional<Evaluation> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** Why the run ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** Why the run ended, for people to read. */
    public String message() {
        return message;
    }

    /** The number of evaluations after which the solver first converged, if it did. */
    public OptionalLong firstConvergence() {
        return firstConvergence;
    }

    /**
     * The size of the projected gradient as estimated by the last complete poll around the best point (equation 6 of
     * the BFO paper). It is near 0 at a smooth local optimum.
     */
    public OptionalDouble criticality() {
        return criticality;
    }

    /** For a noisy problem, the standard error of {@link #value()}, if the best point was evaluated repeatedly. */
    public OptionalDouble standardError() {
        return standardError;
    }

    /** The names of the constraints and rules that hold the best point where it is: it lies at their limit. */
    public List<String> activeConstraints() {
        return activeConstraints;
    }

    @Override
    public String toString() {
        String found = best == null ? "" : Numbers.format(best.outcome().objectives()) + " at " + best.point() + ". ";
        return found + message + " Evaluations: " + evaluations + ", failures: " + failures + ".";
    }

    /** Collects the parts of a result; each method sets what the method of that name in {@link Result} returns. */
    public static final class Builder {
        private final StopReason stopReason;
        private final String message;
        private @Nullable Evaluation best;
        private List<Evaluation> front = List.of();
        private List<String> objectiveNames = List.of("value");
        private long evaluations;
        private long failures;
        private long surrogateCalls;
        private @Nullable Evaluation firstFailure;
        private OptionalLong firstConvergence = OptionalLong.empty();
        private OptionalDouble criticality = OptionalDouble.empty();
        private OptionalDouble standardError = OptionalDouble.empty();
        private List<String> activeConstraints = List.of();

        private Builder(StopReason stopReason, String message) {
            this.stopReason = stopReason;
            this.message = message;
        }

        /** See {@link Result#best()}. */
        public Builder best(Evaluation best) {
            this.best = best;
            return this;
        }

        /** See {@link Result#front()}. */
        public Builder front(List<Evaluation> front) {
            this.front = List.copyOf(front);
            return this;
        }

        /** See {@link Result#objectiveNames()}. */
        public Builder objectiveNames(List<String> names) {
            objectiveNames = List.copyOf(names);
            return this;
        }

        /** See {@link Result#evaluations()}. */
        public Builder evaluations(long evaluations) {
            this.evaluations = evaluations;
            return this;
        }

        /** See {@link Result#failures()}. */
        public Builder failures(long failures) {
            this.failures = failures;
            return this;
        }

        /** See {@link Result#surrogateCalls()}. */
        public Builder surrogateCalls(long surrogateCalls) {
            this.surrogateCalls = surrogateCalls;
            return this;
        }

        /** See {@link Result#firstFailure()}. */
        public Builder firstFailure(Evaluation firstFailure) {
            this.firstFailure = firstFailure;
            return this;
        }

        /** See {@link Result#firstConvergence()}. */
        public Builder firstConvergence(long evaluations) {
            firstConvergence = OptionalLong.of(evaluations);
            return this;
        }

        /** See {@link Result#criticality()}. */
        public Builder criticality(double criticality) {
            this.criticality = OptionalDouble.of(criticality);
            return this;
        }

        /** See {@link Result#standardError()}. */
        public Builder standardError(double standardError) {
            this.standardError = OptionalDouble.of(standardError);
            return this;
        }

        /** See {@link Result#activeConstraints()}. */
        public Builder activeConstraints(List<String> names) {
            activeConstraints = List.copyOf(names);
            return this;
        }

        /** The result. */
        public Result build() {
            return new Result(this);
        }
    }
}
