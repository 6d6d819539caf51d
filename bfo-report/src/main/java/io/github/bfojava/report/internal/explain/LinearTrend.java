package io.github.bfojava.report.internal.explain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** A plane through values in the unit ball by generalized least squares, whose errors are curvature and noise. */
final class LinearTrend {
    /** The variance of the terms of third order over that of the second, at the edge of the ball. */
    private static final double THIRD_ORDER = 0.01;

    /** Along a direction in which the points spread less than this, the slope is unknown. */
    private static final double RIDGE = 1e-7;

    private final Factored errors;
    private final int n;

    /** The whitened rows (point, 1), and below them those of the ridge, as Q R. */
    private final DMatrixRMaj q;

    private final DMatrixRMaj r;

    /** The slopes, and the variance that a unit of {@link #leverage} stands for. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Estimate(double[] slopes, double variance) {}

    private LinearTrend(double[][] points, Factored errors) {
        this.errors = errors;
        n = points[0].length;
        DMatrixRMaj design = new DMatrixRMaj(points.length + n, n + 1);
        for (int i = 0; i <= n; i++) {
            int column = i;
            double[] white = errors.whiten(Vectors.of(points.length, k -> column < n ? points[k][column] : 1));
            for (int k = 0; k < white.length; k++) {
                design.set(k, i, white[k]);
            }
            if (i < n) {
                design.set(points.length + i, i, RIDGE);
            }
        }
        QRDecomposition<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.qr();
        decomposition.decompose(design);
        q = decomposition.getQ(null, true);
        r = decomposition.getR(null, true);
    }

    /** The noise is given as a variance over that of the curvature. */
    static Optional<LinearTrend> of(double[][] points, double noise) {
        return Factored.of(points.length, (j, k) -> {
                    double product = Vectors.dot(points[j], points[k]);
                    double curvature = product * product * (1 + THIRD_ORDER * product);
                    return (curvature + (j == k ? noise : 0)) / (1 + noise);
                })
                .map(errors -> new LinearTrend(points, errors));
    }

    /** Two more than a plane needs, so that its errors show. */
    static int leastPoints(int variables) {
        return variables + 3;
    }

    Estimate estimate(double[] values) {
        double[] white = errors.whiten(Vectors.of(values.length, k -> values[k] - values[0]));
        DMatrixRMaj rest = DMatrixRMaj.wrap(q.numRows, 1, Arrays.copyOf(white, q.numRows));
        DMatrixRMaj along = CommonOps_DDRM.multTransA(q, rest, null);
        CommonOps_DDRM.multAdd(-1, q, along, rest);
        TriangularSolver_DDRM.solveU(r.data, along.data, n + 1);
        double rounding = Math.ulp(Arrays.stream(values).map(Math::abs).max().orElseThrow());
        // That of Student's distribution, which is wide when few points are to spare.
        double variance = Vectors.dot(rest.data, rest.data) / Math.max(0.5, spare() - 2);
        return new Estimate(Arrays.copyOf(along.data, n), Math.max(Double.MIN_NORMAL, variance + rounding * rounding));
    }

    /** The variance of the slope along a direction, for errors of variance 1. */
    double leverage(double[] direction) {
        double[] solved = Arrays.copyOf(direction, n + 1);
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j < i; j++) {
                solved[i] -= r.get(j, i) * solved[j];
            }
            solved[i] /= r.get(i, i);
        }
        return Vectors.dot(solved, solved);
    }

    /** Minus twice the logarithm of the restricted likelihood, but for a constant. */
    double deviance(double[] values) {
        return spare() * Math.log(estimate(values).variance())
                + errors.logDeterminant()
                + IntStream.rangeClosed(0, n)
                        .mapToDouble(i -> 2 * Math.log(Math.abs(r.get(i, i))))
                        .sum();
    }

    private int spare() {
        return q.numRows - n - (n + 1);
    }
}
