package io.github.bfojava.engine;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import java.util.function.ToDoubleFunction;

/** Optimizes in one call, with the default settings. {@link Optimizer} has the settings. */
public final class Bfo {
    private Bfo() {}

    /** Minimizes a function of real numbers from a start. The variables are named x1, x2 and so on. */
    public static Result minimize(ToDoubleFunction<double[]> function, double[] start) {
        return solve(variables(start).minimize(point -> function.applyAsDouble(point.toArray())));
    }

    /** Maximizes a function of real numbers from a start. The variables are named x1, x2 and so on. */
    public static Result maximize(ToDoubleFunction<double[]> function, double[] start) {
        return solve(variables(start).maximize(point -> function.applyAsDouble(point.toArray())));
    }

    /** Solves a problem until it has converged. */
    public static Result solve(Problem problem) {
        return Optimizer.builder().build().solve(problem);
    }

    private static Problem.Builder variables(double[] start) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < start.length; i++) {
            builder.add(Variable.real("x" + (i + 1)).withStart(start[i]));
        }
        return builder;
    }
}
