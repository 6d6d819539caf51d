package io.github.bfojava.examples.reproduce.audetorban;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** A sum of terms in a few variables each, with derivatives by automatic differentiation. */
final class Terms {
    private final List<Term> terms = new ArrayList<>();

    /** A term as a function of its own variables. */
    interface Formula extends Function<DerivativeStructure[], DerivativeStructure> {}

    private static final class Term {
        final Formula formula;
        final int[] variables;
        final DSFactory[] factories;
        final int[] first;

        final int[][] second;

        Term(Formula formula, int[] variables) {
            this.formula = formula;
            this.variables = variables;
            int k = variables.length;
            factories = new DSFactory[] {new DSFactory(k, 0), new DSFactory(k, 1), new DSFactory(k, 2)};
            first = IntStream.range(0, k).map(i -> position(i)).toArray();
            second = IntStream.range(0, k)
                    .mapToObj(
                            i -> IntStream.range(0, k).map(j -> position(i, j)).toArray())
                    .toArray(int[][]::new);
        }

        /** Where the derivative by the given variables lies among all those up to its order. */
        private int position(int... by) {
            int[] orders = new int[variables.length];
            Arrays.stream(by).forEach(i -> orders[i]++);
            return factories[by.length].getCompiler().getPartialDerivativeIndex(orders);
        }

        double[] derivatives(double[] x, int order) {
            DerivativeStructure[] own = new DerivativeStructure[variables.length];
            Arrays.setAll(own, i -> factories[order].variable(i, x[variables[i]]));
            return formula.apply(own).getAllDerivatives();
        }
    }

    /** Adds a term in the variables with the given indices. */
    Terms add(Formula formula, int... variables) {
        terms.add(new Term(formula, variables));
        return this;
    }

    /** The problem of n variables whose start repeats a pattern. */
    Smooth from(String name, int n, double... pattern) {
        return new Smooth(
                name,
                terms.stream().mapToInt(term -> term.variables.length).sum(),
                () -> IntStream.range(0, n)
                        .mapToDouble(i -> pattern[i % pattern.length])
                        .toArray(),
                this::value,
                this::gradient,
                this::hessian);
    }

    private double value(double[] x) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.derivatives(x, 0)[0];
        }
        return sum;
    }

    private double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        for (Term term : terms) {
            double[] all = term.derivatives(x, 1);
            for (int i = 0; i < term.variables.length; i++) {
                gradient[term.variables[i]] += all[term.first[i]];
            }
        }
        return gradient;
    }

    private UnaryOperator<double[]> hessian(double[] x) {
        double[][] all = terms.stream().map(term -> term.derivatives(x, 2)).toArray(double[][]::new);
        return v -> {
            double[] product = new double[v.length];
            for (int t = 0; t < all.length; t++) {
                Term term = terms.get(t);
                for (int i = 0; i < term.variables.length; i++) {
                    for (int j = 0; j < term.variables.length; j++) {
                        product[term.variables[i]] += all[t][term.second[i][j]] * v[term.variables[j]];
                    }
                }
            }
            return product;
        };
    }
}
