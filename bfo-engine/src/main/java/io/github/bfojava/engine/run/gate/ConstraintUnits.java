package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The constraints as solvers see them: inequalities, with two for the sides of an equality's tolerance. Each has a unit
 * of its own, so that no solver depends on the user's: its largest size up to its first violation. All earlier points
 * have met the constraint, so their violations stay comparable.
 */
public final class ConstraintUnits {
    private final double[] units;
    private final boolean[] settled;

    private final List<Constraint> declared;
    private final double[] widths;

    ConstraintUnits(List<Constraint> declared) {
        this.declared = declared;
        widths = declared.stream()
                .flatMapToDouble(each -> each.isEquality()
                        ? DoubleStream.of(2 * each.tolerance(), 2 * each.tolerance())
                        : DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        units = new double[widths.length];
        settled = new boolean[widths.length];
    }

    /** How far a point can lie inside an inequality: the width of an equality's tolerance, and else without end. */
    public double width(int j) {
        return widths[j];
    }

    public boolean hasEqualities() {
        return widths.length > declared.size();
    }

    /** The inequalities for a user's values. */
    double[] inequalities(double[] values) {
        if (widths.length == declared.size() || values.length != declared.size()) {
            return values;
        }
        double[] sides = new double[widths.length];
        for (int j = 0, k = 0; j < values.length; j++) {
            Constraint constraint = declared.get(j);
            sides[k++] = values[j] - constraint.tolerance();
            if (constraint.isEquality()) {
                sides[k++] = -values[j] - constraint.tolerance();
            }
        }
        return sides;
    }

    /** The constraint values in these units. */
    public double[] scaled(double[] constraints) {
        double[] scaled = new double[constraints.length];
        // A violation must not round to 0.
        Arrays.setAll(
                scaled,
                j -> constraints[j] > 0
                        ? Math.max(Double.MIN_VALUE, constraints[j] / units[j])
                        : constraints[j] / Math.max(Double.MIN_VALUE, units[j]));
        return scaled;
    }

    /** Takes note of the values of a success, and gives the sum of those above 0. */
    double violation(double[] constraints) {
        for (int j = 0; j < constraints.length; j++) {
            if (!settled[j] && Double.isFinite(constraints[j])) {
                units[j] = Math.max(units[j], Math.abs(constraints[j]));
                settled[j] = constraints[j] > 0;
            }
        }
        return Arrays.stream(scaled(constraints)).filter(value -> value > 0).sum();
    }
}
