package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The minimizer of a quadratic in a ball around 0, by Moré and Sorensen's iteration on the multiplier (1983). */
public final class BallStep {
    /** The relative error in the length of a step on the boundary. */
    private static final double ACCURACY = 1e-3;

    private static final int MOST_ITERATIONS = 50;
    /** The relative width at which the bracket of the multiplier has closed, as it does in the hard case. */
    private static final double CLOSED = 1e-6;

    private final double[] z;
    private final double multiplier;

    private BallStep(double[] z, double multiplier) {
        this.z = z;
        this.multiplier = multiplier;
    }

    public static BallStep of(Quadratic q, double radius) {
        double[] downhill = Vectors.times(-1, q.gradient());
        double size = Matrices.norm(q.hessian());
        double slope = Vectors.norm(downhill) / radius;
        double low = Math.max(0, slope - size);
        double high = 1.001 * (slope + size);
        BallStep inside = new BallStep(new double[downhill.length], 0);
        Cholesky insideFactor = null;
        double shift = low;
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && Double.isFinite(high) && high - low > CLOSED * high;
                iteration++) {
            Cholesky factor = shifted(q.hessian(), shift);
            double next = Double.NaN;
            if (factor == null) {
                low = shift;
            } else {
                double[] z = factor.solve(downhill);
                double length = Vectors.norm(z);
                if (Math.abs(length - radius) <= ACCURACY * radius || (shift == 0 && length < radius)) {
                    return new BallStep(Vectors.times(Math.min(1, radius / length), z), shift);
                }
                if (length < radius) {
                    high = shift;
                    inside = new BallStep(z, shift);
                    insideFactor = factor;
                } else {
                    low = shift;
                }
                double[] w = z.clone();
                factor.forward(w);
                next = shift + length * length / Vectors.dot(w, w) * (length - radius) / radius;
            }
            shift = next > low && next < high ? next : Math.max(Math.sqrt(low * high), low + 0.01 * (high - low));
        }
        return insideFactor == null ? inside : inside.extended(q, insideFactor, radius);
    }

    public double[] z() {
        return z;
    }

    /** The μ for which (H + μI)z = -g. */
    public double multiplier() {
        return multiplier;
    }

    /** The hard case: the gradient has no part along the lowest curvature, so go along that to the boundary. */
    private BallStep extended(Quadratic q, Cholesky factor, double radius) {
        double[] direction = factor.weakestDirection(new Rng(0).direction(z.length));
        double along = Vectors.dot(z, direction);
        double root = Math.sqrt(along * along + radius * radius - Vectors.dot(z, z));
        double[] end = Vectors.plus(z, (along < 0 ? -root : root) - along, direction);
        return q.changeAt(end) < q.changeAt(z) ? new BallStep(end, multiplier) : this;
    }

    private static @Nullable Cholesky shifted(double[][] hessian, double shift) {
        double[][] matrix = new double[hessian.length][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = Arrays.copyOf(hessian[i], i + 1);
            matrix[i][i] += shift;
        }
        return Cholesky.of(matrix);
    }
}
