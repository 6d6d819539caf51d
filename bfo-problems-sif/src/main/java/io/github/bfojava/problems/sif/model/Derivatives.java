package io.github.bfojava.problems.sif.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The chain rule over a sum of terms g(a(x)), with the derivatives that the file gives for each function. */
public final class Derivatives {
    private Derivatives() {}

    /** The sum of g' grad a. */
    public static double[] gradient(List<Term> terms, double[] x) {
        double[] gradient = new double[x.length];
        for (Term term : terms) {
            SparseVector inner = new SparseVector();
            appendInnerGradient(term, x, inner);
            inner.addTo(gradient, term.outerDerivative(1, argumentIfNeeded(term, x)), 0, inner.size());
        }
        return gradient;
    }

    /** The sum of g'' (grad a)(grad a)' + g' hess a. All functions are evaluated here, so that a product is cheap. */
    public static UnaryOperator<double[]> hessian(List<Term> terms, double[] x) {
        Hessian hessian = new Hessian();
        for (Term term : terms) {
            double argument = argumentIfNeeded(term, x);
            double curvature = term.outerDerivative(2, argument);
            if (curvature != 0) {
                appendInnerGradient(term, x, hessian.vectors);
                hessian.squares.add(hessian.vectors.size(), curvature);
            }
            double slope = term.outerDerivative(1, argument);
            for (Term.Weighted part : term.elements()) {
                hessian.addElement(part.element(), slope * part.weight(), x);
            }
        }
        int[] rows = hessian.rows.build().toArray();
        return times(hessian.vectors, hessian.squares, rows, hessian.columns);
    }

    private static UnaryOperator<double[]> times(
            SparseVector vectors, SparseVector squares, int[] rows, SparseVector columns) {
        return v -> {
            double[] product = new double[v.length];
            int from = 0;
            for (int k = 0; k < squares.size(); k++) {
                int to = squares.index(k);
                vectors.addTo(product, squares.value(k) * vectors.dot(v, from, to), from, to);
                from = to;
            }
            for (int k = 0; k < rows.length; k++) {
                product[rows[k]] += columns.value(k) * v[columns.index(k)];
            }
            return product;
        };
    }

    private static double argumentIfNeeded(Term term, double[] x) {
        return term.outer() == null ? 0 : term.argument(x);
    }

    private static void appendInnerGradient(Term term, double[] x, SparseVector target) {
        for (int k = 0; k < term.linear().size(); k++) {
            target.add(term.linear().index(k), term.linear().value(k));
        }
        for (Term.Weighted part : term.elements()) {
            NonlinearElement element = part.element();
            double[] internal = element.derivatives(1, x);
            List<SparseVector> transformation = element.function.transformation();
            for (int i = 0; i < transformation.size(); i++) {
                SparseVector row = transformation.get(i);
                for (int k = 0; k < row.size(); k++) {
                    target.add(element.variables[row.index(k)], part.weight() * internal[i] * row.value(k));
                }
            }
        }
    }

    /** A sum of multiples of vv' for sparse vectors v, and of single entries. */
    private static final class Hessian {
        /** The vectors v, one after another. */
        final SparseVector vectors = new SparseVector();

        /** For each vector, where it ends and its multiple. */
        final SparseVector squares = new SparseVector();

        final IntStream.Builder rows = IntStream.builder();
        final SparseVector columns = new SparseVector();

        /** Adds a multiple of W'HW. */
        void addElement(NonlinearElement element, double multiple, double[] x) {
            double[] triangle = element.derivatives(2, x);
            List<SparseVector> transformation = element.function.transformation();
            for (int i = 0; i < transformation.size(); i++) {
                for (int j = 0; j < transformation.size(); j++) {
                    int row = Math.max(i, j);
                    double entry = triangle[row * (row + 1) / 2 + Math.min(i, j)];
                    if (entry != 0) {
                        addProduct(element.variables, transformation.get(i), transformation.get(j), multiple * entry);
                    }
                }
            }
        }

        private void addProduct(int[] variables, SparseVector left, SparseVector right, double multiple) {
            for (int a = 0; a < left.size(); a++) {
                for (int b = 0; b < right.size(); b++) {
                    rows.add(variables[left.index(a)]);
                    columns.add(variables[right.index(b)], multiple * left.value(a) * right.value(b));
                }
            }
        }
    }
}
