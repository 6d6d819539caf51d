package io.github.bfojava.engine.auto.rough;

import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Nelder and Mead's search, with the coefficients that Gao and Han (2012) adapted to the dimension. */
public final class Simplex {
    private static final Comparator<Sample> BEST_FIRST =
            Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value);

    private final Slice slice;
    private final int n;
    private final List<Sample> vertices = new ArrayList<>();

    /** Evaluates a simplex whose edges are a multiple of the metric's axes. */
    public Simplex(Slice slice, Sample start, Metric metric, double size) {
        this.slice = slice;
        n = slice.dimension();
        double[] x = slice.of(start);
        List<double[]> corners = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            double[] forward = Vectors.plus(x, size, metric.axis(j));
            corners.add(
                    Arrays.equals(forward, slice.box().clip(forward))
                            ? forward
                            : Vectors.plus(x, -size, metric.axis(j)));
        }
        vertices.add(start);
        vertices.addAll(slice.evaluateAll(corners));
        vertices.sort(BEST_FIRST);
    }

    /** The best sample when 5n moves have gained next to nothing. */
    public Sample run() {
        double record = vertices.get(0).value();
        for (int idle = 0; idle < 5 * n; idle++) {
            move();
            vertices.sort(BEST_FIRST);
            if (vertices.get(0).value() < record - 1e-7 * Math.abs(record)) {
                record = vertices.get(0).value();
                idle = 0;
            }
        }
        return vertices.get(0);
    }

    private void move() {
        double size = Math.max(2, n);
        double[] centroid = new double[n];
        vertices.subList(0, n).forEach(vertex -> Vectors.add(centroid, 1.0 / n, slice.of(vertex)));
        Sample worst = vertices.get(n);
        double[] away = Vectors.minus(centroid, slice.of(worst));
        Sample reflected = slice.evaluate(Vectors.plus(centroid, 1, away));
        if (reflected.isBetterThan(vertices.get(0))) {
            Sample expanded = slice.evaluate(Vectors.plus(centroid, 1 + 2 / size, away));
            vertices.set(n, expanded.isBetterThan(reflected) ? expanded : reflected);
        } else if (reflected.isBetterThan(vertices.get(n - 1))) {
            vertices.set(n, reflected);
        } else {
            boolean outside = reflected.isBetterThan(worst);
            Sample contracted = slice.evaluate(Vectors.plus(centroid, (outside ? 1 : -1) * (0.75 - 0.5 / size), away));
            if (outside ? !reflected.isBetterThan(contracted) : contracted.isBetterThan(worst)) {
                vertices.set(n, contracted);
            } else {
                shrink(1 - 1 / size);
            }
        }
    }

    private void shrink(double factor) {
        double[] x = slice.of(vertices.get(0));
        List<Sample> others = vertices.subList(1, n + 1);
        List<Sample> closer = slice.evaluateAll(others.stream()
                .map(vertex -> Vectors.plus(x, factor, Vectors.minus(slice.of(vertex), x)))
                .toList());
        others.clear();
        vertices.addAll(closer);
    }
}
