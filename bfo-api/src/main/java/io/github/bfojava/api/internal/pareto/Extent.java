package io.github.bfojava.api.internal.pareto;

import java.util.Arrays;
import java.util.List;

/** The range of each objective over some points. Shares of it do not depend on the objectives' units or offsets. */
public final class Extent {
    /** Beyond the worst values by a tenth of the range, the ends of a front count too. */
    private static final double REFERENCE = 1.1;

    private final double[] least;
    private final double[] most;

    private Extent(double[] least, double[] most) {
        this.least = least;
        this.most = most;
    }

    /** The extent of one point or more. */
    public static Extent of(List<double[]> points) {
        double[] least = points.getFirst().clone();
        double[] most = least.clone();
        for (double[] point : points) {
            for (int k = 0; k < point.length; k++) {
                least[k] = Math.min(least[k], point[k]);
                most[k] = Math.max(most[k], point[k]);
            }
        }
        return new Extent(least, most);
    }

    /** The hypervolume that some points add to others, in {@link #shares}, up to a little beyond the worst values. */
    public double gain(List<double[]> points, List<double[]> others) {
        double[] reference = new double[least.length];
        Arrays.fill(reference, REFERENCE);
        return Hypervolume.gain(
                points.stream().map(this::shares).toList(),
                others.stream().map(this::shares).toList(),
                reference);
    }

    /** Each value as a share of its range: 0 at the least and 1 at the most. Beyond an empty range it is infinite. */
    public double[] shares(double[] point) {
        double[] shares = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            if (most[k] > least[k]) {
                // Halves cannot overflow.
                shares[k] = (point[k] / 2 - least[k] / 2) / (most[k] / 2 - least[k] / 2);
            } else {
                shares[k] = point[k] > most[k] ? Double.POSITIVE_INFINITY : 0;
            }
        }
        return shares;
    }
}
