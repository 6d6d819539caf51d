package io.github.bfojava.cli.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.settings.TrainerOptions;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.TrainingResult;
import java.util.Optional;
import java.util.function.Function;

/** The steps that {@code train} and {@code tune} share. */
record TrainerRun(TrainerOptions.Settings settings, Terminal terminal) {
    /**
     * Does the work with a display of its progress.
     *
     * @param runsPrograms whether failures are shown, and a journal is advised
     */
    Findings search(Function<Trainer, TrainingResult> work, boolean runsPrograms) {
        if (runsPrograms && settings.journal().isEmpty()) {
            terminal.warn("No journal is kept. With --journal runs.jsonl, work that is cut off can be resumed.");
        }
        int trials = settings.trainer().build().trials();
        Optional<Long> earlier = runsInJournal();
        try (ProgressDisplay display = settings.runs().isPresent()
                ? ProgressDisplay.start(terminal, "runs", settings.runs().get())
                : ProgressDisplay.start(terminal, "trials", trials == Integer.MAX_VALUE ? 0 : trials)) {
            TrainingDisplay listener = new TrainingDisplay(
                    display,
                    runsPrograms,
                    earlier.map(count -> "Resuming from " + settings.journal().orElseThrow() + ", which holds "
                            + Words.count(count, "run") + "."),
                    (tried, newRuns) -> settings.runs()
                            .map(most -> Math.min(most, earlier.orElse(0L) + newRuns))
                            .orElse(tried));
            TrainingResult result =
                    work.apply(settings.trainer().listener(listener).build());
            // After Ctrl-C files are still written, and the flag would close them.
            Thread.interrupted();
            return new Findings(result, listener.gain());
        }
    }

    /** Prints the result, and says what to doubt and how to go on. */
    void show(Findings findings, Optional<Solver> solver) {
        terminal.out().println(settings.json() ? TrainingJson.of(findings, solver) : TrainingText.of(findings, solver));
        findings.result().warnings().forEach(terminal::warn);
        if (findings.isCutShort()) {
            terminal.warn(settings.journal()
                    .map(file -> "To resume from " + file + ", run the same command again.")
                    .orElse("This work cannot be resumed, because it had no --journal."));
        }
    }

    /** Writes the report if there is something to say, and returns the exit status. */
    int finish(Findings findings) {
        TrainingResult result = findings.result();
        boolean written = settings.report()
                .filter(_ -> result.trials() > 0)
                .map(file -> Outputs.write(() -> result.writeReport(file), terminal))
                .orElse(true);
        return written ? findings.exitStatus() : ExitStatus.BROKEN_OFF;
    }

    private Optional<Long> runsInJournal() {
        try {
            return settings.journal().map(file -> Journal.read(file).count());
        } catch (BadInputException _) {
            // The journal is new, or the trainer will say what is wrong with it.
            return Optional.empty();
        }
    }
}
