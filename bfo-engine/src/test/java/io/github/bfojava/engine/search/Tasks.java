package io.github.bfojava.engine.search;

import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import io.github.bfojava.engine.run.dispatch.ThreadDispatcher;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.search.fit.Metric;
import java.time.Duration;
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
        Ledger none = Ledger.open(Header.of(problem, false), Optional.empty(), Duration.ZERO);
        Account account =
                new Account(none, ThreadDispatcher.unlessAlone(new LocalEvaluator(), 1, none), false, () -> false);
        account.allow(20_000);
        Gate gate = new Gate("", problem, account);
        return new Task(
                gate,
                new Rng(0),
                Parameter.defaults(),
                1e-8,
                workers,
                20,
                (_, _) -> List.of(),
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
        return task.gate().evaluations();
    }
}
