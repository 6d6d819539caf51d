package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Random points that are made from known ones. They are candidates for the models, and find what those rule out. */
final class Jumps {
    // The shares of the jumps that go along a line through two points of the front, and that change one coordinate.
    private static final double ALONG = 0.45;
    private static final double ONE_COORDINATE = 0.35;

    /** Of so many points on such lines, that farthest from all known ones is taken. */
    private static final int LINE_POINTS = 8;

    /** A line reaches so many of its lengths beyond each point. */
    private static final double OVERHANG = 0.5;

    /** Sizes are spread evenly over so many natural logarithms below the largest. */
    private static final double SIZES = 3;

    /** The share of the nudges that change only one or two coordinates, which then move twice as far. */
    private static final double SPARSE = 0.5;

    // The chance that a nudge changes a category that it has picked, and any other.
    private static final double PICKED_CATEGORY = 0.7;
    private static final double OTHER_CATEGORY = 0.05;

    private final Space space;
    private final Scales scales;
    private final double[] steps;
    private final Rng rng;

    Jumps(Task task, Scales scales) {
        this.scales = scales;
        space = task.space();
        rng = task.rng();
        steps = scales.steps();
    }

    /** A point far from the known ones. Separate pieces of a front often lie in line, or differ in one variable. */
    double[] bold(Coverage coverage, List<Sample> known) {
        double[] x = coverage.any(rng).x();
        double kind = rng.uniform();
        if (kind < ALONG) {
            double[] novel = Stream.generate(() -> space.round(
                            along(coverage.any(rng).x(), coverage.any(rng).x(), rng.uniform(-OVERHANG, 1 + OVERHANG))))
                    .limit(LINE_POINTS)
                    .max(Comparator.comparingDouble(y -> gap(y, known)))
                    .orElseThrow();
            return gap(novel, known) > 0 ? novel : nudged(x, 1);
        }
        int i = rng.index(x.length);
        boolean single = kind < ALONG + ONE_COORDINATE && !space.hasNeighbourhood();
        return single ? Vectors.with(x, i, anywhere(x)[i]) : anywhere(x);
    }

    double[] anywhere(double[] x) {
        return scales.farFrom(x, Scales.FAR, rng);
    }

    /** The point at a share of the way from one point to another, with the categories of the first. */
    double[] along(double[] from, double[] to, double share) {
        return shifted(from, share, Vectors.minus(to, from));
    }

    /** A point plus a multiple of a step, with its own categories. */
    double[] shifted(double[] x, double factor, double[] step) {
        double[] y = Vectors.plus(x, factor, step);
        for (int i : space.categorical()) {
            y[i] = x[i];
        }
        return y;
    }

    /** A point up to about so many scales from x in each coordinate, and often much nearer. */
    double[] nudged(double[] x, double largest) {
        boolean sparse = rng.uniform() < SPARSE;
        double size = (sparse ? 2 : 1) * largest * StrictMath.exp(-SIZES * rng.uniform());
        int picked = rng.index(x.length);
        double[] y = x.clone();
        for (int i = 0; i < y.length; i++) {
            if (space.isCategorical(i)) {
                boolean changes = rng.uniform() < (i == picked ? PICKED_CATEGORY : OTHER_CATEGORY);
                List<double[]> others = changes ? space.neighbours(space.round(y), i) : List.of();
                y = others.isEmpty() ? y : others.get(rng.index(others.size())).clone();
            } else if (i == picked || !sparse || rng.index(y.length) == 0) {
                double least = i == picked ? space.spacing(i, y[i]) : 0;
                y[i] += Math.max(size * steps[i], least) * rng.uniform(-2, 2);
            }
        }
        return y;
    }

    private double gap(double[] x, List<Sample> known) {
        return known.stream()
                .mapToDouble(sample -> Nearest.squared(sample.x(), x, steps))
                .min()
                .orElseThrow();
    }
}
