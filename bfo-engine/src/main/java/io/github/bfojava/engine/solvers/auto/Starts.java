package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where to search next. Single evaluations cost little beside a search, so each start is the pick of several. */
final class Starts {
    // The points from which a start is picked, and those that a surrogate sees for each.
    private static final double FAR_PER_COORDINATE = 0.5;
    private static final int FAR_POINTS = 7;
    private static final double PARTIAL_PER_COORDINATE = 0.75;
    private static final int PARTIAL_POINTS = 2;
    private static final int CHEAP_PER_POINT = 4;

    // The best few are tested for a hill, a little beyond half way.
    private static final int TESTED = 3;
    private static final double HILL = 0.6;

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

    /** A point that has nothing in common with the best one. */
    Sample far(Sample best) {
        return pick(best, () -> anywhere(best.x()), FAR_PER_COORDINATE * space.dimension() + FAR_POINTS);
    }

    /** The best point with a few coordinates changed. */
    Sample partial(Sample best) {
        return pick(best, () -> mutated(best.x()), PARTIAL_PER_COORDINATE * space.dimension() + PARTIAL_POINTS);
    }

    /** The lower of two discrete neighbours of the best point; without any, that point itself. */
    Sample neighbour(Sample best) {
        List<double[]> moves = Arrays.stream(space.discrete())
                .boxed()
                .flatMap(i -> space.neighbours(best.x(), i).stream())
                .toList();
        if (moves.isEmpty()) {
            return best;
        }
        return task
                .gate()
                .evaluateAll(Stream.generate(() -> moves.get(rng.index(moves.size())))
                        .limit(2)
                        .toList())
                .stream()
                .reduce(Sample::better)
                .orElseThrow();
    }

    /** The best of some random points that a hill parts from the best point, or else the best of all. */
    private Sample pick(Sample best, Supplier<double[]> source, double count) {
        int workers = task.batchSize();
        long wanted = Part.PICKING.isIn(task) ? (long) Math.ceil(count / workers) * workers : 1;
        List<double[]> points = Stream.generate(source)
                .limit(task.surrogate().isPresent() ? CHEAP_PER_POINT * wanted : wanted)
                .toList();
        List<Sample> samples = new ArrayList<>(
                task.gate().evaluateAll(task.surrogate().order(points).subList(0, (int) wanted)));
        samples.removeIf(sample -> Arrays.equals(sample.x(), best.x()));
        samples.sort(Sample.BEST_FIRST);
        for (Sample sample : samples.subList(0, Math.min(samples.size(), TESTED))) {
            if (!sample.succeeded() || sample.isBetterThan(best) || isParted(sample, best)) {
                return sample.succeeded() ? sample : samples.get(0);
            }
        }
        return samples.isEmpty() ? best : samples.get(rng.index((samples.size() + 1) / 2));
    }

    private boolean isParted(Sample sample, Sample best) {
        double[] halfway = Vectors.plus(best.x(), HILL, Vectors.minus(sample.x(), best.x()));
        Arrays.stream(space.categorical()).forEach(i -> halfway[i] = sample.x()[i]);
        return !task.gate().evaluate(halfway).isBetterThan(sample);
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
