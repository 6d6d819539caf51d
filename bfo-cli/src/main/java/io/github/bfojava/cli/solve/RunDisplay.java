package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.cli.study.RunFiles;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Shows the best value so far, and the first failure of each kind in full. */
final class RunDisplay implements Listener {
    private static final int MOST_CAUSES_SHOWN = 5;

    private final ProgressDisplay display;
    private final Set<String> causes = new HashSet<>();
    private final RunFiles files;
    private long resumed;

    RunDisplay(ProgressDisplay display, RunFiles files) {
        this.display = display;
        this.files = files;
    }

    /** The number of evaluations that came from the journal. */
    long resumed() {
        return resumed;
    }

    @Override
    public void resumed(long evaluations) {
        resumed = evaluations;
        display.warn("Resuming from " + files.journal().orElseThrow() + ", which holds " + evaluations
                + (evaluations == 1 ? " evaluation." : " evaluations."));
    }

    @Override
    public void evaluated(Progress progress) {
        Evaluation latest = progress.latest();
        Outcome outcome = latest.outcome();
        if (outcome.isFailure() && causes.size() < MOST_CAUSES_SHOWN && causes.add(outcome.cause())) {
            display.warn("Evaluation " + latest.number() + " failed: " + outcome.cause()
                    + ". Further failures like it are only counted.\n"
                    + ("point: " + latest.point() + "\n" + outcome.detail())
                            .indent(2)
                            .stripTrailing());
        }
        display.update(progress.evaluations(), () -> note(progress));
    }

    private static String note(Progress progress) {
        String best = progress.best()
                .map(Evaluation::outcome)
                .map(outcome -> outcome.isFeasible()
                        ? "best " + rounded(outcome.value())
                        : "none feasible, least violation " + rounded(outcome.violation()))
                .orElse("no value yet");
        return best + (progress.failures() == 0 ? "" : ", " + progress.failures() + " failed");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.8g", value);
    }
}
