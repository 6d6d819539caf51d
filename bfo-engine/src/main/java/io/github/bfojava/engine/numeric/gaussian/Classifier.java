package io.github.bfojava.engine.numeric.gaussian;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;

/**
 * A Gaussian process that is seen only through its signs, fitted by expectation propagation (Rasmussen and Williams,
 * section 3.6). It is positive where a point is bad.
 */
public final class Classifier {
    private static final int SWEEPS = 4;
    /** So many deviations on the wrong side, the normal tail would underflow. */
    private static final double FAR_TAIL = 25;

    private final double[] precisions;
    private final double[] shifts;
    private final double[] means;
    private final double[][] covariance;
    private final double[] blamed;

    private Classifier(double[][] kernel) {
        int count = kernel.length;
        covariance = Matrices.times(1, kernel);
        precisions = new double[count];
        shifts = new double[count];
        means = new double[count];
        blamed = new double[count];
    }

    /**
     * Fits the signs.
     *
     * @param blur the variance of a point's own departure from the process
     * @param scatter the chance that a point on the good side is bad all the same
     */
    public static Classifier of(double[][] kernel, double blur, boolean[] bad, double scatter) {
        Classifier classifier = new Classifier(kernel);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < bad.length; i++) {
                classifier.update(i, bad[i] ? 1 : -1, blur, bad[i] ? scatter : 0);
            }
        }
        return classifier;
    }

    /** The mean at a point is the sum of its kernel values with these weights. */
    public double[] weights() {
        return Vectors.minus(shifts, Vectors.product(precisions, means));
    }

    /** By how much the signs have lowered the covariances of some quantities, given those with the points. */
    public double[][] explained(double[][] covariances) {
        double[][] rest = new double[covariances.length][];
        double[][] weighted = new double[covariances.length][];
        Arrays.setAll(weighted, k -> Vectors.product(precisions, covariances[k]));
        Arrays.setAll(rest, k -> Vectors.minus(covariances[k], Matrices.times(covariance, weighted[k])));
        return Matrices.timesTransposed(weighted, rest);
    }

    /** The chance that a bad point lies on the bad side, rather than being one of the scattered. */
    public double blame(int i) {
        return blamed[i];
    }

    private void update(int i, int sign, double blur, double scatter) {
        double own = covariance[i][i];
        double variance = 1 / (1 / own - precisions[i]);
        if (!(variance > 0 && variance < Double.POSITIVE_INFINITY)) {
            return;
        }
        double mean = variance * (means[i] / own - shifts[i]);
        double spread = Math.sqrt(variance + blur);
        double z = Math.max(-FAR_TAIL, sign * mean / spread);
        double side = Normal.below(z);
        double chance = scatter + (1 - scatter) * side;
        blamed[i] = side / chance;
        double pull = (1 - scatter) * Normal.density(z) / chance;
        double newMean = mean + sign * variance * pull / spread;
        // A scattered point could widen the posterior, which would leave the matrix indefinite.
        double narrowing = Math.max(0, variance * pull * (z + pull) / (spread * spread));
        double precision = narrowing / (1 - narrowing) / variance;
        double shift = newMean * (1 / variance + precision) - mean / variance;
        double change = precision - precisions[i];
        double[] column = covariance[i].clone();
        Vectors.add(means, (shift - shifts[i] - change * means[i]) / (1 + change * own), column);
        Matrices.addOuter(covariance, -change / (1 + change * own), column, column);
        precisions[i] = precision;
        shifts[i] = shift;
    }
}
