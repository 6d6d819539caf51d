package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.terminal.FirstFailures;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.util.Locale;

/** Shows the best value so far, and the first failures. */
final class RunDisplay implements Listener {

    private final ProgressDisplay display;
    private final FirstFailures firstFailures;
    private final RunFiles files;
    private long resumed;

    RunDisplay(ProgressDisplay display, RunFiles files) {
        this.display = display;
        this.files = files;
        firstFailures = new FirstFailures(display);
    }

    /** The number of evaluations that came from the journal. */
    long resumed() {
        return resumed;
    }

    @Override
    public void resumed(long evaluations) {
        resumed = evaluations;
        display.warn("Resuming from " + files.journal().orElseThrow() + ", which holds "
                + Words.count(evaluations, "evaluation") + ".");
    }

    @Override
    public void evaluated(Progress progress) {
        Evaluation latest = progress.latest();
        if (latest.outcome().isFailure()) {
            firstFailures.show("Evaluation " + latest.number(), latest.point(), latest.outcome());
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
