package io.github.bfojava.cli.irace;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Trial;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The time limit that a target runner is told, and keeps to by itself.
 *
 * @param most 0 if runs have none
 * @param capping whether the cost is the time, so that a run which cannot win gets less
 * @param digits the decimal places of a limit
 * @param penalty a run that takes the most time costs so many times that
 */
record Bound(double most, boolean capping, int digits, double penalty) implements Serializable {
    double of(Trial trial) {
        double cap = trial.cutoff().orElse(most);
        return capping && cap < most
                ? Math.min(
                        most,
                        BigDecimal.valueOf(cap)
                                .setScale(digits, RoundingMode.CEILING)
                                .doubleValue())
                : most;
    }

    /** What a cost means that was printed under a limit. */
    Outcome judge(Outcome printed, double limit) {
        if (!capping || printed.isFailure() || printed.value() < limit) {
            return printed;
        }
        return (limit < most ? Outcome.cutOff(printed.value()) : Outcome.of(penalty * most))
                .withOutputs(printed.outputs());
    }
}
