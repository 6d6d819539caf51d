package io.github.bfojava.engine.search.front;

import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.KernelFit;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Neighbour;
import io.github.bfojava.engine.search.fit.Pool;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.model.Fitting;
import io.github.bfojava.engine.search.model.LocalModel;
import io.github.bfojava.engine.search.model.Proposal;
import io.github.bfojava.engine.space.Scales;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Trust-region steps by the local quadratic models: from an infeasible sample onto the constraints, and from a feasible
 * one down in all objectives. They meet equalities, which a random search cannot, and keep their pace in many
 * variables.
 */
final class Descent {
    // The noise of a noisy problem in units of the kernel's, and that which keeps a fit calm at kinks.
    private static final double NOISE = 0.3;
    private static final double KINKS = 0.02;

    // The factors on the radius after a success and after a miss, and the misses that end a descent.
    private static final double GROWTH = 1.6;
    private static final double CUT = 0.5;
    private static final int MOST_MISSES = 2;

    /** After a miss, a point is spent on the model if the gradient's variance is above this. */
    private static final double UNSURE = 100;

    /** The distance of such a point, as a share of the radius. */
    private static final double GEOMETRY = 0.65;

    /** A step onto the constraints may be so many times longer than the way to them, so that it converges fast. */
    private static final double LEEWAY = 2;

    private final Task task;
    private final Slice slice;
    private final Region region;
    private Sample centre;
    private boolean explores;
    private int explorations;
    private int misses;

    /** The first radius is half of that within which there are enough known samples for a gradient. */
    Descent(Task task, Scales scales, Sample start, List<Sample> known) {
        this.task = task;
        centre = start;
        slice = new Slice(task, task.space().numeric(), start.x());
        region = new Region(new Metric(slice.select(scales.steps())), 1);
        double reach = pool(known).successes().stream()
                .limit(slice.dimension() + 1L)
                .mapToDouble(Neighbour::distance)
                .max()
                .orElse(2);
        region.resize(Math.min(1, reach / 2));
    }

    Sample centre() {
        return centre;
    }

    /**
     * The next point, whose sample must be {@linkplain #observe observed}; empty when the descent has ended.
     *
     * @param leastGain what a step from a feasible centre must promise
     */
    Optional<double[]> next(Vicinity vicinity, List<Sample> known, double leastGain) {
        if (misses >= MOST_MISSES || explorations > 2 * slice.dimension() || region.size() < task.tolerance()) {
            return Optional.empty();
        }
        // The objectives of a front often have kinks, whose curvature would mislead the next fit.
        region.forget();
        double noise = task.gate().isNoisy() ? NOISE : centre.isFeasible() ? KINKS : 0;
        double[] margins = new double[centre.constraints().length];
        return Optional.ofNullable(Fitting.fit(slice, centre, region, pool(known), noise, margins))
                .flatMap(model -> next(model, vicinity, leastGain))
                .filter(y -> !slice.isKnown(y))
                .map(slice::embed);
    }

    private Optional<double[]> next(LocalModel model, Vicinity vicinity, double leastGain) {
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        explores = model.kernelFit().variance(weakest) >= (misses > 0 ? UNSURE : KernelFit.BLIND);
        if (explores) {
            return Optional.of(model.beside(new double[weakest.length], Vectors.times(GEOMETRY, weakest)));
        }
        LocalModel aimed = aimed(model, vicinity.yardstick().units());
        if (!centre.isFeasible()) {
            return Optional.of(aimed.step(Math.min(1, LEEWAY * wayIn(model))).point());
        }
        Proposal step = aimed.step(1);
        double[] expected = model.models().parts().stream()
                .mapToDouble(part -> part.valueAt(step.z()))
                .toArray();
        return Optional.of(step.point())
                .filter(_ -> vicinity.gain(vicinity.yardstick().shares(expected)) > leastGain);
    }

    /** Takes the sample at the latest point. One that beats a feasible centre is followed even if it is infeasible. */
    void observe(Sample trial) {
        boolean better = trial.succeeded()
                && slice.holds(trial)
                && Vectors.isFinite(trial.constraints())
                && (centre.isFeasible()
                        ? Front.covers(trial.objectives(), centre.objectives())
                        : trial.violation() < centre.violation());
        if (explores) {
            explorations++;
        } else {
            region.resize((better && trial.violation() <= centre.violation() ? GROWTH : CUT) * region.radius());
            boolean advances = centre.isFeasible() ? trial.isFeasible() : trial.violation() < CUT * centre.violation();
            misses += better && advances ? 0 : 1;
        }
        centre = better ? trial : centre;
    }

    /** At values that lie below the centre's by the same share in each objective: about what a step can reach. */
    private LocalModel aimed(LocalModel model, double[] units) {
        List<Quadratic> objectives = model.models().parts();
        double reach = IntStream.range(0, units.length)
                .mapToDouble(k -> Vectors.norm(objectives.get(k).gradient()) / units[k])
                .average()
                .orElseThrow();
        double[] falls = Vectors.times(reach > 0 ? reach : 1, units);
        return model.aimedAt(Vectors.minus(centre.objectives(), falls), falls);
    }

    /** The distance to the farthest constraint that the centre breaks, in radii. */
    private static double wayIn(LocalModel model) {
        return model.models().constraints().stream()
                .filter(constraint -> constraint.constant() > 0)
                .mapToDouble(constraint -> constraint.constant() / Vectors.norm(constraint.gradient()))
                .max()
                .orElse(1);
    }

    private Pool pool(List<Sample> known) {
        Pool pool = new Pool(slice, task.gate().history().end(), 0);
        known.forEach(pool::add);
        pool.refresh(centre, region);
        return pool;
    }
}
