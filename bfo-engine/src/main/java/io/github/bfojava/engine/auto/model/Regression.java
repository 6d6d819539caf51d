package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.quadratic.Quadratic;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.List;
import java.util.Optional;

/**
 * Model steps that look past noise of a given level. The fit is a regression, the centre may go up a little, and the
 * region is kept so large that the objective rises across it by several times the noise.
 */
public final class Regression {
    /** The least rise of the objective across the region, as a multiple of the noise. */
    private static final double SIGNAL = 7.5;

    private final Slice slice;
    private final Task task;
    private final Region region;
    private final Pool pool;
    private double signal;
    private Sample centre;
    private Sample best;
    private boolean explores;

    /** Starts at a sample that succeeded, and uses the history from the given index on. It changes the region. */
    public Regression(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        this.region = region;
        task = slice.task();
        pool = new Pool(slice, since, 1.5);
        centre = start;
        best = start;
    }

    /** A model's step, and by how much its value differed from the prediction. */
    public record Attempt(Sample trial, double error) {}

    public Sample centre() {
        return centre;
    }

    public Sample best() {
        return best;
    }

    public Region region() {
        return region;
    }

    /** Goes on from a sample, and forgets any that was luckier. */
    public void restartAt(Sample sample) {
        centre = sample;
        best = sample;
    }

    /** Evaluates one round of points. Empty if it had geometry points only. */
    public Optional<Attempt> iterate(double noise) {
        task.gate().checkLimits();
        pool.refresh(centre, region);
        double share = noise > 0 ? noise / (0.4 * Math.max(SIGNAL * noise, signal)) : 0;
        LocalModel model = Fitting.fit(slice, centre, region, pool, share);
        if (model == null) {
            region.forget();
            take(
                    slice.evaluate(Vectors.plus(
                            slice.of(centre), 1, region.step(task.rng().direction(slice.dimension())))),
                    0,
                    noise);
            return Optional.empty();
        }
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        double variance = model.kernelFit().variance(weakest);
        Proposal step = model.step(1);
        if (variance > KernelFit.BLIND || explores || slice.isKnown(step.point())) {
            explore(model, variance > 3 ? weakest : task.rng().direction(weakest.length), noise);
            return Optional.empty();
        }
        return Optional.of(attempt(model, step, weakest, noise));
    }

    private void explore(LocalModel model, double[] direction, double noise) {
        List<Sample> samples = new Round(slice, model)
                .explore(Vectors.times(0.8, direction))
                .surround(new double[direction.length], 1, direction)
                .evaluate();
        if (pool.isFailure(samples.get(0), centre)) {
            region.resize(0.8 * region.radius());
        }
        samples.forEach(sample -> take(sample, -noise, noise));
        explores = false;
    }

    private Attempt attempt(LocalModel model, Proposal step, double[] weakest, double noise) {
        List<Sample> samples = new Round(slice, model)
                .step(step)
                .surround(step.z(), 1, weakest)
                .evaluate();
        Sample trial = samples.get(0);
        double gain = step.gain(centre, trial);
        double slack = noise;
        double ratio = (gain + slack) / Math.max(Double.MIN_NORMAL, step.predictedGain() + slack);
        Quadratic objective = model.models().objective();
        double slope = model.models().freeSlope(objective);
        signal = slope + Matrices.norm(objective.hessian()) / (2 * Math.sqrt(slice.dimension()));
        region.learn(objective.hessian(), slope + noise, 0.06);
        region.resize(factor(ratio, step.length(), noise) * region.radius());
        explores = task.batchSize() == 1 && (ratio < RadiusRule.POOR || step.length() < 0.6);
        take(trial, noise, noise);
        samples.forEach(sample -> take(sample, -noise, noise));
        return new Attempt(trial, Math.abs(gain - step.predictedGain()));
    }

    /** The factor on the radius: the usual one, unless that would let the noise drown the signal. */
    private double factor(double ratio, double length, double noise) {
        double usual = ratio > RadiusRule.POOR ? Math.max(0.8, (ratio > RadiusRule.ACCURATE ? 1.4 : 1) * length) : 0.82;
        double needed = signal > 0 ? Math.sqrt(SIGNAL * noise / signal) : Double.POSITIVE_INFINITY;
        return ratio < -3 ? usual : Math.max(usual, Math.min(1.3, needed));
    }

    private void take(Sample sample, double allowance, double noise) {
        best = best.better(sample);
        if (sample.succeeded() && sample.value() < Math.min(centre.value() + allowance, best.value() + 3 * noise)) {
            centre = sample;
        }
    }
}
