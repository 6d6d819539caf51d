package io.github.bfojava.engine.auto;

import io.github.bfojava.engine.auto.parameter.Part;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where to search next. Single evaluations cost little beside a search, so each start is the pick of several. */
final class Restarts {
    private final Task task;
    private final Space space;
    private final Rng rng;
    private final Scales scales;

    Restarts(Task task, Scales scales) {
        this.task = task;
        space = task.space();
        rng = task.rng();
        this.scales = scales;
    }

    /** A point that has nothing in common with the best one. */
    Sample far(Sample best) {
        return pick(best, () -> anywhere(best.x()), 0.5 * space.dimension() + 7);
    }

    /** The best point with a few coordinates changed. */
    Sample partial(Sample best) {
        return pick(best, () -> mutated(best.x()), 0.75 * space.dimension() + 2);
    }

    /** The best point with one discrete coordinate moved to a neighbouring value: the lower of two such points. */
    Sample neighbour(Sample best) {
        List<double[]> moves = Arrays.stream(space.where(i -> !space.isContinuous(i)))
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
                .limit(task.surrogate().isPresent() ? 4 * wanted : wanted)
                .toList();
        List<Sample> samples = new ArrayList<>(
                task.gate().evaluateAll(task.surrogate().order(points).subList(0, (int) wanted)));
        samples.removeIf(sample -> Arrays.equals(sample.x(), best.x()));
        samples.sort(Sample.BEST_FIRST);
        for (Sample sample : samples.subList(0, Math.min(samples.size(), 3))) {
            if (!sample.succeeded() || sample.isBetterThan(best) || isParted(sample, best)) {
                return sample.succeeded() ? sample : samples.get(0);
            }
        }
        return samples.isEmpty() ? best : samples.get(rng.index((samples.size() + 1) / 2));
    }

    private boolean isParted(Sample sample, Sample best) {
        double[] halfway = Vectors.plus(best.x(), 0.6, Vectors.minus(sample.x(), best.x()));
        Arrays.stream(space.categorical()).forEach(i -> halfway[i] = sample.x()[i]);
        return !task.gate().evaluate(halfway).isBetterThan(sample);
    }

    /** Optima lie on bounds far more often than uniform points do. */
    private double[] anywhere(double[] x) {
        double[] far = scales.farFrom(x, 3.4 * StrictMath.exp(0.7 * rng.normal()), rng);
        double onBound = rng.uniform() < 0.3 ? rng.uniform(0.5, 1.5) : 0;
        for (int i = 0; i < far.length; i++) {
            double bound =
                    rng.uniform() < 0.5 ? space.box().lower(i) : space.box().upper(i);
            if (rng.uniform() < onBound && !space.isCategorical(i) && Math.abs(bound - x[i]) < 20 * scales.step(i)) {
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
