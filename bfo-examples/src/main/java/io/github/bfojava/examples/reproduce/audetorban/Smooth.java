package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.problems.sif.SifProblem;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * An unconstrained problem with derivatives.
 *
 * @param hessian gives, for a point, the product with the Hessian there
 */
record Smooth(
        String name,
        Supplier<double[]> start,
        ToDoubleFunction<double[]> value,
        UnaryOperator<double[]> gradient,
        Function<double[], UnaryOperator<double[]>> hessian) {

    static Smooth of(String name, SifProblem sif) {
        return new Smooth(name, sif::start, sif::value, sif::gradient, sif::hessian);
    }
}
