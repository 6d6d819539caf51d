package io.github.bfojava.cli.check;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Optimizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets a study's first evaluation through a run of its own, so that the point and the journal are those of a run. */
final class FirstEvaluation {
    private final Study study;
    private final Terminal terminal;
    private volatile @Nullable Evaluation fresh;
    private @Nullable Evaluation first;

    FirstEvaluation(Study study, Terminal terminal) {
        this.study = study;
        this.terminal = terminal;
    }

    /** Empty after Ctrl-C. */
    Optional<Evaluation> run(Optimizer.Builder optimizer) {
        Problem problem = study.problem();
        first = null;
        try {
            Result result = optimizer
                    .budget(1)
                    .listener(progress -> first = first == null ? progress.latest() : first)
                    .build()
                    .solve(problem.toBuilder().build(problem.senses(), this::evaluate));
            if (result.stopReason() == StopReason.ERROR) {
                throw new BadInputException(result.message());
            }
        } catch (BadInputException e) {
            // A misspelt output ends a run, but here it is to be shown among the others.
            if (fresh == null || !fresh.outcome().isBadInput()) {
                throw e;
            }
        }
        return Optional.ofNullable(fresh == null ? first : fresh);
    }

    /** False if the journal answered. */
    boolean wasRun() {
        return fresh != null;
    }

    private Outcome evaluate(Trial trial) {
        terminal.out().println(CheckText.before(study, trial.point()));
        Outcome outcome = study.problem().evaluate(trial);
        fresh = Evaluation.of(trial.number(), trial.point(), outcome);
        return outcome;
    }
}
