package io.github.bfojava.examples.speed;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.training.Gain;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures what training gains with its default cost. */
public final class TrainingGains {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();
    /** The settings of the note on training. */
    private static final SelfTuning NOTE = new SelfTuning(SelfTuning.Q0, 1e-12, 10_000);

    private TrainingGains() {}

    /** Runs the experiment that the first argument names, or lists them. */
    public static void main(String[] args) {
        switch (args.length == 0 ? "" : args[0]) {
            case "vbeam", "rcubic" -> {
                Trainer.Builder trainer = onAllCores(Strategy.AVERAGE);
                if (args.length > 2) {
                    trainer.trials(Integer.parseInt(args[2]));
                }
                family(args[0], Solver.parse(args.length > 1 ? args[1] : "bfo"), trainer.build());
            }
            case "cutest" -> strategies(args).forEach(TrainingGains::cutest);
            default -> {
                System.err.println("Give one of: vbeam|rcubic [SOLVER [TRIALS]], cutest [STRATEGY...]");
                System.exit(2);
            }
        }
    }

    private static Stream<Strategy> strategies(String[] args) {
        return Stream.of(Strategy.values())
                .filter(strategy -> args.length == 1 || List.of(args).contains(strategy.toString()));
    }

    /** Trains on each class with a deviation of at most 0.5. */
    private static void family(String family, Solver solver, Trainer trainer) {
        List<Gain> gains = new ArrayList<>();
        double uncharged = 0;
        for (String name : classes(family)) {
            List<Problem> validation = suite(family + "/validation/" + name);
            Training training = Training.builder(solver)
                    .instances(suite(family + "/training/" + name))
                    .validation(validation)
                    .build();
            TrainingResult result = trainer.train(training);
            Gain gain = result.validation().orElseThrow();
            gains.add(gain);
            Solver trained = training.solver(result.point());
            uncharged += 1 - evaluations(trained, validation) / evaluations(solver, validation);
            print(
                    "%s %-12s training %5.1f%%, validation %5.1f%% (%.0f to %.0f evaluations, %d missed), %d trials",
                    family,
                    name,
                    100 * result.training().orElseThrow().share(),
                    100 * gain.share(),
                    gain.before(),
                    gain.after(),
                    gain.failuresAfter(),
                    result.trials());
        }
        print(
                "%s: mean gain on validation %.1f%%, or %.1f%% without the charges for the misses in %d of %d runs",
                family,
                100 * gains.stream().mapToDouble(Gain::share).average().orElseThrow(),
                100 * uncharged / gains.size(),
                gains.stream().mapToInt(Gain::failuresAfter).sum(),
                gains.stream().mapToInt(Gain::runs).sum());
    }

    private static double evaluations(Solver solver, List<Problem> problems) {
        Optimizer optimizer =
                SelfTuning.stoppedAt(NOTE.runBudget()).solver(solver).build();
        return SelfTuning.evaluations(optimizer, problems);
    }

    private static void cutest(Strategy strategy) {
        Training training = Training.builder(NOTE.start())
                .instances(suite("cutest"))
                .validation(suite("morewild-smooth"))
                .tolerance(NOTE.tolerance())
                .accuracy(1e-4)
                .build();
        TrainingResult result = onAllCores(strategy).build().train(training);
        print("%s: %d trials, %s%n%s", strategy, result.trials(), training.solver(result.point()), result);
    }

    private static Trainer.Builder onAllCores(Strategy strategy) {
        return Trainer.builder().strategy(strategy).workers(Runtime.getRuntime().availableProcessors());
    }

    private static List<String> classes(String family) {
        return CATALOG.suite(family + "/training").stream()
                .map(id -> id.replaceFirst(".*/(.*)/.*", "$1"))
                .distinct()
                .filter(name -> !name.endsWith("-s1"))
                .toList();
    }

    private static List<Problem> suite(String name) {
        return CATALOG.suite(name).stream().map(CATALOG::problem).toList();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only use of Error Prone's jar.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
