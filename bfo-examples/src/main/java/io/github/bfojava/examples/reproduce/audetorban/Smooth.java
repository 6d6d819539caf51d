package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.problems.sif.SifProblem;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * An unconstrained problem with derivatives.
 *
 * @param weight the work of one pass over the function: the sum over its terms of their numbers of variables
 * @param hessian gives, for a point, the product with the Hessian there
 */
record Smooth(
        String name,
        int weight,
        Supplier<double[]> start,
        ToDoubleFunction<double[]> value,
        UnaryOperator<double[]> gradient,
        Function<double[], UnaryOperator<double[]>> hessian) {

    int dimension() {
        return start.get().length;
    }

    static Smooth of(String name, SifProblem sif) {
        int weight = sif.elements().stream()
                .mapToInt(element -> element.positions().length)
                .sum();
        return new Smooth(name, weight, sif::start, sif::value, sif::gradient, sif::hessian);
    }
}
