package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingListener;
import io.github.bfojava.training.TrainingResult;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;

/** Training {@code bfo} on the CUTEst problems, as two of the papers do. */
public final class SelfTuning {
    /** The parameters that both papers train. */
    public static final List<String> PARAMETERS = List.of("alpha", "beta", "gamma", "delta", "eta", "inertia");

    /** Why a training of those parameters may gain less than in the papers. */
    public static final String CHARGED =
            "The papers count evaluations alone, while we charge a run that ends at a worse value. Mere luck makes"
                    + " that happen on a few problems, and these six parameters rarely save enough to pay for it."
                    + " Training all parameters of bfo gains far more; see docs/training.md.";

    /** The start of the note on training. */
    public static final Solver Q0 =
            Solver.parse("bfo:alpha=1.5,gamma=5,delta=1,eta=0.1,inertia=10").with("beta", 1.0 / 3);

    /** The note's step size at which a run ends. */
    public static final double TOLERANCE = 1e-12;

    /** The note's χ. */
    public static final double ACCURACY = 1e-4;

    /** The most evaluations of a run in both papers. */
    public static final int RUN_BUDGET = 10_000;

    private static final int FEW_TRIALS = 30;
    private static final int FEW_ROBUST_TRIALS = 8;

    private SelfTuning() {}

    /** A training with the note's settings. */
    public static Training.Builder fromQ0(List<Problem> problems) {
        return Training.builder(Q0)
                .instances(problems)
                .tolerance(TOLERANCE)
                .accuracy(ACCURACY)
                .runBudget(RUN_BUDGET);
    }

    /** The same problems, whose evaluations are counted. */
    public static List<Problem> counted(List<Problem> problems, LongAdder evaluations) {
        return problems.stream()
                .map(problem -> problem.toBuilder().build(problem.sense(), trial -> {
                    evaluations.increment();
                    return problem.evaluate(trial);
                }))
                .toList();
    }

    /** The paper's trials, or at the default size few where they are costly, since each run goes to its end. */
    public static int trials(Lab lab, Strategy strategy, int published) {
        return lab.full()
                ? published
                : switch (strategy) {
                    case AVERAGE -> FEW_TRIALS;
                    case ROBUST -> FEW_ROBUST_TRIALS;
                    default -> published;
                };
    }

    /** Trains on all cores, with progress. */
    public static TrainingResult train(Lab lab, String what, Trainer.Builder trainer, int trials, Training training) {
        try (ProgressDisplay display = ProgressDisplay.start(lab.terminal(), "trials, " + what, trials)) {
            return trainer.trials(trials)
                    .workers(Runtime.getRuntime().availableProcessors())
                    .listener(new TrainingListener() {
                        @Override
                        public void tried(int tried, double gain) {
                            display.update(tried, () -> "gain " + Report.percent(gain));
                        }
                    })
                    .build()
                    .train(training);
        }
    }

    /** A solver's gain over the given one in evaluations alone, as the papers count it. That one is run only once. */
    public static ToDoubleFunction<Solver> unchargedGain(
            Optimizer.Builder optimizer, Solver start, List<Problem> problems) {
        // A budget would change the solver's tolerance and allow restarts.
        optimizer.listener(progress -> {
            if (progress.evaluations() >= RUN_BUDGET) {
                progress.stop();
            }
        });
        double before = evaluations(optimizer.solver(start).build(), problems);
        return solver -> 1 - evaluations(optimizer.solver(solver).build(), problems) / before;
    }

    private static double evaluations(Optimizer optimizer, List<Problem> problems) {
        return (double) problems.stream()
                .mapToLong(problem -> optimizer.solve(problem).evaluations())
                .sum();
    }

    /** The values that a solver has for {@link #PARAMETERS} on a problem. */
    public static List<Double> values(Solver solver, Problem problem) {
        return solver.parameters(problem).stream()
                .filter(parameter -> PARAMETERS.contains(parameter.name()))
                .map(parameter -> parameter.start().orElseThrow())
                .toList();
    }
}
