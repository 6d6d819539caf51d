package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.space.Box;
import java.util.List;

/** The width of finite differences: the narrowest at which the function looks smooth and that has not just failed. */
final class DifferenceWidth {
    /** In units of the variables' scales. Only the first is used one-sided. */
    private static final double[] WIDTHS = {1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1, 0.5};

    private static final int LINES = 2;
    /** The most {@link #roughness} that counts as smooth. */
    private static final double SMOOTH = 0.1;

    private static final double NARROW = 1e-3;

    private int level = -1;
    private double least;

    boolean isChosen() {
        return level >= 0;
    }

    double value() {
        return WIDTHS[level];
    }

    boolean isCentral() {
        return level > 0;
    }

    /** Whether the function passed the test at a width that is narrow. */
    boolean isSmooth() {
        return isChosen() && least <= SMOOTH && value() <= NARROW;
    }

    void reset() {
        level = -1;
    }

    /** Takes the next width that passes a test of a few evaluations, or else the least rough. The widest leads back. */
    void next(Incumbent incumbent, int[] coordinates, double[] units) {
        int first = level + 1;
        least = Double.POSITIVE_INFINITY;
        level = first % WIDTHS.length;
        for (int k = 0; k < WIDTHS.length && least > SMOOTH; k++) {
            int candidate = (first + k) % WIDTHS.length;
            double roughness = roughness(incumbent, coordinates, Vectors.times(WIDTHS[candidate], units));
            if (roughness < least) {
                least = roughness;
                level = candidate;
            }
        }
    }

    /** Third differences over lower ones on random lines: near 0 if the function is smooth, and about 1 in noise. */
    private static double roughness(Incumbent incumbent, int[] coordinates, double[] widths) {
        double first = 0;
        double third = 0;
        for (int line = 0; line < LINES; line++) {
            double[] x = incumbent.x();
            double centre = incumbent.value();
            double[] step = inward(incumbent, coordinates, widths);
            double[] f = incumbent
                    .tryAll(List.of(Vectors.plus(x, -1, step), Vectors.plus(x, 1, step), Vectors.plus(x, 2, step)))
                    .stream()
                    .mapToDouble(incumbent::meritOf)
                    .toArray();
            if (Vectors.isFinite(f)) {
                first += Math.max(Math.abs(f[1] - f[0]), Math.abs(f[1] + f[0] - 2 * centre));
                third += Math.abs(f[2] - f[0] - 3 * (f[1] - centre));
            }
        }
        return first > 0 ? third / first : Double.POSITIVE_INFINITY;
    }

    /** A random step that leaves alone the coordinates that are too near a bound. */
    private static double[] inward(Incumbent incumbent, int[] coordinates, double[] widths) {
        Box box = incumbent.task().space().box();
        double[] x = incumbent.x();
        double[] direction = incumbent.task().rng().direction(coordinates.length);
        double[] step = new double[x.length];
        for (int k = 0; k < coordinates.length; k++) {
            int i = coordinates[k];
            double part = widths[k] * direction[k];
            step[i] = box.contains(i, x[i] - part) && box.contains(i, x[i] + 2 * part) ? part : 0;
        }
        return step;
    }
}
