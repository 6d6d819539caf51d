package io.github.bfojava.engine.solvers.vxqr;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.Line;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The subspace phase. The values at a few points and at the midpoints of all their pairs fix a quadratic on the
 * points' affine hull, and a local line search goes towards its minimizer.
 */
final class Subspace {
    private final Incumbent incumbent;
    private final double[][] points;

    /** Entry (i, j) is the value at the midpoint of the points i and j. */
    private final double[][] values;

    private int size;

    Subspace(Incumbent incumbent, int capacity) {
        this.incumbent = incumbent;
        points = new double[capacity][];
        values = new double[capacity][capacity];
    }

    /** Adds the best point, in place of the worst if there is no room, and searches. */
    void step() {
        double value = Line.tamed(incumbent.value());
        if (IntStream.range(0, size).anyMatch(i -> values[i][i] <= value)) {
            return;
        }
        int newest = size < points.length ? size++ : worst();
        double[] base = incumbent.x();
        points[newest] = base;
        values[newest][newest] = value;
        int[] others = IntStream.range(0, size).filter(i -> i != newest).toArray();
        List<double[]> spans = Arrays.stream(others)
                .mapToObj(i -> Vectors.minus(points[i], base))
                .toList();
        List<Sample> midpoints = incumbent.tryAll(
                spans.stream().map(span -> Vectors.plus(base, 0.5, span)).toList());
        for (int k = 0; k < others.length; k++) {
            values[newest][others[k]] = Line.tamed(incumbent.meritOf(midpoints.get(k)));
            values[others[k]][newest] = values[newest][others[k]];
        }
        double[] weights = minimizer(newest, others);
        double[] step = Vectors.minus(base, incumbent.x());
        for (int k = 0; k < weights.length; k++) {
            Vectors.add(step, weights[k], spans.get(k));
        }
        incumbent.searchAlong(step);
    }

    private int worst() {
        int worst = 0;
        for (int i = 1; i < size; i++) {
            worst = values[i][i] > values[worst][worst] ? i : worst;
        }
        return worst;
    }

    /** The model's minimizer, as weights of the spans from point r to the others; zero if the model is not finite. */
    private double[] minimizer(int r, int[] others) {
        int count = others.length;
        DMatrixRMaj hessian = new DMatrixRMaj(count, count);
        DMatrixRMaj descent = new DMatrixRMaj(count, 1);
        for (int a = 0; a < count; a++) {
            int i = others[a];
            descent.set(a, 3 * (values[r][r] - values[r][i]) + (values[i][i] - values[r][i]));
            for (int b = 0; b < count; b++) {
                int j = others[b];
                hessian.set(a, b, 4 * ((values[i][j] - values[r][i]) - (values[r][j] - values[r][r])));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(count, 1);
        // Where the model is not convex, its diagonal grows until it is.
        for (double damping = 1e-12; damping < 1e3 && count > 0; damping *= 10) {
            DMatrixRMaj damped = hessian.copy();
            for (int a = 0; a < count; a++) {
                damped.add(a, a, damping * (Math.abs(hessian.get(a, a)) + Math.abs(descent.get(a))));
            }
            if (CommonOps_DDRM.solveSPD(damped, descent, weights) && Vectors.isFinite(weights.data)) {
                return weights.data;
            }
        }
        return new double[count];
    }
}
