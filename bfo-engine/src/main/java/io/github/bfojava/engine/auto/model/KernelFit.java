package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.quadratic.Quadratic;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits y(z) = gᵀz + Σ λᵢ k(z, zᵢ) to values at the points zᵢ, with k = p² + ap³ + 0.3a²p⁴ and p = zᵀz'. With p² alone
 * this is Powell's least-change update. The higher powers stand for the Taylor remainder: they discount far points
 * smoothly, and allow more points than a quadratic has coefficients. All outputs share the factorization.
 */
final class KernelFit {
    /** A variance so large that the points cannot span the space. */
    static final double BLIND = 1e6;

    private final double[][] points;
    private final double[][] columns;
    private final double[] weights;
    private final Cholesky kernel;
    private final double[][] whitened;
    private final Cholesky information;
    private final double cubic;

    private KernelFit(
            double[][] points,
            double[][] columns,
            double[] weights,
            Cholesky kernel,
            double[][] whitened,
            Cholesky information,
            double cubic) {
        this.cubic = cubic;
        this.points = points;
        this.columns = columns;
        this.weights = weights;
        this.kernel = kernel;
        this.whitened = whitened;
        this.information = information;
    }

    /**
     * The fit to some points; null if it breaks down.
     *
     * @param changes for each output that may have outliers, by how much its values differ from the centre's
     * @param cubic the kernel's a
     * @param noise the deviation of the values, in units of the kernel's; 0 to interpolate
     */
    static @Nullable KernelFit of(
            double[][] points, List<double[]> changes, int dimension, double cubic, double noise) {
        double variance = noise * noise;
        double shared = 3 * variance;
        double quartic = quartic(cubic);
        int count = points.length;
        double[] weights = new double[count];
        double[] usualChanges = new double[count];
        for (int i = 0; i < count; i++) {
            double p = Vectors.dot(points[i], points[i]);
            double spread = Math.sqrt(p * p * (1 + p * (cubic + p * quartic)) + variance + shared);
            weights[i] = 1 / spread;
            usualChanges[i] = Math.sqrt(p) + spread;
        }
        double[] outliers = outliers(changes, usualChanges);
        double[][] columns = Matrices.transposed(points, dimension);
        double[][] matrix = new double[count][];
        double nugget = 2e-9;
        for (int i = 0; i < count; i++) {
            double[] row = Matrices.times(Arrays.copyOf(points, i + 1), points[i]);
            double weight = weights[i];
            for (int j = 0; j < i; j++) {
                double p = row[j];
                row[j] = (p * p * (1 + p * (cubic + p * quartic)) + shared) * weight * weights[j];
            }
            row[i] = 1 + nugget + outliers[i] * outliers[i];
            matrix[i] = row;
        }
        Cholesky kernel = Cholesky.of(matrix);
        if (kernel == null) {
            return null;
        }
        double[][] whitened = new double[dimension][];
        Arrays.setAll(whitened, k -> Vectors.product(columns[k], weights));
        kernel.forward(whitened);
        double[][] normal = Matrices.timesTransposed(whitened, whitened);
        for (int k = 0; k < dimension; k++) {
            normal[k][k] += 1e-8 + 1e-14 * normal[k][k];
        }
        Cholesky information = Cholesky.of(normal);
        return information == null
                ? null
                : new KernelFit(points, columns, weights, kernel, whitened, information, cubic);
    }

    /** For each point, by how far its steepest output exceeds a hundred times that output's median steepness. */
    private static double[] outliers(List<double[]> changes, double[] usualChanges) {
        double[] outliers = new double[usualChanges.length];
        for (double[] change : changes) {
            double[] steepness = new double[change.length];
            Arrays.setAll(steepness, i -> Math.abs(change[i]) / usualChanges[i]);
            double limit = 100 * Vectors.median(steepness);
            for (int i = 0; i < outliers.length && limit > 0; i++) {
                outliers[i] = Math.max(outliers[i], Math.min(1e100, steepness[i] / limit - 1));
            }
        }
        return outliers;
    }

    /** The fit to one output, as its quadratic part and its higher terms. */
    record Fitted(Quadratic quadratic, Remainder remainder) {}

    /** The fit to one output, whose Hessian is as near to the given one as the data allow. */
    Fitted to(double centreValue, double[] changes, double[][] prior) {
        double[] rest = new double[points.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = weights[i] * (changes[i] - Vectors.dot(Matrices.times(prior, points[i]), points[i]) / 2);
        }
        kernel.forward(rest);
        double[] gradient = information.solve(Matrices.times(whitened, rest));
        Vectors.add(rest, -1, Matrices.combine(gradient, whitened, rest.length));
        kernel.backward(rest);
        double[] lambda = Vectors.product(rest, weights);
        double[][] hessian = Matrices.zero(gradient.length, gradient.length);
        for (int k = 0; k < gradient.length; k++) {
            double[] sums = Matrices.times(Arrays.copyOf(columns, k + 1), Vectors.product(columns[k], lambda));
            for (int l = 0; l <= k; l++) {
                hessian[k][l] = prior[k][l] + 2 * sums[l];
                hessian[l][k] = hessian[k][l];
            }
        }
        return new Fitted(
                new Quadratic(centreValue, gradient, hessian),
                new Remainder(points, Vectors.times(0.92, lambda), cubic, quartic(cubic)));
    }

    private static double quartic(double cubic) {
        return 0.3 * cubic * cubic;
    }

    /** The unit vector along which the gradient is least certain. */
    double[] leastKnown(Rng rng) {
        return information.weakestDirection(rng.direction(columns.length));
    }

    /** The variance of the gradient along a unit vector, in units of the kernel's. */
    double variance(double[] direction) {
        return Vectors.dot(direction, information.solve(direction));
    }
}
