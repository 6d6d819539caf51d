package io.github.bfojava.cli.training;

import io.github.bfojava.api.StopReason;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.training.TrainingResult;

/**
 * How far a training or a tuning came.
 *
 * @param searchGain that of the best trial, which is all that is known of work that was cut short; NaN if none ended
 */
record Findings(TrainingResult result, double searchGain) {
    boolean isCutShort() {
        return result.stopReason() == StopReason.INTERRUPTED || result.stopReason() == StopReason.ERROR;
    }

    /** Whether the search has ended, and the gain of its winner was measured. */
    boolean isMeasured() {
        return result.training().isPresent();
    }

    /** Whether even the best parameters fail on every instance. */
    boolean failsEverywhere() {
        return result.training()
                .filter(gain -> gain.failuresAfter() == gain.runs())
                .isPresent();
    }

    int exitStatus() {
        return ExitStatus.of(result.stopReason(), !failsEverywhere());
    }
}
