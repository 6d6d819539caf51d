package io.github.bfojava.engine.search.line;

import io.github.bfojava.engine.numeric.Rng;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The global line search: a jittered grid, and then a parabola and two kinks at each of its local minima. */
public final class GlobalSearch implements LineSearch {
    /** The widest reach, in units of a variable's scale: the width of its box. */
    public static final double WIDEST = 4;

    /** The most that a point is moved off the grid, as a share of its spacing. */
    private static final double JITTER = 0.4;

    private final Line line;
    private final double[] grid;
    private int stage;
    private boolean gridGained;

    /** A grid of the given number of points on each side, up to about the reach. */
    public GlobalSearch(Line line, double reach, int pointsPerSide, Rng rng) {
        this.line = line;
        grid = new double[2 * pointsPerSide];
        for (int k = 0; k < grid.length; k++) {
            int j = k < pointsPerSide ? k - pointsPerSide : k - pointsPerSide + 1;
            grid[k] = reach * (j + rng.uniform(-JITTER, JITTER)) / pointsPerSide;
        }
    }

    /** Whether a point of the grid itself was better than the origin. */
    public boolean gridGained() {
        return gridGained;
    }

    @Override
    public Line line() {
        return line;
    }

    @Override
    public double[] next() {
        return switch (stage++) {
            case 0 -> fresh(Arrays.stream(grid));
            case 1 -> {
                gridGained = line.bestStep() != 0;
                yield fresh(IntStream.range(1, line.size() - 1)
                        .filter(k -> line.value(k) < line.value(k - 1) && line.value(k) <= line.value(k + 1))
                        .boxed()
                        .flatMapToDouble(k -> DoubleStream.of(line.vertex(k), line.kink(k - 1), line.kink(k))));
            }
            default -> new double[0];
        };
    }

    private double[] fresh(DoubleStream steps) {
        return steps.map(line::fresh).filter(step -> !Double.isNaN(step)).toArray();
    }
}
