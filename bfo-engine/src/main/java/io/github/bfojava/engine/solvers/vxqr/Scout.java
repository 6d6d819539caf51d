package io.github.bfojava.engine.solvers.vxqr;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Direction;
import io.github.bfojava.engine.search.line.Frame;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.Line;
import io.github.bfojava.engine.search.line.LocalSearch;
import io.github.bfojava.engine.search.line.PooledScales;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The scout phase: a local line search along each direction of a frame that follows the valley. */
final class Scout {
    private final Incumbent incumbent;
    private final VxqrParameters parameters;
    private final int[] coordinates;
    private final double[] scales;
    private final Frame frame;
    private double[] lastStart;
    private double length = 1;

    Scout(Incumbent incumbent, VxqrParameters parameters) {
        this.incumbent = incumbent;
        this.parameters = parameters;
        Task task = incumbent.task();
        coordinates = task.space().continuous();
        scales = Vectors.select(PooledScales.of(task.space()), coordinates);
        frame = Frame.random(coordinates.length, task.rng());
        lastStart = incumbent.x();
    }

    /** The first step of the searches, in units of the variables' scales. */
    double length() {
        return length;
    }

    void run() {
        double before = incumbent.value();
        double[] move = scaledMove();
        frame.turnTo(move);
        lastStart = incumbent.x();
        double lead = Math.max(length, Vectors.norm(move));
        searchAxes(nearBounds());
        incumbent.searchEach(
                coordinates.length,
                k -> new LocalSearch(line(k), Math.max(length, lead / (k + 1)), parameters.localEvaluations()),
                (_, _) -> {});
        double typical = Vectors.norm(scaledMove()) / Math.sqrt(Math.max(1, coordinates.length));
        length = Math.max(parameters.shrink() * length, incumbent.hasGainedOn(before) ? typical : 0);
    }

    /** The paper's other kind of scout. Where some coordinates have kinks, every direction of the frame meets one. */
    void runAlongAxes() {
        searchAxes(IntStream.range(0, coordinates.length).toArray());
    }

    /** A line bends where it meets a bound, so a variable that is near one is also searched alone. */
    private int[] nearBounds() {
        Box box = incumbent.task().space().box();
        double[] x = incumbent.x();
        return IntStream.range(0, coordinates.length)
                .filter(j -> {
                    int i = coordinates[j];
                    return Math.min(x[i] - box.lower(i), box.upper(i) - x[i]) <= length * scales[j];
                })
                .toArray();
    }

    private void searchAxes(int[] axes) {
        Space space = incumbent.task().space();
        incumbent.searchEach(
                axes.length,
                k -> new LocalSearch(
                        incumbent.line(Direction.axis(space, coordinates[axes[k]])),
                        length * scales[axes[k]],
                        parameters.localEvaluations()),
                (_, _) -> {});
    }

    private Line line(int k) {
        double[] direction = Vectors.product(scales, frame.direction(k));
        return incumbent.line(Direction.of(Vectors.scatter(direction, coordinates, lastStart.length)));
    }

    private double[] scaledMove() {
        double[] move = Vectors.select(Vectors.minus(incumbent.x(), lastStart), coordinates);
        Arrays.setAll(move, j -> move[j] / scales[j]);
        return move;
    }
}
