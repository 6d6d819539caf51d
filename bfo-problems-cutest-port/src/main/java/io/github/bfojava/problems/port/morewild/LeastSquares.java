package io.github.bfojava.problems.port.morewild;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/**
 * A residual function at one size.
 *
 * @param start the standard start
 * @param clipped whether the nonsmooth variant takes the residuals at max(x, 0)
 */
record LeastSquares(String name, List<Double> start, VectorFormula residuals, boolean clipped) {
    static LeastSquares of(String name, VectorFormula residuals, double... start) {
        return new LeastSquares(name, Arrays.stream(start).boxed().toList(), residuals, false);
    }

    static LeastSquares fromAll(String name, VectorFormula residuals, int n, double start) {
        return of(name, residuals, tabulate(n, _ -> start));
    }

    LeastSquares withClipping() {
        return new LeastSquares(name, start, residuals, true);
    }

    /** The same function from ten times as far. */
    LeastSquares far() {
        return new LeastSquares(
                name + ", far start", start.stream().map(value -> 10 * value).toList(), residuals, clipped);
    }

    List<Variable> variables() {
        return Box.from(tabulate(start.size(), start::get)).variables();
    }
}
