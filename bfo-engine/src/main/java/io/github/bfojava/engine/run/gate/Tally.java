package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run has paid for so far. */
public final class Tally {
    private long evaluations;
    private long failures;
    private @Nullable Evaluation firstFailure;

    Tally() {}

    public long evaluations() {
        return evaluations;
    }

    public long failures() {
        return failures;
    }

    public Optional<Evaluation> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** A result with these counts, and without a best point. */
    public Result.Builder result(StopReason reason, String message) {
        Result.Builder result =
                Result.builder(reason, message).evaluations(evaluations).failures(failures);
        return firstFailure == null ? result : result.firstFailure(firstFailure);
    }

    void count(Evaluation evaluation) {
        evaluations++;
        if (evaluation.outcome().isFailure()) {
            failures++;
            firstFailure = firstFailure == null ? evaluation : firstFailure;
        }
    }
}
