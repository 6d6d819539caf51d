package io.github.bfojava.engine.search.planes;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A sample with its gradient by forward differences. */
final class Plane {
    // The root of the rounding error, times a coordinate's size, which is at least a share of its scale.
    private static final double WIDTH = 1e-8;
    private static final double LEAST_SIZE = 0.3;

    private final Sample sample;
    private final double[] x;
    private final double[] gradient;

    private Plane(Sample sample, double[] x, double[] gradient) {
        this.sample = sample;
        this.x = x;
        this.gradient = gradient;
    }

    /** Pays n evaluations for the gradient at a sample. Empty if a difference fails on both sides. */
    static Optional<Plane> at(Slice slice, Sample sample, Metric metric) {
        double[] x = slice.of(sample);
        double[] steps = new double[x.length];
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            double step = difference(x, k, metric);
            steps[k] = slice.box().contains(k, x[k] + step) ? step : -step;
            points.add(Vectors.with(x, k, x[k] + steps[k]));
        }
        List<Sample> beside = slice.evaluateAll(points);
        double[] gradient = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            Sample other =
                    beside.get(k).succeeded() ? beside.get(k) : slice.evaluate(Vectors.with(x, k, x[k] - steps[k]));
            gradient[k] = (other.value() - sample.value()) / (slice.of(other)[k] - x[k]);
        }
        return Vectors.isFinite(gradient) ? Optional.of(new Plane(sample, x, gradient)) : Optional.empty();
    }

    /** The length of the difference in one coordinate. */
    static double difference(double[] x, int k, Metric metric) {
        return WIDTH * Math.max(Math.abs(x[k]), LEAST_SIZE * metric.scale(k));
    }

    Sample sample() {
        return sample;
    }

    double[] x() {
        return x;
    }

    double[] gradient() {
        return gradient;
    }
}
