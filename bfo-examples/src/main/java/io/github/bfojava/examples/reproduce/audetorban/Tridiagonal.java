package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** The model γh₁ + ½hᵀTh for a tridiagonal T that grows by a row at a time. */
final class Tridiagonal {
    private static final int MOST_SHIFTS = 60;

    private final double gamma;
    private final double[] diagonal;
    private final double[] below;
    private int size;
    private double bound;

    Tridiagonal(double gamma, int capacity) {
        this.gamma = gamma;
        diagonal = new double[capacity];
        below = new double[capacity];
    }

    /** Adds a diagonal entry, with the entry that will lie below it. */
    void append(double alpha, double beta) {
        bound = Math.max(bound, Math.abs(alpha) + beta + (size > 0 ? below[size - 1] : 0));
        diagonal[size] = alpha;
        below[size++] = beta;
    }

    double value(double[] h) {
        double value = gamma * h[0];
        for (int i = 0; i < size; i++) {
            value += h[i] * (diagonal[i] * h[i] / 2 + (i + 1 < size ? below[i] * h[i + 1] : 0));
        }
        return value;
    }

    /** Finds the shift λ with ‖h(λ)‖ = radius by Moré and Sorensen's Newton iteration, guarded by bisection. */
    double[] minimizer(double radius) {
        double low = 0;
        double high = gamma / radius + bound;
        double shift = 0;
        double[] inside = new double[size];
        for (int attempt = 0; attempt < MOST_SHIFTS; attempt++) {
            double[] pivots = pivots(shift);
            double newton = Double.NaN;
            if (pivots == null) {
                low = shift;
            } else {
                double[] h = solve(pivots, Vectors.with(new double[size], 0, -gamma));
                double length = Vectors.norm(h);
                if ((shift == 0 && length <= radius) || Math.abs(length - radius) <= 1e-8 * radius) {
                    return h;
                }
                inside = length < radius ? h : inside;
                high = length < radius ? shift : high;
                low = length < radius ? low : shift;
                newton = shift + (length / radius - 1) * length * length / Vectors.dot(h, solve(pivots, h));
            }
            shift = newton > low && newton <= high ? newton : (low + high) / 2;
        }
        return inside;
    }

    /** The D of T + λI = LDLᵀ; null unless it is positive. */
    private double @Nullable [] pivots(double shift) {
        double[] pivots = new double[size];
        for (int i = 0; i < size; i++) {
            pivots[i] = diagonal[i] + shift - (i > 0 ? below[i - 1] * below[i - 1] / pivots[i - 1] : 0);
            if (!(pivots[i] > 0)) {
                return null;
            }
        }
        return pivots;
    }

    private double[] solve(double[] pivots, double[] right) {
        double[] h = right.clone();
        for (int i = 1; i < size; i++) {
            h[i] -= below[i - 1] / pivots[i - 1] * h[i - 1];
        }
        for (int i = size - 1; i >= 0; i--) {
            h[i] = (h[i] - (i + 1 < size ? below[i] * h[i + 1] : 0)) / pivots[i];
        }
        return h;
    }
}
