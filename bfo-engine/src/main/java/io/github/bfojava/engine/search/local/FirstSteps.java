package io.github.bfojava.engine.search.local;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Flat;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import io.github.bfojava.engine.space.Tangent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The first points of a search: two along each coordinate, which give a slope and a curvature, and often a gain. */
public final class FirstSteps {
    // In first steps: the second one after a gain, which is off any regular grid, and an idle worker's.
    private static final double ONWARD = 2.3;
    private static final double IDLE_REACH = 1.5;

    private FirstSteps() {}

    /** Takes the first steps together with the start, where that alone would leave several workers idle. */
    public static void besideTheStart(Task task) {
        Space space = task.space();
        if (task.batchSize() > 2 && task.gate().history().end() == 0 && !space.isMixed()) {
            double[] steps = Vectors.times(Parameter.FIRST_STEP.of(task), new Scales(space).steps());
            takeTogether(new Slice(task, space.continuous(), space.start()), space.start(), steps);
        }
    }

    /** The best sample after stepping along each coordinate in turn, always from the best so far. */
    public static Sample take(Slice slice, double[] start, double[] lengths) {
        double[] steps = withoutDependent(slice, start, lengths);
        if (slice.task().batchSize() > 1) {
            return takeTogether(slice, start, steps);
        }
        Sample best = slice.evaluate(start);
        for (int k = 0; k < steps.length; k++) {
            double[] y = slice.of(best);
            double step = promising(slice, y, k, inward(slice.box(), y, k, steps[k]));
            Sample first = slice.evaluate(Vectors.with(y, k, y[k] + step));
            boolean onward = first.isBetterThan(best) || slice.box().clip(k, y[k] - step) == y[k];

            best = best.better(first)
                    .better(slice.evaluate(Vectors.with(y, k, y[k] + (onward ? ONWARD * step : -step))));
        }
        return best;
    }

    /** The steps, with 0 for each coordinate that the rules' equalities make a function of earlier ones. */
    private static double[] withoutDependent(Slice slice, double[] start, double[] steps) {
        List<Tangent> rules =
                slice.task().space().rules().at(slice.task().space().round(slice.embed(start)));
        Flat rest = Flat.whole(rules.isEmpty() ? 0 : steps.length);
        for (Tangent tangent : rules) {
            rest = tangent.rule().isEquality()
                    ? rest.cut(Vectors.product(slice.select(tangent.slopes()), steps), 0)
                    : rest;
        }
        double[] kept = steps.clone();
        for (int k = 0; k < steps.length && !rules.isEmpty(); k++) {
            Flat smaller = rest.cut(Vectors.with(new double[steps.length], k, 1), 0);
            kept[k] = smaller.dimension() < rest.dimension() ? steps[k] : 0;
            rest = smaller;
        }
        return kept;
    }

    /** As many coordinates a round as the workers allow. Idle ones get random points. */
    private static Sample takeTogether(Slice slice, double[] start, double[] steps) {
        Task task = slice.task();
        Optional<Sample> best = Optional.empty();
        int k = 0;
        do {
            double[] y = best.map(slice::of).orElse(start);
            List<double[]> batch = new ArrayList<>(List.of(y));
            int size = task.batchSize() + (slice.isKnown(y) ? 1 : 0);
            for (; k < steps.length && batch.size() + 2 <= size; k++) {
                double step = inward(slice.box(), y, k, steps[k]);
                batch.add(Vectors.with(y, k, y[k] + step));
                batch.add(Vectors.with(y, k, y[k] + (slice.box().clip(k, y[k] - step) == y[k] ? 2 * step : -step)));
            }
            while (batch.size() < size && steps.length > 0) {
                batch.add(Vectors.plus(
                        y, IDLE_REACH, Vectors.product(steps, task.rng().direction(steps.length))));
            }
            best = slice.evaluateAll(batch).stream().reduce(Sample::better);
        } while (k < steps.length);
        return best.orElseThrow();
    }

    /** The step or its opposite, whichever the user's surrogate prefers. */
    private static double promising(Slice slice, double[] y, int k, double step) {
        if (!slice.task().surrogate().isPresent() || !slice.box().contains(k, y[k] - step)) {
            return step;
        }
        List<double[]> sides =
                List.of(slice.embed(Vectors.with(y, k, y[k] + step)), slice.embed(Vectors.with(y, k, y[k] - step)));
        return Arrays.equals(slice.task().surrogate().order(sides).get(0), sides.get(0)) ? step : -step;
    }

    static double inward(Box box, double[] y, int k, double step) {
        return box.contains(k, y[k] + step) || box.upper(k) - y[k] >= y[k] - box.lower(k) ? step : -step;
    }
}
