package io.github.bfojava.examples.training;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Gain;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Measures the figures of docs/training.md. */
public final class TrainingExperiments {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();

    /** The start q0 and the parameters of Porcelli and Toint's note on training. */
    private static final String Q0 = "bfo:alpha=1.5,beta=0.3333333333333333,gamma=5,delta=1,eta=0.1,inertia=10";

    private static final String[] PAPER_PARAMETERS = {"alpha", "beta", "gamma", "delta", "eta", "inertia"};

    private TrainingExperiments() {}

    /** Runs the experiment that the first argument names, or lists them. */
    public static void main(String[] args) {
        switch (args.length == 0 ? "" : args[0]) {
            case "families" -> {
                Solver solver = Solver.parse(args.length > 1 ? args[1] : "bfo");
                int trials = args.length > 2 ? Integer.parseInt(args[2]) : trainer(Strategy.AVERAGE).build().trials();
                family(solver, "vbeam", trials);
                family(solver, "rcubic", trials);
            }
            case "cutest" -> strategies(args).forEach(strategy -> cutest(strategy, PAPER_PARAMETERS));
            case "cutest-all" -> strategies(args).forEach(strategy -> cutest(strategy));
            case "savings" -> Stream.of(Strategy.AVERAGE, Strategy.ROBUST).forEach(TrainingExperiments::savings);
            default -> {
                System.err.println("Give one of: families [SOLVER [TRIALS]], cutest[-all] [STRATEGY...], savings");
                System.exit(2);
            }
        }
    }

    private static Stream<Strategy> strategies(String[] args) {
        return Stream.of(Strategy.values())
                .filter(strategy -> args.length == 1 || List.of(args).contains(strategy.toString()));
    }

    /** Tables 5 and 7 of the BFO paper, for the classes with a deviation of at most 0.5. */
    private static void family(Solver solver, String family, int trials) {
        List<Gain> gains = new ArrayList<>();
        for (String name : classes(family)) {
            TrainingResult result = trainer(Strategy.AVERAGE)
                    .trials(trials)
                    .build()
                    .train(Training.builder(solver)
                            .instances(suite(family + "/training/" + name))
                            .validation(suite(family + "/validation/" + name))
                            .build());
            Gain gain = result.validation().orElseThrow();
            gains.add(gain);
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
                "%s: mean gain on validation %.1f%%, %d of %d runs missed the accuracy",
                family,
                100 * gains.stream().mapToDouble(Gain::share).average().orElseThrow(),
                gains.stream().mapToInt(Gain::failuresAfter).sum(),
                gains.stream().mapToInt(Gain::runs).sum());
    }

    /** Table 4 of the note on training. If no parameter is given, all are trained. */
    private static void cutest(Strategy strategy, String... parameters) {
        long started = System.nanoTime();
        Training training = Training.builder(Solver.parse(Q0))
                .parameters(parameters)
                .instances(suite("cutest"))
                .validation(suite("morewild-smooth"))
                .tolerance(1e-12)
                .accuracy(1e-4)
                .build();
        TrainingResult result = trainer(strategy).build().train(training);
        print(
                "%s: %d trials, %.0f s, %s%n%s",
                strategy,
                result.trials(),
                (System.nanoTime() - started) / 1e9,
                training.solver(result.point()),
                result);
    }

    /** The evaluations of the problems that training spends, on one thread so that none is started in vain. */
    private static void savings(Strategy strategy) {
        LongAdder[] spent = {new LongAdder(), new LongAdder()};
        long[] trials = new long[2];
        for (String name : List.of("x1-s0.05", "x1-s0.1", "x1-s0.5")) {
            for (int early = 0; early < 2; early++) {
                LongAdder calls = spent[early];
                List<Problem> counted = suite("vbeam/training/" + name).stream()
                        .map(problem -> problem.toBuilder().build(problem.sense(), trial -> {
                            calls.increment();
                            return problem.evaluate(trial);
                        }))
                        .toList();
                trials[early] += Trainer.builder()
                        .strategy(strategy)
                        .earlyStops(early == 1)
                        .build()
                        .train(Training.builder(Solver.parse("bfo"))
                                .parameters(PAPER_PARAMETERS)
                                .instances(counted)
                                .build())
                        .trials();
            }
        }
        print(
                "%s: %d evaluations in %d trials without early stops, %d in %d with them",
                strategy, spent[0].sum(), trials[0], spent[1].sum(), trials[1]);
    }

    private static Trainer.Builder trainer(Strategy strategy) {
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
