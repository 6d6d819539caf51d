package io.github.bfojava.engine.auto.discrete;

import com.google.common.collect.Lists;
import io.github.bfojava.engine.auto.continuous.FirstSteps;
import io.github.bfojava.engine.auto.continuous.Refinement;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.model.TrustRegion;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A local search over discrete and continuous variables. */
public final class DiscreteSearch {
    private final Task task;
    private final Space space;
    private final Scales scales;
    private final int[] numeric;
    private final int reals;
    private final long since;
    private final Slices slices;
    private Region whole;
    private Region inner;
    private Sample best;

    /** Starts at a sample that succeeded, and uses the history from the given index on. */
    public DiscreteSearch(Task task, Sample start, double radius, long since) {
        this.task = task;
        this.since = since;
        space = task.space();
        scales = new Scales(space);
        numeric = space.where(i -> !space.isCategorical(i));
        reals = space.continuous().length;
        slices = new Slices(task, since);
        whole = new Region(new Metric(scales.steps(numeric)), radius);
        inner = new Region(new Metric(scales.steps(space.continuous())), radius);
        best = start;
    }

    /** The best sample when no move helps, or when the search has no hope to beat a rival. */
    public Sample run(Sample rival) {
        changeCategories();
        double[] steps = Vectors.times(whole.radius(), scales.steps(numeric));
        for (int k = 0; k < steps.length; k++) {
            steps[k] = Math.max(steps[k], space.spacing(numeric[k], best.x()[numeric[k]]));
        }
        best = FirstSteps.take(numericSlice(), numericSlice().of(best), steps);
        Sample from;
        do {
            relax();
            from = best;
            Refinement current = slices.at(best, inner.withRadius(inner.radius()));
            current.advance(5L * reals + 5);
            inner = current.region().withRadius(inner.radius());
            from = best = current.best();
            if (!glance()) {
                current.advance(30L * reals, rival, 10);
                inner = current.region().withRadius(inner.radius());
                from = best = current.best();
                if (!recurse() && !rival.isBetterThan(best)) {
                    current.advance(Long.MAX_VALUE);
                    current.finish();
                    from = best = current.best();
                }
            }
            extend(from);
        } while (best.isBetterThan(from));
        return best;
    }

    private void changeCategories() {
        for (int i : space.categorical()) {
            best = task.gate().evaluateAll(space.neighbours(best.x(), i)).stream()
                    .reduce(best, Sample::better);
        }
    }

    /** Model steps in all variables that have an order, while the region reaches another value of a discrete one. */
    private void relax() {
        if (space.ordinal().length == 0) {
            return;
        }
        whole = whole.withRadius(Math.max(whole.radius(), unitRadius()));
        TrustRegion models = new TrustRegion(numericSlice(), whole, best, since);
        boolean going = true;
        while (going && whole.radius() > 0.5 * unitRadius()) {
            going = models.iterate();
        }
        best = models.best();
        inner = slices.isEmpty()
                ? whole.restrictedTo(IntStream.range(0, numeric.length)
                        .filter(k -> space.isContinuous(numeric[k]))
                        .toArray())
                : inner.withRadius(whole.radius());
    }

    /** The least radius that reaches the next value of an ordinal coordinate. */
    private double unitRadius() {
        return Arrays.stream(space.ordinal())
                .mapToDouble(i -> space.spacing(i, best.x()[i]) / scales.step(i))
                .min()
                .orElse(1);
    }

    private List<double[]> moves() {
        List<double[]> moves = new ArrayList<>();
        if (space.ordinal().length > 0) {
            Slice slice = numericSlice();
            Region region = whole.withRadius(unitRadius());
            moves.addAll(Moves.ordinal(slice, best, new TrustRegion(slice, region, best, since).model()));
        }
        moves.addAll(Moves.categorical(space, best));
        return task.surrogate().order(moves);
    }

    /** Tries each move once. True if one is better. */
    private boolean glance() {
        Sample centre = best;
        for (List<double[]> batch : Lists.partition(moves(), task.batchSize())) {
            best = task.gate().evaluateAll(batch).stream().reduce(best, Sample::better);
            if (best.isBetterThan(centre)) {
                return true;
            }
        }
        return false;
    }

    /** Tries each move with a short continuous search. True if one is better. */
    private boolean recurse() {
        if (reals == 0) {
            return false;
        }
        Sample centre = best;
        List<Sample> starts = new ArrayList<>();
        for (List<double[]> batch : Lists.partition(moves(), task.batchSize())) {
            starts.addAll(task.gate().evaluateAll(batch));
            best = starts.stream().reduce(best, Sample::better);
            if (best.isBetterThan(centre)) {
                return true;
            }
        }
        starts.removeIf(start -> !start.succeeded());
        starts.sort(Comparator.comparingDouble(Sample::violation).thenComparingDouble(Sample::value));
        for (Sample start : starts) {
            Refinement trial = slices.at(start, inner.withRadius(0.5 * inner.radius()));
            trial.advance(3L * reals + 4, centre, 3);
            if (trial.best().isBetterThan(centre)) {
                best = trial.best();
                return true;
            }
        }
        return false;
    }

    /** Doubles a move while that helps. */
    private void extend(Sample from) {
        if (!best.isBetterThan(from) || Arrays.stream(space.categorical()).anyMatch(i -> from.x()[i] != best.x()[i])) {
            return;
        }
        Sample reached;
        do {
            reached = best;
            best = best.better(task.gate().evaluate(Vectors.plus(best.x(), 1, Vectors.minus(best.x(), from.x()))));
        } while (best.isBetterThan(reached));
    }

    private Slice numericSlice() {
        return new Slice(task, numeric, best.x());
    }
}
