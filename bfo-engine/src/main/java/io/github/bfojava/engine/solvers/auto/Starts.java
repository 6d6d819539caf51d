package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.global.AxisScan;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where to search next. */
final class Starts {
    /** The usual first radius after a start that is far, partly new, beside the best point, or found by a scan. */
    private static final double FAR_RADIUS = 0.5;

    private static final double PARTIAL_RADIUS = 0.4;
    private static final double BESIDE_RADIUS = 1.5;
    private static final double SCANNED_RADIUS = 0.02;

    /** The deviation of the logarithm of a restart's radius. */
    private static final double RADIUS_SPREAD = 0.8;

    /** A start among known points uses so many of the latest, and a radius a little beyond the nearest few. */
    private static final int KNOWN = 300;

    private static final double BEYOND = 1.2;

    /** The points that a surrogate sees for each start. */
    private static final int CHEAP_POINTS = 20;

    // The log-normal distance of a far point, in scales.
    private static final double DISTANCE = 3.4;
    private static final double DISTANCE_SPREAD = 0.7;

    // The share of far points that are put on bounds, if those are within so many scales.
    private static final double BOUND_SEEKING = 0.3;
    private static final int BOUND_REACH = 20;

    private final Task task;
    private final Space space;
    private final Rng rng;
    private final Scales scales;

    Starts(Task task, Scales scales) {
        this.task = task;
        space = task.space();
        rng = task.rng();
        this.scales = scales;
    }

    /** The lowest of n + 1 points that have nothing in common with the best one. */
    Start far() {
        return from(() -> anywhere(task.best().x()), space.dimension() + 1, FAR_RADIUS);
    }

    /** The best point with a few coordinates changed. */
    Start partial() {
        return from(() -> mutated(task.best().x()), 1, PARTIAL_RADIUS);
    }

    /** The lower of two discrete neighbours of the best point. */
    Start beside() {
        double[] x = task.best().x();
        List<double[]> moves = Arrays.stream(space.discrete())
                .boxed()
                .flatMap(i -> space.neighbours(x, i).stream())
                .toList();
        return from(() -> moves.isEmpty() ? x : moves.get(rng.index(moves.size())), 2, BESIDE_RADIUS);
    }

    /** What a scan along the axes finds. */
    Start scanned() {
        Sample before = task.best();
        AxisScan.run(task, scales);
        return task.isGain(before, task.best()) ? Start.afresh(task, task.best(), SCANNED_RADIUS) : Start.none(task);
    }

    /** The best point, where the global model has left enough others for a local one. */
    Start amongOthers() {
        History history = task.gate().history();
        double spacing = history.latest(KNOWN).stream()
                .filter(Sample::succeeded)
                .mapToDouble(sample -> scales.distance(sample.x(), task.best().x()))
                .filter(distance -> distance > 0)
                .sorted()
                .limit((space.dimension() + 1) / 2)
                .max()
                .orElse(1);
        return new Start(task.best(), Math.min(1, BEYOND * spacing), false, Math.max(0, history.end() - KNOWN));
    }

    /** The best of so many points, or of one for each worker. */
    private Start from(Supplier<double[]> source, int least, double usualRadius) {
        int count = Math.max(least, task.batchSize());
        List<double[]> points = Stream.generate(source)
                .limit(count + (task.surrogate().isPresent() ? CHEAP_POINTS : 0L))
                .toList();
        Sample best = task.gate().evaluateAll(task.surrogate().order(points).subList(0, count)).stream()
                .reduce(Sample::better)
                .orElseThrow();
        return Start.afresh(task, best, usualRadius * StrictMath.exp(RADIUS_SPREAD * rng.normal()));
    }

    /** Optima lie on bounds far more often than uniform points do. */
    private double[] anywhere(double[] x) {
        double[] far = scales.farFrom(x, DISTANCE * StrictMath.exp(DISTANCE_SPREAD * rng.normal()), rng);
        double onBound = rng.uniform() < BOUND_SEEKING ? rng.uniform(0.5, 1.5) : 0;
        for (int i = 0; i < far.length; i++) {
            double bound =
                    rng.uniform() < 0.5 ? space.box().lower(i) : space.box().upper(i);
            if (rng.uniform() < onBound
                    && !space.isCategorical(i)
                    && Math.abs(bound - x[i]) < BOUND_REACH * scales.step(i)) {
                far[i] = bound;
            }
        }
        return far;
    }

    private double[] mutated(double[] x) {
        double[] other = anywhere(x);
        double[] mutated = x.clone();
        do {
            int i = rng.index(x.length);
            mutated[i] = other[i];
        } while (rng.uniform() < 0.5);
        // The user's neighbourhood decides which categories may change together.
        return space.hasNeighbourhood() ? other : mutated;
    }
}
