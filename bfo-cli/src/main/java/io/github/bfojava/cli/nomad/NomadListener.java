package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Follows a run as NOMAD would: it counts what {@code CNT_EVAL} says to count, and keeps the result files. */
final class NomadListener implements Listener {
    private final Map<Long, List<String>> answers;
    private final OutputTypes types;
    private final ResultFiles files;
    private final long mostCounted;
    private final boolean stopIfFeasible;
    private final long started = System.nanoTime();
    private long counted;

    NomadListener(
            Executable executable, OutputTypes types, ResultFiles files, long mostCounted, boolean stopIfFeasible) {
        answers = executable.keepAnswers();
        this.types = types;
        this.files = files;
        this.mostCounted = mostCounted;
        this.stopIfFeasible = stopIfFeasible;
    }

    @Override
    public void evaluated(Progress progress) {
        Evaluation latest = progress.latest();
        List<String> answer =
                Objects.requireNonNullElseGet(answers.remove(latest.number()), () -> types.words(latest.outcome()));
        counted += types.isCounted(answer) ? 1 : 0;
        long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
        files.add(new StatsColumns.Row(latest, answer, counted, seconds), progress);
        if (stopIfFeasible && latest.outcome().isFeasible()) {
            progress.stop("A feasible point was found, which STOP_IF_FEASIBLE makes the end.");
        } else if (counted >= mostCounted) {
            progress.stop("The budget of " + mostCounted + " counted evaluations is spent.");
        }
    }

    @Override
    public void finished(Result result) {
        files.writeSolution();
    }
}
