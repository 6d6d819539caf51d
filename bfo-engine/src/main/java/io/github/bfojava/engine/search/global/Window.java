package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;

/** The allowed points within so many scales of a centre in each ordered coordinate, and random ones among them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Window(Task task, Scales scales, double[] centre, double reach) {
    /** A scale is a quarter of a range, so this reach holds about the whole box. */
    static final double WHOLE = 4;

    /** The share of near points that move few coordinates, and those twice as far. */
    private static final double SPARSE = 0.33;

    // The chance that a category changes: if it is the coordinate that was picked, and if not.
    private static final double PICKED_CHANGES = 0.7;
    private static final double OTHER_CHANGES = 0.05;

    /** Gives the sum of two uniform numbers the deviation 1. */
    private static final double TRIANGLE = Math.sqrt(6);

    double[] anywhere() {
        double[] x = scales.farFrom(centre, reach, task.rng());
        for (int i : task.space().numeric()) {
            double half = task.space().spacing(i, centre[i]) / 2;
            x[i] = task.rng().uniform(lower(i) - half, upper(i) + half);
        }
        return nearest(x, x);
    }

    /** A point at about a share of the reach from x. */
    double[] near(double[] x, double share) {
        Rng rng = task.rng();
        Space space = task.space();
        double[] y = x.clone();
        boolean sparse = rng.uniform() < SPARSE;
        int picked = rng.index(x.length);
        for (int i = 0; i < y.length; i++) {
            if (space.isCategorical(i)) {
                List<double[]> others = rng.uniform() < (i == picked ? PICKED_CHANGES : OTHER_CHANGES)
                        ? space.neighbours(space.round(y), i)
                        : List.of();
                y = others.isEmpty() ? y : others.get(rng.index(others.size()));
            } else if (i == picked || !sparse || rng.index(x.length) == 0) {
                double step = Math.max(
                        (sparse ? 2 : 1) * share * reach * scales.step(i), i == picked ? space.spacing(i, x[i]) : 0);
                y[i] += TRIANGLE * step * (rng.uniform(0, 1) - rng.uniform());
            }
        }
        return nearest(y, y);
    }

    /** The point of the window that is nearest to x, with the categories of another. */
    double[] nearest(double[] x, double[] categories) {
        double[] y = new double[x.length];
        Arrays.setAll(
                y, i -> task.space().isCategorical(i) ? categories[i] : Math.max(lower(i), Math.min(upper(i), x[i])));
        return task.space().round(y);
    }

    double lower(int i) {
        return Math.max(task.space().box().lower(i), centre[i] - halfWidth(i));
    }

    double upper(int i) {
        return Math.min(task.space().box().upper(i), centre[i] + halfWidth(i));
    }

    private double halfWidth(int i) {
        return Math.max(reach * scales.step(i), task.space().spacing(i, centre[i]));
    }
}
