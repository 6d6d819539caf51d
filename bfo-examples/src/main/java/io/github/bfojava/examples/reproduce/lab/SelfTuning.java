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

/** Training {@code bfo} on the CUTEst problems, as two of the papers do. */
public final class SelfTuning {
    /** The parameters that both papers train. */
    public static final List<String> PARAMETERS = List.of("alpha", "beta", "gamma", "delta", "eta", "inertia");

    private static final int MOST_VARIABLES_BY_DEFAULT = 3;
    private static final int ROBUST_TRIALS_BY_DEFAULT = 15;

    private SelfTuning() {}

    /** A suite, or at the default size only its smallest problems. */
    public static List<Problem> problems(Lab lab, String suite) {
        return lab.suite(suite).stream()
                .filter(problem -> lab.full() || problem.variables().size() <= MOST_VARIABLES_BY_DEFAULT)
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
