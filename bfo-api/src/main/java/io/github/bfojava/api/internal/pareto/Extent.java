package io.github.bfojava.api.internal.pareto;

import java.util.List;

/** The range of each objective over some points. Shares of it do not depend on the objectives' units or offsets. */
public final class Extent {
    private final double[] least;
    private final double[] most;

    private Extent(double[] least, double[] most) {
        this.least = least;
        this.most = most;
    }

    /** The extent of one point or more. */
    public static Extent of(List<double[]> points) {
        double[] least = points.get(0).clone();
        double[] most = least.clone();
        for (double[] point : points) {
            for (int k = 0; k < point.length; k++) {
                least[k] = Math.min(least[k], point[k]);
                most[k] = Math.max(most[k], point[k]);
            }
        }
        return new Extent(least, most);
    }

    /** Each value as a share of its range: 0 at the least, 1 at the most, and 0 where those are equal. */
    public double[] shares(double[] point) {
        double[] shares = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            // Halves cannot overflow.
            shares[k] = most[k] > least[k] ? (point[k] / 2 - least[k] / 2) / (most[k] / 2 - least[k] / 2) : 0;
        }
        return shares;
    }
}
