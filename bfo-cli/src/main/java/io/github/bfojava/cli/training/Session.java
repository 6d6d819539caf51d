package io.github.bfojava.cli.training;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.solve.ResultText;
import io.github.bfojava.cli.study.TrainerOptions;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.profiles.internal.io.OutputFiles;
import io.github.bfojava.profiles.internal.page.Markup;
import io.github.bfojava.training.Gain;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.TrainingListener;
import io.github.bfojava.training.TrainingResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs a training or a tuning with a display of its progress, and shows the result. */
final class Session {
    private static final int MOST_CAUSES_SHOWN = 5;

    private final TrainerOptions.Settings settings;
    private final Terminal terminal;

    /** Refuses outputs that could not be written, or would replace an input or each other. */
    Session(TrainerOptions.Settings settings, Terminal terminal, List<Path> inputs, Optional<Path> out) {
        this.settings = settings;
        this.terminal = terminal;
        List<Path> taken = new ArrayList<>(inputs);
        settings.journal().ifPresent(taken::add);
        for (Path output :
                Stream.concat(out.stream(), settings.report().stream()).toList()) {
            OutputFiles.check(output, taken);
            taken.add(output);
        }
    }

    /** Whether there are parameters worth keeping. */
    static boolean isUsable(TrainingResult result) {
        return result.training()
                .filter(gain -> gain.failuresAfter() < gain.runs())
                .isPresent();
    }

    /** @param runsPrograms whether failures are shown, and a journal is advised */
    TrainingResult run(Function<Trainer, TrainingResult> work, boolean runsPrograms) {
        if (runsPrograms && settings.journal().isEmpty()) {
            terminal.warn("No journal is kept. With --journal runs.jsonl, work that is cut off can be resumed.");
        }
        int trials = settings.trainer().build().trials();
        try (ProgressDisplay display = ProgressDisplay.start(terminal, "trials", trials)) {
            return work.apply(settings.trainer()
                    .listener(new Follower(display, runsPrograms))
                    .build());
        }
    }

    /** Prints the result, writes the report, and returns the exit status. */
    int show(TrainingResult result, Optional<Solver> solver) {
        terminal.out().println(settings.json() ? json(result, solver) : text(result, solver));
        result.warnings().forEach(terminal::warn);
        if (result.stopReason() == StopReason.INTERRUPTED || result.stopReason() == StopReason.ERROR) {
            terminal.warn(settings.journal()
                    .map(file -> "These are the best parameters so far. To resume from " + file
                            + ", run the same command again.")
                    .orElse("These are the best parameters so far. Without a --journal the work cannot be resumed."));
            return result.stopReason() == StopReason.ERROR ? ExitStatus.BROKEN_OFF : ExitStatus.INTERRUPTED;
        }
        settings.report().ifPresent(result::writeReport);
        return isUsable(result) ? ExitStatus.OK : ExitStatus.NO_RESULT;
    }

    private static String text(TrainingResult result, Optional<Solver> solver) {
        return "Best parameters after " + Markup.count(result.trials(), "trial") + ":\n" + ResultText.of(result.point())
                + "\n"
                + solver.map(trained -> "As an option: --solver " + trained + "\n")
                        .orElse("")
                + "\n" + result.toString().stripTrailing();
    }

    private static String json(TrainingResult result, Optional<Solver> solver) {
        return Json.object(json -> {
            writeNumber(
                    json,
                    "value",
                    isUsable(result) ? result.training().orElseThrow().after() : Double.NaN);
            if (isUsable(result) || result.training().isEmpty()) {
                Json.writePoint(json, result.point());
            } else {
                json.writeNullField("point");
            }
            if (solver.isPresent()) {
                json.writeStringField("solver", solver.get().toString());
            }
            writeGain(json, "training", result.training());
            writeGain(json, "validation", result.validation());
            json.writeNumberField("trials", result.trials());
            json.writeStringField("stop", Values.word(result.stopReason()));
        });
    }

    private static void writeGain(JsonGenerator json, String key, Optional<Gain> measured) throws IOException {
        if (measured.isEmpty()) {
            json.writeNullField(key);
            return;
        }
        Gain gain = measured.get();
        json.writeObjectFieldStart(key);
        writeNumber(json, "before", gain.before());
        writeNumber(json, "after", gain.after());
        writeNumber(json, "gain", gain.share());
        json.writeNumberField("runs", gain.runs());
        json.writeNumberField("failures_before", gain.failuresBefore());
        json.writeNumberField("failures_after", gain.failuresAfter());
        json.writeEndObject();
    }

    private static void writeNumber(JsonGenerator json, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }

    /** Shows the gain so far, and the first failure of each kind in full. */
    private static final class Follower implements TrainingListener {
        private final ProgressDisplay display;
        private final boolean showsFailures;
        private final Set<String> causes = new HashSet<>();
        private long runs;
        private int trials;
        private double gain;

        Follower(ProgressDisplay display, boolean showsFailures) {
            this.display = display;
            this.showsFailures = showsFailures;
        }

        @Override
        public synchronized void ran(Point parameters, String instance, Outcome outcome) {
            runs++;
            if (showsFailures
                    && outcome.isFailure()
                    && causes.size() < MOST_CAUSES_SHOWN
                    && causes.add(outcome.cause())) {
                display.warn(("A run on " + instance + " with " + parameters + " failed: " + outcome.cause()
                                + ". Further failures like it are only charged.\n"
                                + outcome.detail().indent(2))
                        .stripTrailing());
            }
            update();
        }

        @Override
        public synchronized void tried(int trials, double gain) {
            this.trials = trials;
            this.gain = gain;
            update();
        }

        private void update() {
            long count = runs;
            double percent = 100 * gain;
            display.update(trials, () -> String.format(Locale.ROOT, "%d new runs, gain %.1f%%", count, percent));
        }
    }
}
