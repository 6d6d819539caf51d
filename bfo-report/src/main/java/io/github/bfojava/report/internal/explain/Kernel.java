package io.github.bfojava.report.internal.explain;

import java.util.Arrays;
import java.util.List;

/**
 * How alike the objective is at two points: a term for each variable alone, and a Matérn 5/2 term for all together.
 * Each variable has a weight in both, which is near 0 if it has no effect.
 */
final class Kernel {
    private static final double LEAST_LOG = Math.log(1e-8);
    private static final double MOST_LOG = Math.log(100);

    private final Span[] spans;
    private final int n;

    /** The n weights alone, the n weights together, the size of the joint term, and the variance of the noise. */
    private final double[] weights;

    private Kernel(Span[] spans, double[] weights) {
        this.spans = spans;
        this.weights = weights;
        n = spans.length;
    }

    /** A start for values with variance 1, in which all variables count alike. */
    static Kernel initial(List<Span> spans) {
        int n = spans.size();
        double[] weights = new double[2 * n + 2];
        Arrays.fill(weights, 1.0 / n);
        weights[2 * n] = 1;
        weights[2 * n + 1] = 1e-2;
        return new Kernel(spans.toArray(Span[]::new), weights);
    }

    int parameters() {
        return weights.length;
    }

    /** This kernel after steps in the logarithms of its parameters. */
    Kernel moved(double[] steps) {
        double[] moved = new double[weights.length];
        Arrays.setAll(moved, k -> Math.exp(Math.clamp(Math.log(weights[k]) + steps[k], LEAST_LOG, MOST_LOG)));
        return new Kernel(spans, moved);
    }

    double noise() {
        return weights[2 * n + 1];
    }

    /** The covariance, without noise. */
    double between(double[] a, double[] b) {
        double alone = 0;
        double together = 0;
        for (int i = 0; i < n; i++) {
            double square = spans[i].squaredDistance(a[i], b[i]);
            alone += weights[i] / (1 + square);
            together += weights[n + i] * square;
        }
        double r = Math.sqrt(5 * together);
        return alone + weights[2 * n] * (1 + r + r * r / 3) * Math.exp(-r);
    }

    /** Adds a multiple of the derivatives of a covariance by the logarithms of the parameters. */
    void addDerivatives(double[] a, double[] b, boolean withNoise, double factor, double[] sums) {
        double together = 0;
        for (int i = 0; i < n; i++) {
            together += weights[n + i] * spans[i].squaredDistance(a[i], b[i]);
        }
        double r = Math.sqrt(5 * together);
        double decay = factor * weights[2 * n] * Math.exp(-r);
        for (int i = 0; i < n; i++) {
            double square = spans[i].squaredDistance(a[i], b[i]);
            sums[i] += factor * weights[i] / (1 + square);
            sums[n + i] -= decay * (1 + r) * 5 / 6 * weights[n + i] * square;
        }
        sums[2 * n] += decay * (1 + r + r * r / 3);
        sums[2 * n + 1] += withNoise ? factor * noise() : 0;
    }
}
