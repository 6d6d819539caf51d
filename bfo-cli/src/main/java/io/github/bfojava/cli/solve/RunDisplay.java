package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.terminal.FirstFailures;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Shows the best value or the front so far, and the first failures. */
final class RunDisplay implements Listener {

    private final ProgressDisplay display;
    private final FirstFailures firstFailures;
    private final RunFiles files;
    private final FrontProgress fronts;
    private long resumed;

    RunDisplay(ProgressDisplay display, RunFiles files, List<Sense> senses) {
        fronts = new FrontProgress(senses);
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
        Supplier<String> front = fronts.after(progress);
        display.update(progress.evaluations(), () -> note(progress, front));
    }

    private static String note(Progress progress, Supplier<String> front) {
        String best = progress.best()
                .map(Evaluation::outcome)
                .map(outcome -> outcome.isFeasible()
                        ? outcome.objectives().length > 1 ? front.get() : "best " + rounded(outcome.value())
                        : "none feasible, least violation " + rounded(outcome.violation()))
                .orElse("no value yet");
        return best + (progress.failures() == 0 ? "" : ", " + progress.failures() + " failed");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.8g", value);
    }
}
