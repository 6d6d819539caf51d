package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingListener;
import io.github.bfojava.training.TrainingResult;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** Training {@code bfo} on the CUTEst problems, as two of the papers do. */
public final class SelfTuning {
    /** The parameters that both papers train. */
    public static final List<String> PARAMETERS = List.of("alpha", "beta", "gamma", "delta", "eta", "inertia");

    /** The start of the note on training. */
    public static final Solver Q0 =
            Solver.parse("bfo:alpha=1.5,gamma=5,delta=1,eta=0.1,inertia=10").with("beta", 1.0 / 3);

    /** The note's step size at which a run ends. */
    public static final double TOLERANCE = 1e-12;

    /** The note's χ. */
    public static final double ACCURACY = 1e-4;

    /** The most evaluations of a run in both papers. */
    public static final int RUN_BUDGET = 10_000;

    private static final int MOST_VARIABLES_BY_DEFAULT = 3;
    private static final int ROBUST_TRIALS_BY_DEFAULT = 15;

    private SelfTuning() {}

    /** A suite, or at the default size only its smallest problems. */
    public static List<Problem> problems(Lab lab, String suite) {
        return lab.suite(suite).stream()
                .filter(problem -> lab.full() || problem.variables().size() <= MOST_VARIABLES_BY_DEFAULT)
                .toList();
    }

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

    /** A robust trial is a search of its own, so the default size has few of them. */
    public static int trials(Lab lab, Strategy strategy, int otherwise) {
        return lab.full() || strategy != Strategy.ROBUST ? otherwise : ROBUST_TRIALS_BY_DEFAULT;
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

    /** The values that a solver has for {@link #PARAMETERS} on a problem. */
    public static List<Double> values(Solver solver, Problem problem) {
        return solver.parameters(problem).stream()
                .filter(parameter -> PARAMETERS.contains(parameter.name()))
                .map(parameter -> parameter.start().orElseThrow())
                .toList();
    }
}
