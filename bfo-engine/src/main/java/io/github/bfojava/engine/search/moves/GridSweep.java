package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.search.line.Direction;
import io.github.bfojava.engine.search.line.GlobalSearch;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.space.Space;

/**
 * A global line search along each ordered coordinate, which can leave a local minimum or a plateau. Most grids are
 * about as wide as the jumps that have lately gained; the others have VXQR's random width.
 */
final class GridSweep implements Move {
    private static final int POINTS_PER_SIDE = 2;
    private static final double RANDOM_SHARE = 0.3;
    private static final int RUNS_WITHOUT_GAIN = 3;

    /** The weight of the latest jump in the geometric mean of all. */
    private static final double LEARNING_RATE = 0.1;

    private final Incumbent incumbent;
    private final int[] coordinates;
    private final double[] scales;
    private double usualReach = 1;
    private int failures;

    GridSweep(Incumbent incumbent, double[] scales) {
        this.incumbent = incumbent;
        this.scales = scales;
        Space space = incumbent.task().space();
        coordinates = space.numeric();
    }

    @Override
    public void run() {
        failures++;
        incumbent.searchEach(coordinates.length, k -> search(coordinates[k]), (search, k) -> {
            if (search.gridGained()) {
                double jump = Math.abs(search.line().bestStep()) / scales[coordinates[k]];
                usualReach *= StrictMath.pow(2 * jump / usualReach, LEARNING_RATE);
                failures = 0;
            }
        });
    }

    @Override
    public boolean isSpent(boolean atSmoothMinimum) {
        return failures >= RUNS_WITHOUT_GAIN;
    }

    private GlobalSearch search(int i) {
        Space space = incumbent.task().space();
        Rng rng = incumbent.task().rng();
        double share = rng.uniform();
        double reach = rng.uniform() < RANDOM_SHARE
                ? GlobalSearch.WIDEST * share * share
                : Math.min(GlobalSearch.WIDEST, usualReach * StrictMath.exp(rng.normal()));
        double least = POINTS_PER_SIDE * space.spacing(i, incumbent.x()[i]);
        return new GlobalSearch(
                incumbent.line(Direction.axis(space, i)), Math.max(least, reach * scales[i]), POINTS_PER_SIDE, rng);
    }
}
