package io.github.bfojava.cli.settings;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code train} and {@code tune} share. Each overrides the key of its name in a tuning study. */
public final class TrainerOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "average (default), race, robust, performance-profile or data-profile.")
    @Nullable
    String strategy;

    @Option(names = "--window", paramLabel = "FROM..TO", description = "The part of a profile whose area counts.")
    @Nullable
    String window;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "The most trials, which are choices of parameters (default 200; 50 for robust).")
    @Nullable
    String budget;

    @Option(
            names = "--search-tolerance",
            paramLabel = "STEP",
            description = "The step, in tenths of the parameters' ranges, at which the search ends (default 0.01).")
    @Nullable
    String tolerance;

    @Option(
            names = "--inner-tolerance",
            paramLabel = "SHARE",
            description = "Under robust, the change at which the search for a worst case ends (default 0.1).")
    @Nullable
    String innerTolerance;

    @Option(names = "--runs", paramLabel = "N", description = "The most runs on the instances to learn from.")
    @Nullable
    String runs;

    @Option(names = "--time", paramLabel = "TIME", description = "Start no trial after this time: 90s, 5m, 2h.")
    @Nullable
    String time;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search (default 0).")
    @Nullable
    String seed;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "The runs to do at once (default: 1 for programs, else all cores).")
    @Nullable
    String workers;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Keep each run in this file, so that the same command resumes.")
    @Nullable
    String journal;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML page with the profiles before and after.")
    @Nullable
    String report;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    /** What the keys and options say. */
    public record Settings(
            Trainer.Builder trainer,
            int workers,
            Optional<Integer> runs,
            Optional<Path> journal,
            Optional<Path> report,
            boolean json) {
        /** Refuses a report or another output that could not be written, or would replace one of the other files. */
        public void checkOutputs(Optional<Path> other, List<Path> inputs) {
            Outputs.check(
                    Stream.concat(other.stream(), report.stream()).toList(),
                    Stream.concat(inputs.stream(), journal.stream()).toList());
        }
    }

    /** The given keys, with these options in their place. */
    public Settings over(Section given, int defaultWorkers) {
        Section options = new Section("");
        options.putOption("strategy", strategy);
        options.putOption("budget", budget);
        options.putOption("search-tolerance", tolerance);
        options.putOption("inner-tolerance", innerTolerance);
        options.putOption("runs", runs);
        options.putOption("time", time);
        options.putOption("seed", seed);
        options.putOption("workers", workers);
        options.putOption("journal", journal);
        options.putOption("report", report);
        if (window != null) {
            options.put("window", Splitter.onPattern("\\.\\.|,").splitToList(window), "--window");
        }
        Section keys = given.overriddenBy(options);
        Trainer.Builder trainer = Trainer.builder().workers(defaultWorkers);
        keys.use("budget", text -> trainer.trials(Values.count(text)));
        keys.use("strategy", text -> trainer.strategy(strategy(text)));
        keys.texts("window").ifPresent(ends -> keys.blaming("window", () -> withWindow(trainer, ends)));
        keys.use("solver", text -> trainer.search(Solver.parse(text)));
        keys.use("search-tolerance", text -> trainer.tolerance(Values.number(text)));
        keys.use("inner-tolerance", text -> trainer.innerTolerance(Values.number(text)));
        keys.use("early-stops", text -> trainer.earlyStops(Values.flag(text)));
        keys.use("runs", text -> trainer.runs(Values.count(text)));
        keys.use("run-time", text -> trainer.runTime(Values.time(text)));
        keys.use("time", text -> trainer.time(Values.time(text)));
        keys.use("seed", text -> trainer.seed(Values.whole(text)));
        keys.use("workers", text -> trainer.workers(Values.count(text)));
        if (keys.has("solver") && keys.get("strategy", TrainerOptions::strategy).equals(Optional.of(Strategy.RACE))) {
            throw keys.refuse("solver", "No solver searches in a race, which has a model of its own.");
        }
        Optional<Path> file = keys.get("journal", Values::path);
        file.ifPresent(trainer::journal);
        int atOnce = keys.get("workers", Values::whole).map(Long::intValue).orElse(defaultWorkers);
        return new Settings(
                trainer, atOnce, keys.get("runs", Values::count), file, keys.get("report", Values::path), json);
    }

    private static Trainer withWindow(Trainer.Builder trainer, List<String> ends) {
        if (ends.size() != 2) {
            throw new BadInputException("A window has two ends: --window 0..300, or window = [0, 300].");
        }
        return trainer.window(Values.number(ends.get(0)), Values.number(ends.get(1)))
                .build();
    }

    /** The first word of a name is enough. */
    private static Strategy strategy(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
        return Stream.of(Strategy.values())
                .filter(one -> List.of(word, word + "-profile").contains(one.toString()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + text + "' is not one of "
                        + Stream.of(Strategy.values()).map(Strategy::toString).collect(Collectors.joining(", "))
                        + "."));
    }
}
