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
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per evaluation that a solver itself needs with many variables, on Rosenbrock's function. Our runs are long
 * enough for every phase of the solvers. That of CMA-ES is shorter, since it is slow.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 2)
public class LargeOwnCost {
    private static final int EVALUATIONS = 60_000;
    private static final int CMA_EVALUATIONS = 240;

    /** The number of variables. */
    @Param({"100", "1000"})
    public int dimension;

    private int made;

    /** For JMH. */
    public LargeOwnCost() {}

    /** The default solver. */
    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public int auto() {
        return ours("auto");
    }

    /** The solver of the VXQR paper. */
    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public int vxqr() {
        return ours("vxqr");
    }

    /** The yardstick, with its usual population. */
    @Benchmark
    @OperationsPerInvocation(CMA_EVALUATIONS)
    public int hipparchusCmaEs() {
        double[] deviations = new double[dimension];
        Arrays.fill(deviations, 0.3);
        made = 0;
        try {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new Well19937c(0), false, null)
                    .optimize(
                            new MaxEval(CMA_EVALUATIONS),
                            new ObjectiveFunction(this::rosenbrock),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[dimension]),
                            SimpleBounds.unbounded(dimension),
                            new CMAESOptimizer.Sigma(deviations),
                            new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(dimension))));
        } catch (MathIllegalStateException _) {
            // The budget is spent.
        }
        return checked(CMA_EVALUATIONS);
    }

    private int ours(String solver) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < dimension; i++) {
            builder.add(Variable.real("x" + i));
        }
        made = 0;
        Optimizer.builder()
                .solver(solver)
                .budget(EVALUATIONS)
                .build()
                .solve(builder.minimize(point -> rosenbrock(point.toArray())));
        return checked(EVALUATIONS);
    }

    private int checked(int expected) {
        if (made != expected) {
            throw new IllegalStateException("The solver made " + made + " of " + expected + " evaluations.");
        }
        return made;
    }

    private double rosenbrock(double[] x) {
        made++;
        return OwnCost.chainedRosenbrock(x);
    }
}
