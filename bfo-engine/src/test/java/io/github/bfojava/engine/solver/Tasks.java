package io.github.bfojava.engine.solver;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.evaluation.CallerEvaluator;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A task with no run around it, so that a solver's step can be tested alone. */
public final class Tasks {
    private Tasks() {}

    /** A task for {@code auto} over real variables that have no bounds. */
    public static Task of(ToDoubleFunction<double[]> function, double... start) {
        return of(Functions.from(start).minimize(point -> function.applyAsDouble(point.toArray())), 1);
    }

    /** A task for {@code auto}. Its budget only keeps a broken step from running for ever. */
    public static Task of(Problem problem, int workers) {
        Space space = new Space(problem);
        Limits limits = new Limits(20_000, true, Double.NEGATIVE_INFINITY, Long.MAX_VALUE);
        Gate gate = new Gate(problem, space, limits, new CallerEvaluator(), (latest, best, tally) -> Optional.empty());
        List<Variable> declared = Solver.parse("auto").parameters();
        Point parameters = Point.of(
                declared,
                declared.stream()
                        .mapToDouble(variable -> variable.start().orElseThrow())
                        .toArray());
        return new Task(
                space,
                gate,
                new Rng(0),
                parameters,
                1e-8,
                workers,
                problem.isNoisy(),
                (sample, size) -> List.of(),
                Surrogate.NONE,
                new Convergence(gate, 0));
    }

    /** The slice of all continuous coordinates through the start. */
    public static Slice slice(Task task) {
        return new Slice(task, task.space().continuous(), task.space().start());
    }

    public static Sample start(Task task) {
        return task.gate().evaluate(task.space().start());
    }

    /** The metric of unit scales. */
    public static Metric unit(int dimension) {
        return new Metric(DoubleStream.generate(() -> 1).limit(dimension).toArray());
    }

    /** A number in [-1, 1) that depends on every bit of a point. */
    public static double hash(double[] x) {
        return new Rng(Arrays.hashCode(x)).uniform(-1, 1);
    }

    public static long evaluations(Task task) {
        return task.gate().tally().evaluations();
    }
}
