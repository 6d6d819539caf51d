package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits y(z) = gᵀz + Σ λᵢ k(z, zᵢ) to values at the points zᵢ, with k = p² + ap³ + 0.3a²p⁴ and p = zᵀz'. With p² alone
 * this is Powell's least-change update. The higher powers stand for the Taylor remainder: they discount far points
 * smoothly, and allow more points than a quadratic has coefficients. All outputs share the factorization.
 */
public final class KernelFit {
    /** A variance so large that the points cannot span the space. */
    public static final double BLIND = 1e6;

    // A centre is a lucky draw, so its error is larger than that of other values.
    private static final int CENTRE_VARIANCE = 3;

    // These keep both factorizations definite where points nearly coincide or span too little.
    private static final double NUGGET = 2e-9;
    private static final double RIDGE = 1e-8;
    private static final double RELATIVE_RIDGE = 1e-14;

    // A point is discounted beyond this multiple of the median steepness, but never to overflow.
    private static final int OUTLIER = 100;
    private static final double WILDEST = 1e100;

    // The share of the higher terms that a step believes, and the kernel's factor on a²p⁴.
    private static final double REMAINDER_TRUST = 0.92;
    private static final double QUARTIC = 0.3;

    /** What is known beforehand counts so many times more than all the points. */
    private static final double CERTAINTY = 1e2;

    private final double[][] points;
    private final double[][] columns;
    private final double[] weights;
    private final Cholesky kernel;
    private final double[][] whitened;
    private final Cholesky information;
    private final double cubic;

    /** The variance that all changes share, since they are taken from one noisy value at the centre. */
    private final double shared;

    private KernelFit(
            double[][] points,
            double[][] columns,
            double[] weights,
            Cholesky kernel,
            double[][] whitened,
            Cholesky information,
            double cubic,
            double shared) {
        this.cubic = cubic;
        this.shared = shared;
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
     * @param normals unit vectors along which no point can move, so that the gradient is 0 and needs no data
     * @param cubic the kernel's a
     * @param noise the deviation of the values, in units of the kernel's; 0 to interpolate
     */
    public static @Nullable KernelFit of(
            double[][] points,
            List<double[]> changes,
            List<double[]> normals,
            int dimension,
            double cubic,
            double noise) {
        double variance = noise * noise;
        double shared = CENTRE_VARIANCE * variance;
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
        double nugget = NUGGET;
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
            normal[k][k] += RIDGE + RELATIVE_RIDGE * normal[k][k];
        }
        double certain = normals.isEmpty() ? 0 : CERTAINTY * (1 + Matrices.norm(normal));
        normals.forEach(direction -> Matrices.addOuter(normal, certain, direction, direction));
        Cholesky information = Cholesky.of(normal);
        return information == null
                ? null
                : new KernelFit(points, columns, weights, kernel, whitened, information, cubic, shared);
    }

    /** For each point, by how far its steepest output exceeds a hundred times that output's median steepness. */
    private static double[] outliers(List<double[]> changes, double[] usualChanges) {
        double[] outliers = new double[usualChanges.length];
        for (double[] change : changes) {
            double[] steepness = new double[change.length];
            Arrays.setAll(steepness, i -> Math.abs(change[i]) / usualChanges[i]);
            double limit = OUTLIER * Vectors.median(steepness);
            for (int i = 0; i < outliers.length && limit > 0; i++) {
                outliers[i] = Math.max(outliers[i], Math.min(WILDEST, steepness[i] / limit - 1));
            }
        }
        return outliers;
    }

    /** The fit to one output: its quadratic part, its higher terms, and what the noise has taken off the centre. */
    public record Fitted(Quadratic quadratic, Remainder remainder, double centreError) {}

    /** The fit to one output, whose Hessian is as near to the given one as the data allow. */
    public Fitted to(double centreValue, double[] changes, double[][] prior) {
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
                new Remainder(points, Vectors.times(REMAINDER_TRUST, lambda), cubic, quartic(cubic)),
                shared * Arrays.stream(lambda).sum());
    }

    private static double quartic(double cubic) {
        return QUARTIC * cubic * cubic;
    }

    /** The unit vector along which the gradient is least certain. */
    public double[] leastKnown(Rng rng) {
        return information.weakestDirection(rng.direction(columns.length));
    }

    /** The variance of the gradient along a unit vector, in units of the kernel's. */
    public double variance(double[] direction) {
        return Vectors.dot(direction, information.solve(direction));
    }
}
