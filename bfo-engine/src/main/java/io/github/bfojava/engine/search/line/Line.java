package io.github.bfojava.engine.search.line;

import java.util.Arrays;

/** The values known on the line origin + t · direction, in the order of the steps t. The origin has t = 0. */
public final class Line {
    /** Larger values are taken by their logarithm, so that their differences stay finite. */
    private static final double HUGE = 1e100;

    private final double[] origin;
    private final Direction direction;
    private double[] steps = new double[8];
    private double[] values = new double[8];
    private int size = 1;
    private int best;

    public Line(double[] origin, double value, Direction direction) {
        this.origin = origin;
        this.direction = direction;
        values[0] = tamed(value);
    }

    /** A value that is safe to interpolate, in the same order as the true ones. */
    public static double tamed(double value) {
        return value > HUGE ? HUGE * (1 + StrictMath.log(value / HUGE)) : value;
    }

    /** The step to the best point; 0 unless one is better than the origin. */
    public double bestStep() {
        return steps[best];
    }

    /** The second derivative at the best point, from its nearest neighbours; NaN if there are too few. */
    public double curvature() {
        return size < 3 ? Double.NaN : 2 * halfCurvature(middleFor(best));
    }

    /** Whether all values are the same. */
    public boolean isFlat() {
        for (int k = 1; k < size; k++) {
            if (values[k] != values[0]) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return size;
    }

    int best() {
        return best;
    }

    double step(int k) {
        return steps[k];
    }

    double value(int k) {
        return values[k];
    }

    /** The index of a known step; negative for another. */
    int indexOf(double step) {
        return Arrays.binarySearch(steps, 0, size, step);
    }

    /** The allowed step nearest to the given one, or NaN if its value is known. */
    double fresh(double step) {
        double allowed = Double.isFinite(step) ? direction.allowed(origin, step) + 0.0 : 0;
        return indexOf(allowed) < 0 ? allowed : Double.NaN;
    }

    public double[] point(double step) {
        double[] x = origin.clone();
        direction.move(x, step);
        return x;
    }

    void addBestStepTo(double[] x) {
        direction.move(x, bestStep());
    }

    public void add(double step, double value) {
        int k = -indexOf(step) - 1;
        if (k < 0) {
            return;
        }
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        System.arraycopy(steps, k, steps, k + 1, size - k);
        System.arraycopy(values, k, values, k + 1, size - k);
        size++;
        steps[k] = step;
        values[k] = tamed(value);
        best += k <= best ? 1 : 0;
        best = values[k] < values[best] ? k : best;
    }

    /** The middle one of the three points that are nearest to point k in order. */
    int middleFor(int k) {
        return Math.max(1, Math.min(size - 2, k));
    }

    /** The minimizer of the parabola through point k and its neighbours; NaN if it is not convex. */
    double vertex(int k) {
        double half = halfCurvature(k);
        return half > 0 && Double.isFinite(half)
                ? (steps[k - 1] + steps[k]) / 2 - slope(k - 1) / (2 * half)
                : Double.NaN;
    }

    /** Where the falling line through the points k - 1 and k meets the rising one through the next two; or NaN. */
    double kink(int k) {
        if (k < 1 || k + 2 >= size || !(slope(k - 1) < 0 && slope(k + 1) > 0)) {
            return Double.NaN;
        }
        double gap = steps[k + 1] - steps[k];
        double share = (slope(k + 1) - slope(k)) / (slope(k + 1) - slope(k - 1));
        return share > 0 && share < 1 ? steps[k] + share * gap : Double.NaN;
    }

    private double halfCurvature(int k) {
        return (slope(k) - slope(k - 1)) / (steps[k + 1] - steps[k - 1]);
    }

    private double slope(int k) {
        return (values[k + 1] - values[k]) / (steps[k + 1] - steps[k]);
    }
}
