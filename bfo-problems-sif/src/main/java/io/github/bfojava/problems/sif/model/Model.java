package io.github.bfojava.problems.sif.model;

import io.github.bfojava.api.Variable;
import java.util.List;

/**
 * A decoded problem.
 *
 * @param start the file's starting point, which may lie outside the bounds
 * @param objective the groups whose sum is minimized
 */
public record Model(List<Variable> variables, List<Double> start, List<Term> objective, List<Inequality> constraints) {
    /** The constraint {@code sign * term - limit <= 0}. */
    public record Inequality(Term term, double sign, double limit) {
        /** The left side. */
        public double value(double[] x) {
            return sign * term.value(x) - limit;
        }
    }
}
