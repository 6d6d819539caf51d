package io.github.bfojava.problems.sif.model;

import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;

/**
 * A decoded problem.
 *
 * @param start the file's starting point, which may lie outside the bounds
 * @param objective the groups whose sum is minimized
 * @param equalities the groups that must be 0
 */
public record Model(
        List<Variable> variables,
        List<Double> start,
        List<Term> objective,
        List<Inequality> inequalities,
        List<Term> equalities) {
    /** Whether there are equations, and no objective that depends on a variable. */
    public boolean isSystem() {
        return !equalities.isEmpty() && objective.stream().allMatch(term -> term.parts() == 0);
    }

    /** The values of the inequalities, and then those of the equalities. */
    public double[] constraints(double[] x) {
        double[] values = new double[inequalities.size() + equalities.size()];
        int count = inequalities.size();
        Arrays.setAll(
                values,
                j -> j < count
                        ? inequalities.get(j).value(x)
                        : equalities.get(j - count).value(x));
        return values;
    }

    /** The constraint {@code sign * term - limit <= 0}. */
    public record Inequality(Term term, double sign, double limit) {
        double value(double[] x) {
            return sign * term.value(x) - limit;
        }
    }
}
