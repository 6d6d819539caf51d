package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;

/** The step that minimizes ‖r + Js‖² + damping · ‖Ds‖², D being the norms of J's columns, by conjugate gradients. */
final class GaussNewton {
    private static final int MOST_ITERATIONS = 200;

    // The share of the first squared residual at which the iteration ends.
    private static final double SOLVED = 1e-16;

    private GaussNewton() {}

    /** The step in the coordinates whose entry of {@code free} is positive; the others stay. */
    static double[] step(double[][] columns, double[] residuals, double[] free, double damping) {
        int n = columns.length;
        double[] units = new double[n];
        Arrays.setAll(units, k -> free[k] > 0 && Vectors.norm(columns[k]) > 0 ? 1 / Vectors.norm(columns[k]) : 0);
        double[] descent = new double[n];
        Arrays.setAll(descent, k -> -units[k] * Vectors.dot(columns[k], residuals));
        double[] direction = descent.clone();
        double[] step = new double[n];
        double squared = Vectors.dot(descent, descent);
        double enough = SOLVED * squared;
        for (int iteration = 0; iteration < MOST_ITERATIONS && squared > enough; iteration++) {
            double[] image = new double[residuals.length];
            for (int k = 0; k < n; k++) {
                Vectors.add(image, units[k] * direction[k], columns[k]);
            }
            double length = squared / (Vectors.dot(image, image) + damping * Vectors.dot(direction, direction));
            for (int k = 0; k < n; k++) {
                step[k] += length * units[k] * direction[k];
                descent[k] -= length * (units[k] * Vectors.dot(columns[k], image) + damping * direction[k]);
            }
            double previous = squared;
            squared = Vectors.dot(descent, descent);
            direction = Vectors.plus(descent, squared / previous, direction);
        }
        return step;
    }
}
