package io.github.bfojava.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A solver's path depends on no unit, and on an offset only through rounding. */
class InvarianceTest {
    private static final int BUDGET = 250;

    /** Powers of four change no digit, even under a root, so not even rounding may tell the paths apart. */
    @Property(seed = "1", tries = 30)
    void factorsOnTheObjectiveAndOnEachConstraintChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = problem(random);
        double[] factors = random.ints(3, -50, 50)
                .mapToDouble(power -> Math.scalb(1.0, 2 * power))
                .toArray();
        Problem scaled = changed(
                problem,
                outcome -> Outcome.of(factors[2] * outcome.value())
                        .withConstraints(Vectors.product(outcome.constraints(), factors)));

        for (String solver : Solver.names()) {
            assertSamePath(problem, scaled, solver, BUDGET, 0);
        }
    }

    /**
     * The values have so few digits that the offset is added exactly. It lies far above them, and its rounding far
     * below their last digit.
     */
    @Property(seed = "2", tries = 30)
    void anOffsetChangesNothingUntilRoundingShows(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = changed(
                problem(random),
                outcome -> Outcome.of(Math.rint(0x1p26 * outcome.value()) / 0x1p26)
                        .withConstraints(outcome.constraints()));
        double offset = (random.nextBoolean() ? 1 : -1) * (1000 + random.nextInt(10_000));
        Problem raised = changed(
                problem, outcome -> Outcome.of(outcome.value() + offset).withConstraints(outcome.constraints()));

        for (String solver : Solver.names()) {
            assertSamePath(problem, raised, solver, Math.min(BUDGET / 4, untilValuesRepeat(problem, solver)), 1e-4);
        }
    }

    private static void assertSamePath(Problem problem, Problem other, String solver, int points, double tolerance) {
        List<Point> path = path(problem, solver);
        List<Point> otherPath = path(other, solver);
        for (int k = 0; k < Math.min(points, path.size()); k++) {
            assertThat(Vectors.distance(otherPath.get(k).toArray(), path.get(k).toArray()))
                    .as(
                            "%s, point %d of %d variables, %d constraints, noisy %s",
                            solver, k, path.get(k).size(), problem.constraints(), problem.isNoisy())
                    .isLessThanOrEqualTo(tolerance);
        }
    }

    /** A value that repeats shows that the steps have come down to the last digit. */
    private static int untilValuesRepeat(Problem problem, String solver) {
        CallLog log = new CallLog(problem);
        log.solve(Optimizer.builder().solver(solver).budget(BUDGET));
        Set<Double> seen = new HashSet<>();
        return (int) log.calls().stream()
                .takeWhile(call -> seen.add(call.outcome().value()))
                .count();
    }

    private static List<Point> path(Problem problem, String solver) {
        CallLog log = new CallLog(problem);
        log.solve(Optimizer.builder().solver(solver).budget(BUDGET));
        return log.points();
    }

    private static Problem changed(Problem problem, UnaryOperator<Outcome> change) {
        return problem.toBuilder().build(problem.sense(), trial -> change.apply(problem.evaluate(trial)));
    }

    /** Smooth, kinked or rippled; small or large; with or without an integer, noise, and two constraints. */
    private static Problem problem(Random random) {
        int n = random.nextInt(5) == 0 ? 52 : 2 + random.nextInt(3);
        double[] centre = random.doubles(n + 1, -2, 2).toArray();
        double kink = random.nextInt(3) == 0 ? 3 : 0;
        double ripple = random.nextInt(3) == 0 ? 0.05 : 0;
        double noise = random.nextInt(4) == 0 ? 0.01 : 0;
        boolean constrained = random.nextBoolean();
        Problem.Builder builder = Functions.from(random.doubles(n, -3, 3)
                .map(x -> random.nextInt(4) == 0 ? x / 1e3 : x)
                .toArray());
        if (random.nextInt(3) == 0) {
            builder.add(Variable.integer("k", -9, 9));
        }
        return builder.noisy(noise > 0).constraints(constrained ? 2 : 0).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            double value = Math.sqrt(1 + Functions.distance(trial.point(), centre))
                    + kink * Math.abs(x[0] - x[1])
                    + ripple * StrictMath.cos(40 * x[0]) * StrictMath.cos(40 * x[1])
                    + noise * TraitsTest.draw(trial, 0);
            Outcome outcome = Outcome.of(value);
            return constrained ? outcome.withConstraints(1 - x[0] - x[1], x[0] * x[0] + x[1] * x[1] - 2) : outcome;
        });
    }
}
