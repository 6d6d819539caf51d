package io.github.bfojava.examples.speed;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time that a solver itself needs for a fixed number of evaluations of a cheap function of 10 variables. Each
 * solver restarts until it has made exactly that many, so the scores can be compared as they stand. Hipparchus gets the
 * bare function, with no adapter to pay for.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class OwnCost {
    private static final int DIMENSION = 10;

    /** The evaluations of one operation. */
    @Param({"10000", "100000"})
    public int evaluations;

    private int made;
    private double lowest;

    /** For JMH. */
    public OwnCost() {}

    /** The default solver. */
    @Benchmark
    public double auto() {
        return ours("auto");
    }

    /** The paper's solver. */
    @Benchmark
    public double bfo() {
        return ours("bfo");
    }

    /** The yardstick for {@code auto}. */
    @Benchmark
    public double hipparchusBobyqa() {
        return repeat(() -> new BOBYQAOptimizer(2 * DIMENSION + 1, 1, 1e-12)
                .optimize(
                        new MaxEval(evaluations - made),
                        new ObjectiveFunction(this::rosenbrock),
                        GoalType.MINIMIZE,
                        new InitialGuess(start()),
                        SimpleBounds.unbounded(DIMENSION)));
    }

    /** The yardstick for {@code bfo}. */
    @Benchmark
    public double hipparchusNelderMead() {
        return repeat(() -> new SimplexOptimizer(1e-15, 1e-30)
                .optimize(
                        new MaxEval(evaluations - made),
                        new ObjectiveFunction(this::rosenbrock),
                        GoalType.MINIMIZE,
                        new InitialGuess(start()),
                        new NelderMeadSimplex(DIMENSION)));
    }

    /** One run spends the whole budget, so that a cost that grows with the history shows. */
    private double ours(String solver) {
        Problem.Builder builder = Problem.builder();
        double[] start = start();
        for (int i = 0; i < DIMENSION; i++) {
            builder.add(Variable.real("x" + i).withStart(start[i]));
        }
        made = 0;
        double value = Optimizer.builder()
                .solver(solver)
                .budget(evaluations)
                .restarts(Integer.MAX_VALUE)
                .build()
                .solve(builder.minimize(point -> rosenbrock(point.toArray())))
                .value();
        if (made != evaluations) {
            throw new IllegalStateException(solver + " made " + made + " of " + evaluations + " evaluations.");
        }
        return value;
    }

    private double repeat(Runnable run) {
        made = 0;
        lowest = Double.POSITIVE_INFINITY;
        while (made < evaluations) {
            try {
                run.run();
            } catch (MathIllegalStateException _) {
                // The budget is spent, or rounding errors have ended this run.
            }
        }
        return lowest;
    }

    private static double[] start() {
        double[] start = new double[DIMENSION];
        Arrays.setAll(start, i -> i % 2 == 0 ? -1.2 : 1);
        return start;
    }

    private double rosenbrock(double[] x) {
        double value = chainedRosenbrock(x);
        made++;
        lowest = Math.min(lowest, value);
        return value;
    }

    static double chainedRosenbrock(double[] x) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double valley = x[i + 1] - x[i] * x[i];
            sum += 100 * valley * valley + (1 - x[i]) * (1 - x[i]);
        }
        return sum;
    }
}
