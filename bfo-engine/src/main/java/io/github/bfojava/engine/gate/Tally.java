package io.github.bfojava.engine.gate;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run has paid for and found so far. */
public final class Tally {
    private long evaluations;
    private long failures;
    private @Nullable Evaluation firstFailure;
    private @Nullable Sample best;

    public long evaluations() {
        return evaluations;
    }

    public long failures() {
        return failures;
    }

    /** A result with these counts, and without a best point. */
    public Result.Builder result(StopReason reason, String message) {
        Result.Builder result =
                Result.builder(reason, message).evaluations(evaluations).failures(failures);
        return firstFailure == null ? result : result.firstFailure(firstFailure);
    }

    public Optional<Evaluation> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** The best evaluation, in the order of {@link Sample#isBetterThan}; empty if none succeeded. */
    public Optional<Evaluation> best() {
        return bestSample().map(Sample::evaluation);
    }

    Optional<Sample> bestSample() {
        return Optional.ofNullable(best);
    }

    public void count(Evaluation evaluation) {
        evaluations++;
        if (evaluation.outcome().isFailure()) {
            failures++;
            firstFailure = firstFailure == null ? evaluation : firstFailure;
        }
    }

    void offer(Sample sample) {
        if (best == null ? sample.succeeded() : sample.isBetterThan(best)) {
            best = sample;
        }
    }
}
