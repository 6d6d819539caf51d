package io.github.bfojava.engine.run.gate;

import java.util.Arrays;

/**
 * A unit for each constraint, so that no solver depends on the user's. It is the constraint's largest size up to its
 * first violation. All earlier points have met the constraint, so their violations stay comparable.
 */
public final class ConstraintUnits {
    private final double[] units;
    private final boolean[] settled;

    ConstraintUnits(int count) {
        units = new double[count];
        settled = new boolean[count];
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
