package io.github.bfojava.report.internal.explain;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Regression with a {@link Kernel} that is fitted by its likelihood (Rasmussen and Williams 2006, 2.2 and 5.4). */
final class GaussianProcess {
    private static final int ITERATIONS = 25;

    /** Each parameter's step grows while its derivative keeps its sign, and shrinks when it turns (Rprop). */
    private static final double GROWTH = 1.3;

    private static final double LONGEST_STEP = 2;

    private final Kernel kernel;
    private final double[][] points;
    private final double[] values;
    private final Factored covariance;
    private final double[] weights;
    private final double mean;
    private final double deviation;

    private GaussianProcess(Kernel kernel, double[][] points, double[] values, Factored covariance) {
        this.kernel = kernel;
        this.points = points;
        this.values = values;
        this.covariance = covariance;
        mean = Vectors.mean(values);
        deviation = Math.sqrt(Vectors.variance(values));
        weights = covariance.solve(Vectors.of(values.length, this::standardized));
    }

    /** The values must not all be equal. */
    static GaussianProcess fit(List<Span> spans, double[][] points, double[] values) {
        GaussianProcess current = with(Kernel.initial(spans), points, values).orElseThrow();
        GaussianProcess best = current;
        double[] steps = new double[current.kernel.parameters()];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] slopes = current.likelihoodSlopes();
            for (int k = 0; k < steps.length; k++) {
                double length = steps[k] == 0 ? 1 : Math.abs(steps[k]) * (steps[k] * slopes[k] > 0 ? GROWTH : 0.5);
                steps[k] = Math.copySign(Math.min(LONGEST_STEP, length), slopes[k]);
            }
            current = with(current.kernel.moved(steps), points, values).orElse(best);
            best = current.logLikelihood() > best.logLikelihood() ? current : best;
        }
        return best;
    }

    private static Optional<GaussianProcess> with(Kernel kernel, double[][] points, double[] values) {
        return Factored.of(
                        points.length, (j, k) -> kernel.between(points[j], points[k]) + (j == k ? kernel.noise() : 0))
                .map(covariance -> new GaussianProcess(kernel, points, values, covariance));
    }

    double predict(double[] point) {
        double sum = 0;
        for (int k = 0; k < points.length; k++) {
            sum += weights[k] * kernel.between(point, points[k]);
        }
        return mean + deviation * sum;
    }

    /** The standard deviation of the difference between the predictions at two points. */
    double doubt(double[] a, double[] b) {
        double[] known = covariance.whiten(
                Vectors.of(points.length, k -> kernel.between(a, points[k]) - kernel.between(b, points[k])));
        double prior = kernel.between(a, a) + kernel.between(b, b) - 2 * kernel.between(a, b);
        return deviation * Math.sqrt(Math.max(0, prior - Vectors.dot(known, known)));
    }

    /** The standard deviation of what the model takes for noise. */
    double noise() {
        return deviation * Math.sqrt(kernel.noise());
    }

    /** The share of the variance that is predicted when each value in turn is left out (equation 5.12). */
    double skill() {
        DMatrixRMaj inverse = covariance.inverse();
        double[] misses = Vectors.of(points.length, k -> weights[k] / inverse.get(k, k));
        return 1 - Vectors.dot(misses, misses) / misses.length;
    }

    private double standardized(int k) {
        return (values[k] - mean) / deviation;
    }

    private double logLikelihood() {
        return -(Vectors.dot(weights, Vectors.of(values.length, this::standardized)) + covariance.logDeterminant()) / 2;
    }

    /** Equation 5.9, over one triangle. */
    private double[] likelihoodSlopes() {
        DMatrixRMaj inverse = covariance.inverse();
        double[] slopes = new double[kernel.parameters()];
        for (int j = 0; j < points.length; j++) {
            for (int k = 0; k <= j; k++) {
                double factor = (weights[j] * weights[k] - inverse.get(j, k)) / (j == k ? 2 : 1);
                kernel.addDerivatives(points[j], points[k], j == k, factor, slopes);
            }
        }
        return slopes;
    }
}
