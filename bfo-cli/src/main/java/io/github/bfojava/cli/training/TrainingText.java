package io.github.bfojava.cli.training;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.solve.ResultText;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.TrainingResult;
import java.util.Optional;

/** The result of a training or a tuning for people to read. */
final class TrainingText {
    private TrainingText() {}

    /** The parameters, why the search ended, and the gains. The solver is the trained one; there is none in tuning. */
    static String of(Findings findings, Optional<Solver> solver) {
        TrainingResult result = findings.result();
        String trials = Words.count(result.trials(), "trial");
        if (findings.failsEverywhere()) {
            return "After " + trials + ", the best parameters still fail on every instance.";
        }
        if (result.trials() == 0 && !findings.isMeasured()) {
            return "The work was cut short before its first trial had ended.";
        }
        return "Best parameters after " + trials + ":\n" + ResultText.of(result.point()) + "\n"
                + solver.map(trained -> "As an option: --solver " + trained + "\n")
                        .orElse("")
                + ending(result) + "\n" + gains(findings);
    }

    private static String ending(TrainingResult result) {
        return switch (result.stopReason()) {
            case BUDGET -> "The budget is spent. A higher --budget or --runs may gain more.";
            case TIME -> "The time is spent. A longer time may gain more.";
            case INTERRUPTED, ERROR -> "The work was cut short.";
            case FAILED -> "The search found no parameters that work.";
            default -> "The search has converged.";
        };
    }

    private static String gains(Findings findings) {
        if (findings.isMeasured()) {
            return "\n" + findings.result().toString().stripTrailing();
        }
        double percent = 100 * findings.searchGain();
        return Double.isFinite(percent)
                ? "They gained " + Words.tenths(percent) + "% in the search, but have not been checked."
                : "They have not been checked.";
    }
}
