package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.line.Direction;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.Line;
import io.github.bfojava.engine.search.line.LocalSearch;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;

/** A local line search along each ordered coordinate with a step of its own, then one along the sum of the moves. */
final class AxisSweep implements Move {
    private static final int EVALUATIONS = 4;

    /** A long step costs nothing on a parabola and sees past ripples, so steps shrink slowly. */
    private static final double SHRINK = 0.75;

    private final Incumbent incumbent;
    private final Space space;
    private final int[] coordinates;
    private final double[] scales;
    private final double[] steps;
    private final double[] curvatures;

    AxisSweep(Incumbent incumbent, double[] scales) {
        this.incumbent = incumbent;
        this.scales = scales;
        space = incumbent.task().space();
        coordinates = space.numeric();
        steps = scales.clone();
        curvatures = new double[scales.length];
    }

    /** The latest positive second derivative along each of some coordinates; 0 where none was seen. */
    double[] curvatures(int[] some) {
        return Vectors.select(curvatures, some);
    }

    /** The longest step of a real variable, in units of its scale. */
    double stepSize() {
        return Arrays.stream(space.continuous())
                .mapToDouble(i -> steps[i] / scales[i])
                .max()
                .orElse(0);
    }

    @Override
    public void run() {
        double[] before = incumbent.x();
        incumbent.searchEach(
                coordinates.length, k -> search(coordinates[k]), (search, k) -> learn(coordinates[k], search.line()));
        incumbent.searchAlong(Vectors.minus(incumbent.x(), before));
    }

    @Override
    public boolean isSpent(boolean atSmoothMinimum) {
        return atSmoothMinimum || stepSize() <= Math.sqrt(incumbent.task().tolerance());
    }

    private LocalSearch search(int i) {
        double step = Math.max(steps[i], space.spacing(i, incumbent.x()[i]));
        return new LocalSearch(incumbent.line(Direction.axis(space, i)), step, EVALUATIONS);
    }

    private void learn(int i, Line line) {
        double curvature = line.curvature();
        curvatures[i] = curvature > 0 && Double.isFinite(curvature) ? curvature : curvatures[i];
        steps[i] = Math.max(Math.abs(line.bestStep()), SHRINK * steps[i]);
    }
}
