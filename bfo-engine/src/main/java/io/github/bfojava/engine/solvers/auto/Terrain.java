package io.github.bfojava.engine.solvers.auto;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the objective has shown many basins, so that another one may be worth more than digits in this one. */
final class Terrain {
    // A walk's points, and their spacing in scales.
    private static final int POINTS = 6;
    private static final double SPACING = 0.15;

    /** A ridge is a rise and then a fall, each by these shares of the walk's range and of the descent. */
    private static final double RIDGE = 0.02;

    private static final double HEIGHT = 0.01;

    /** The factor on the evaluations from one walk to the next. */
    private static final double WAIT = 4;

    private final Task task;
    private final Scales scales;
    private boolean rugged;
    private double nextWalk;

    Terrain(Task task, Scales scales) {
        this.task = task;
        this.scales = scales;
    }

    boolean isKnownRugged() {
        return rugged;
    }

    /** Now and then this walks from the best point in a straight line. Within convex level sets it meets no ridge. */
    boolean provesRugged() {
        if (!rugged && Part.WALK.isIn(task) && task.gate().evaluations() >= nextWalk) {
            nextWalk = WAIT * task.gate().evaluations();
            rugged = hasRidge(walk(), HEIGHT * task.descentTo(task.best()));
        }
        return rugged;
    }

    private double[] walk() {
        Sample start = task.best();
        double[] x = start.x();
        double[] step = Vectors.product(scales.steps(), task.rng().direction(x.length));
        for (int i = 0; i < x.length; i++) {
            step[i] *= task.space().box().contains(i, x[i] + POINTS * SPACING * step[i]) ? SPACING : -SPACING;
        }
        List<double[]> line = IntStream.rangeClosed(1, POINTS)
                .mapToObj(k -> Vectors.plus(x, k, step))
                .toList();
        return Stream.concat(Stream.of(start), task.gate().evaluateAll(line).stream())
                .filter(Sample::succeeded)
                .mapToDouble(Sample::value)
                .toArray();
    }

    private static boolean hasRidge(double[] heights, double least) {
        double clear = Math.max(least, RIDGE * (Doubles.max(heights) - Doubles.min(heights)));
        double lowest = heights[0];
        double top = Double.NEGATIVE_INFINITY;
        for (double height : heights) {
            if (height < top - clear) {
                return true;
            }
            top = height > lowest + clear ? Math.max(top, height) : top;
            lowest = Math.min(lowest, height);
        }
        return false;
    }
}
