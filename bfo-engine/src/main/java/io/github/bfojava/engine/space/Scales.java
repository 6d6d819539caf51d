package io.github.bfojava.engine.space;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.List;

/** How far it is worth moving each coordinate at first, as guessed from the bounds and the start. */
public final class Scales {
    /** The usual distance of {@link #farFrom}, as for a restart. */
    public static final double FAR = 2;

    /** Bounds say where to look if their width is below these: in natural logarithms, around 0, or in starts. */
    private static final double WIDEST_LOG_BOX = 100;

    private static final double WIDEST_BOX_AT_ZERO = 1e4;
    private static final double WIDEST_BOX_IN_STARTS = 30;
    /** Otherwise the first step is this share of the start. */
    private static final double SHARE_OF_START = 0.3;

    private final Space space;
    private final double[] steps;
    private final boolean[] boxed;

    public Scales(Space space) {
        this.space = space;
        double[] start = space.start();
        steps = new double[start.length];
        boxed = new boolean[start.length];
        for (int i = 0; i < start.length; i++) {
            double width = space.box().width(i);
            double size = Math.abs(start[i]);
            double widest = size == 0 ? WIDEST_BOX_AT_ZERO : WIDEST_BOX_IN_STARTS * size;
            boxed[i] = space.isCategorical(i) || width < (space.isLogScaled(i) ? WIDEST_LOG_BOX : widest);
            double guess = boxed[i] ? width / 4 : space.isLogScaled(i) ? 1 : SHARE_OF_START * Math.max(size, 1);
            double step = Math.min(space.scale(i).orElse(guess), width / 4);
            double spacing = space.spacing(i, start[i]);
            steps[i] = spacing == 0 ? step : spacing * Math.max(1, Math.rint(step / spacing));
        }
    }

    private Scales(Scales other, double[] steps) {
        space = other.space;
        boxed = other.boxed;
        this.steps = steps;
    }

    /** These scales with other first steps. */
    public Scales with(double[] steps) {
        return new Scales(this, steps);
    }

    /** The first step of a coordinate. */
    public double step(int i) {
        return steps[i];
    }

    /** A copy of the first steps. */
    public double[] steps() {
        return steps.clone();
    }

    /** The first steps of some coordinates. */
    public double[] steps(int[] coordinates) {
        return Vectors.select(steps, coordinates);
    }

    /** The distance between two points, in first steps. */
    public double distance(double[] a, double[] b) {
        return Vectors.scaledNorm(Vectors.minus(a, b), steps);
    }

    /** A random point: uniform where the bounds say where to look, else the given number of steps away from x. */
    public double[] farFrom(double[] x, double distance, Rng rng) {
        Box box = space.box();
        double[] far = x.clone();
        for (int i = 0; i < far.length; i++) {
            if (space.isCategorical(i) && space.hasNeighbourhood()) {
                List<double[]> neighbours = space.neighbours(far, i);
                int pick = rng.index(neighbours.size() + 1);
                far = pick < neighbours.size() ? neighbours.get(pick) : far;
            } else if (boxed[i]) {
                double below = space.spacing(i, box.lower(i)) / 2;
                far[i] = rng.uniform(box.lower(i) - below, box.upper(i) + space.spacing(i, box.upper(i)) / 2);
            } else {
                double step = distance * steps[i] * rng.normal();
                far[i] += box.contains(i, far[i] + step) ? step : -step;
            }
        }
        return space.round(far);
    }
}
