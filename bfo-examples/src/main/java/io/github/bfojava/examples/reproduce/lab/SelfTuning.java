package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Training {@code bfo} by itself as its authors do: on the plain count of evaluations, and with the search of their
 * code, which has first steps of a tenth of each range, one final poll, and no recursion.
 *
 * @param start the untrained solver, whose rules are also those of the search
 * @param tolerance the step size at which a run ends
 * @param runBudget the most evaluations of a run
 */
public record SelfTuning(Solver start, double tolerance, int runBudget) {
    /** The parameters that both papers train. */
    public static final List<String> PARAMETERS = List.of("alpha", "beta", "gamma", "delta", "eta", "inertia");

    /** The start of the note on training, without its rules. */
    public static final Solver Q0 =
            Solver.parse("bfo:alpha=1.5,gamma=5,delta=1,eta=0.1,inertia=10").with("beta", 1.0 / 3);

    public Training.Builder training(List<Problem> problems) {
        return Training.builder(start)
                .parameters(PARAMETERS.toArray(String[]::new))
                .instances(problems)
                .cost(Training.Cost.EVALUATIONS)
                .tolerance(tolerance)
                .runBudget(runBudget);
    }

    public Trainer.Builder trainer(Strategy strategy, int trials) {
        Solver search = Solver.parse("bfo:delta=1,final-polls=1,search=none")
                .with("rules", start.given().getOrDefault("rules", "own"));
        return Trainer.builder().strategy(strategy).search(search).trials(trials);
    }

    /** The evaluations of runs to the end. Training sees only those with the seed 0. */
    public double evaluations(Solver solver, List<Problem> problems, int seed) {
        return evaluations(
                stoppedAt(runBudget)
                        .solver(solver)
                        .tolerance(tolerance)
                        .seed(seed)
                        .build(),
                problems);
    }

    /** Runs that end after some evaluations. A budget would also change the tolerance, and allow restarts. */
    public static Optimizer.Builder stoppedAt(int evaluations) {
        return Optimizer.builder().listener(progress -> {
            if (progress.evaluations() >= evaluations) {
                progress.stop();
            }
        });
    }

    public static double evaluations(Optimizer optimizer, List<Problem> problems) {
        return problems.stream()
                .mapToDouble(problem -> (double) optimizer.solve(problem).evaluations())
                .sum();
    }

    /** The evaluations with each of the first seeds. */
    public List<Double> bySeed(Solver solver, List<Problem> problems, int seeds) {
        return IntStream.range(0, seeds)
                .mapToObj(seed -> evaluations(solver, problems, seed))
                .toList();
    }

    /** The share of the evaluations that is saved, seed by seed. */
    public static List<Double> savings(List<Double> before, List<Double> after) {
        return IntStream.range(0, after.size())
                .mapToObj(seed -> 1 - after.get(seed) / before.get(seed))
                .toList();
    }

    /** The savings with the seeds that training has not seen. */
    public static Spread fresh(List<Double> savings) {
        return new Spread(savings.subList(1, savings.size()));
    }

    /** The untrained solver with other values for {@link #PARAMETERS}. */
    public Solver with(List<Double> values) {
        Solver solver = start;
        for (int i = 0; i < values.size(); i++) {
            solver = solver.with(PARAMETERS.get(i), values.get(i));
        }
        return solver;
    }

    /** The values that a solver has for {@link #PARAMETERS} on a problem. */
    public static List<Double> values(Solver solver, Problem problem) {
        return solver.parameters(problem).stream()
                .filter(parameter -> PARAMETERS.contains(parameter.name()))
                .map(parameter -> parameter.start().orElseThrow())
                .toList();
    }
}
