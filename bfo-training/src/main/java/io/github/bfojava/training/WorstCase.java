package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.Level;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The robust strategy as the min-max problem of the BFO paper (equation 14). Level 1 chooses the parameters, and level
 * 2 a factor near 1 for each real one, so that the loss is highest. One object serves one search.
 */
final class WorstCase {
    private static final double BOX = 0.05;

    /** The inner search is that of the authors' code, but its first steps reach the edges of the box. */
    private static final int INNER_TRIALS = 100;

    private static final Solver INNER_SOLVER = Solver.parse("bfo:delta=1,final-polls=1");

    private final Scorer scorer;
    private final Settings settings;
    private final List<Variable> declared;
    private final int[] reals;

    /** The parameters whose worst case is being sought, and the highest loss around them so far. */
    private @Nullable Point centre;

    private double highest;
    private double leastWorst = Double.POSITIVE_INFINITY;

    WorstCase(Scorer scorer, Settings settings, List<Variable> declared) {
        this.scorer = scorer;
        this.settings = settings;
        this.declared = declared;
        reals = reals(declared);
    }

    /** Whether some parameter can be a little off. If none can, the worst case is the mean. */
    static boolean exists(List<Variable> parameters) {
        return reals(parameters).length > 0;
    }

    /** The highest loss that the inner level finds around some parameters. */
    double around(Point parameters) throws InterruptedException {
        Problem.Builder fixed = SearchSpace.around(parameters, List.of(), 1);
        minimize(Optimizer.builder().seed(settings.seed()), fixed, 1, (_, _) -> {});
        return leastWorst;
    }

    /**
     * Seeks the parameters with the least worst case.
     *
     * @param tried hears of each trial with its loss, which is only a lower bound unless it is the least so far
     */
    StopReason minimize(Optimizer.Builder optimizer, Problem.Builder space, int trials, ObjDoubleConsumer<Point> tried)
            throws InterruptedException {
        Level adversary = Level.maximize(
                        IntStream.of(reals).mapToObj(this::factor).toArray(Variable[]::new))
                .withSolver(INNER_SOLVER)
                .withEffort(settings.innerTolerance() / BOX, INNER_TRIALS);
        // A level with an objective of its own is never cut off for the sake of the outer one.
        MultilevelProblem minMax = MultilevelProblem.builder()
                .add(Level.outermost(space.minimize(_ -> Double.NaN)).withEffort(settings.tolerance(), trials))
                .add(settings.earlyStops() ? adversary : adversary.withObjective(_ -> 0))
                .objective(_ -> Double.NaN);
        // As an objective, the scorer's exceptions would only fail one point; from an evaluator they pass through.
        optimizer.evaluator((_, batch, results) -> {
            for (Trial trial : batch) {
                results.accept(trial, loss(trial.point(), tried));
            }
        });
        StopReason stop = minMax.solve(optimizer.build()).result().stopReason();
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        // The time may have run out before the worst case of the last trial was found.
        if (stop != StopReason.TIME) {
            endTrial(tried);
        }
        return stop;
    }

    private Outcome loss(Point both, ObjDoubleConsumer<Point> tried) throws InterruptedException {
        double[] chosen = Arrays.copyOf(both.toArray(), declared.size());
        Point parameters =
                SearchSpace.parameters(Point.of(both.variables().subList(0, chosen.length), chosen), declared);
        if (!parameters.equals(centre)) {
            endTrial(tried);
            centre = parameters;
            highest = Double.NEGATIVE_INFINITY;
        }
        double[] values = parameters.toArray();
        for (int k = 0; k < reals.length; k++) {
            values[reals[k]] = declared.get(reals[k]).nearest(values[reals[k]] * both.get(chosen.length + k));
        }
        Point shifted = Point.of(declared, values);
        if (!scorer.allows(shifted)) {
            return Outcome.failed("breaks a rule");
        }
        // Runs that cost twice the best worst case are given up. Lesser losses show the outer solver its way.
        double hopeless = leastWorst + Math.abs(leastWorst);
        OptionalDouble loss = scorer.mean(shifted, hopeless);
        highest = Math.max(highest, loss.orElse(Math.nextUp(hopeless)));
        return Outcome.of(loss.orElse(Math.nextUp(hopeless)));
    }

    private void endTrial(ObjDoubleConsumer<Point> tried) {
        if (centre != null && Double.isFinite(highest)) {
            leastWorst = Math.min(leastWorst, highest);
            tried.accept(centre, highest);
        }
    }

    private Variable factor(int parameter) {
        return Variable.real("factor of " + declared.get(parameter).name(), 1 - BOX, 1 + BOX)
                .withStart(1)
                .withScale(BOX);
    }

    private static int[] reals(List<Variable> parameters) {
        return IntStream.range(0, parameters.size())
                .filter(i -> parameters.get(i).type() == Variable.Type.REAL
                        && parameters.get(i).min() < parameters.get(i).max())
                .toArray();
    }
}
