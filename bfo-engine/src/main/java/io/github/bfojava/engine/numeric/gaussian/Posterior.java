package io.github.bfojava.engine.numeric.gaussian;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Gaussian process that has seen some values. It predicts their heights on a {@link Warp}. */
public final class Posterior {
    /** The share of a variance that keeps the matrix definite where places nearly coincide. */
    private static final double NUGGET = 1e-9;

    private final Kernel kernel;
    private final Warp warp;
    private final double[][] places;
    private final double[][] images;
    private final double[] lengths;
    private final double[] heights;
    private final double[] noises;
    private final @Nullable Cholesky factor;
    private final double level;
    private final double[] whitened;

    /** The variance by which the kernel is multiplied, as the values suggest it. */
    private final double unit;

    /** The height at one place, without its ripple and noise. The arrays serve {@link #covariance}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Prediction(double mean, double variance, double[] image, double[] whitened) {}

    private Posterior(Kernel kernel, Warp warp, double[][] places, double[] values, double[] shares) {
        this.kernel = kernel;
        this.warp = warp;
        this.places = places;
        images = Arrays.stream(places).map(kernel::image).toArray(double[][]::new);
        lengths = Arrays.stream(images)
                .mapToDouble(image -> Vectors.dot(image, image))
                .toArray();
        heights = Arrays.stream(values).map(warp::of).toArray();
        noises = new double[values.length];
        Arrays.setAll(noises, i -> shares[i] > 0 ? shares[i] * noiseShare(heights[i]) : 0);
        double ripple = kernel.get(Setting.RIPPLE);
        double[][] matrix = new double[values.length][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = covariances(images[i], i + 1);
            matrix[i][i] += NUGGET * matrix[i][i] + ripple + noises[i];
        }
        factor = Cholesky.of(matrix);
        level = Arrays.stream(heights).sum() / heights.length;
        whitened = Arrays.stream(heights).map(height -> height - level).toArray();
        if (factor != null) {
            factor.forward(whitened);
        }
        unit = Vectors.dot(whitened, whitened) / whitened.length;
    }

    static Optional<Posterior> of(Kernel kernel, double[][] places, double[] values, double[] noises) {
        double least = Arrays.stream(values).min().orElse(0);
        double usualRise = Vectors.median(Arrays.stream(values)
                .map(value -> value - least)
                .filter(rise -> rise > 0)
                .toArray());
        return Optional.of(new Warp(least, usualRise * kernel.get(Setting.SHIFT)))
                .filter(warp -> warp.shift() > 0)
                .map(warp -> new Posterior(kernel, warp, places, values, noises))
                .filter(fit -> fit.factor != null && fit.unit > 0 && Double.isFinite(fit.unit));
    }

    public Warp warp() {
        return warp;
    }

    public List<Prediction> at(List<double[]> others) {
        double[][] own = others.stream().map(kernel::image).toArray(double[][]::new);
        double[][] rows = Arrays.stream(own)
                .map(image -> covariances(image, images.length))
                .toArray(double[][]::new);
        Objects.requireNonNull(factor).forward(rows);
        List<Prediction> predictions = new ArrayList<>();
        for (int c = 0; c < rows.length; c++) {
            double left = Math.max(NUGGET, kernel.between(own[c], own[c]) - Vectors.dot(rows[c], rows[c]));
            predictions.add(new Prediction(level + Vectors.dot(rows[c], whitened), unit * left, own[c], rows[c]));
        }
        return predictions;
    }

    /** The distance from a place to the nearest one with a value, as a root mean square over the coordinates. */
    public double gap(double[] place) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] other : places) {
            least = Math.min(least, Vectors.squaredDistance(place, other));
        }
        return Math.sqrt(least / place.length);
    }

    public double covariance(Prediction a, Prediction b) {
        return unit * (kernel.between(a.image(), b.image()) - Vectors.dot(a.whitened(), b.whitened()));
    }

    /** The variance of the ripples, which are too fine for the process but are there all the same. */
    public double ripple() {
        return unit * kernel.get(Setting.RIPPLE);
    }

    /** The variance of a value's noise at a height, if it was given as 1. */
    public double noiseAt(double height) {
        return unit * noiseShare(Math.max(0, height));
    }

    /** The warp flattens the noise of high values. */
    private double noiseShare(double height) {
        double slope = (1 + 1 / kernel.get(Setting.SHIFT)) * StrictMath.exp(-height);
        return kernel.get(Setting.NOISE) * slope * slope;
    }

    private double[] covariances(double[] image, int count) {
        double length = Vectors.dot(image, image);
        double[] row = Matrices.times(Arrays.copyOf(images, count), image);
        for (int i = 0; i < count; i++) {
            row[i] = kernel.between(row[i], length, lengths[i]);
        }
        return row;
    }

    /** The log-likelihood's gradient by the kernel's settings. */
    double[] slopes() {
        double[] alpha = Vectors.times(1 / Math.sqrt(unit), whitened);
        Objects.requireNonNull(factor).backward(alpha);
        double[] slopes = Likelihood.slopes(kernel, places, alpha, factor.inverse(), noises);
        // The shift moves each height, and the warp's Jacobian. That of the least value would draw it to 0.
        double[] shares =
                Arrays.stream(heights).map(height -> StrictMath.exp(-height)).toArray();
        double sum = Arrays.stream(shares).sum();
        double pull = Vectors.dot(alpha, shares) - Arrays.stream(alpha).sum() * sum / shares.length;
        slopes[Setting.SHIFT.index()] = 1 - sum - pull / Math.sqrt(unit);
        return slopes;
    }
}
