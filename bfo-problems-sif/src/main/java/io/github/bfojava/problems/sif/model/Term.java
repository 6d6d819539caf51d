package io.github.bfojava.problems.sif.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A group of SIF, or a part of one: factor * g(a'x + sum of weight * element - constant).
 *
 * @param outer g, or null for the identity
 * @param linear a
 */
public record Term(
        @Nullable Outer outer, SparseVector linear, List<Weighted> elements, double constant, double factor) {
    private static final SparseVector NONE = new SparseVector();

    /** An element with its weight. */
    public record Weighted(NonlinearElement element, double weight) {}

    /** A group function with the values of its parameters. */
    public static final class Outer {
        final TypeFunction function;
        final double[] parameters;

        /** Keeps the array, which must not change afterwards. */
        public Outer(TypeFunction function, double[] parameters) {
            this.function = function;
            this.parameters = parameters;
        }
    }

    /** The value at a point of the whole problem. */
    double value(double[] x) {
        return outerDerivative(0, argument(x));
    }

    /** The indices of the variables that it depends on, in ascending order. */
    int[] variables() {
        return IntStream.concat(
                        IntStream.range(0, linear.size()).map(linear::index),
                        elements.stream().flatMapToInt(part -> Arrays.stream(part.element.variables)))
                .sorted()
                .distinct()
                .toArray();
    }

    double argument(double[] x) {
        double sum = linear.dot(x, 0, linear.size());
        for (int k = 0; k < elements.size(); k++) {
            sum += elements.get(k).weight * elements.get(k).element.value(x);
        }
        return sum - constant;
    }

    /** The derivative of an order from 0 to 2 of factor * g. */
    double outerDerivative(int order, double argument) {
        if (outer == null) {
            return order == 0 ? factor * argument : order == 1 ? factor : 0;
        }
        double[] frame = outer.function.frame(order, outer.parameters);
        frame[0] = argument;
        return factor * outer.function.run(order, frame)[0];
    }

    int parts() {
        return linear.size() + elements.size();
    }

    /** The linear entries and the elements, each as a term of its own, times a multiplier. */
    List<Term> split(double multiplier) {
        List<Term> parts = new ArrayList<>();
        for (int k = 0; k < linear.size(); k++) {
            SparseVector one = new SparseVector();
            one.add(linear.index(k), linear.value(k));
            parts.add(new Term(null, one, List.of(), 0, multiplier));
        }
        for (Weighted element : elements) {
            parts.add(new Term(null, NONE, List.of(element), 0, multiplier));
        }
        return parts;
    }
}
