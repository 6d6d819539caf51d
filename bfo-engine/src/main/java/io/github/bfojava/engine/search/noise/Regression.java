package io.github.bfojava.engine.search.noise;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.KernelFit;
import io.github.bfojava.engine.search.fit.Pool;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.model.Fitting;
import io.github.bfojava.engine.search.model.LocalModel;
import io.github.bfojava.engine.search.model.Proposal;
import io.github.bfojava.engine.search.model.Round;
import io.github.bfojava.engine.search.trust.RadiusRule;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Model steps that look past noise of a given level. The fit is a regression, the centre may go up a little, and the
 * region is kept so large that the objective rises across it by several times the noise.
 */
public final class Regression {
    /** The least rise of the objective across the region, as a multiple of the noise. */
    private static final double SIGNAL = 7.5;

    // Within so many radii, the latest samples are preferred to the nearest.
    private static final double RECENT_FIRST = 1.5;

    // The kernel's unit as a share of the signal, and the least noise in it if a constraint is noisy.
    private static final double KERNEL_UNIT = 0.4;
    private static final double NOISY_WALL = 0.1;

    // A centre is safe if it uses up only one part in so many of a margin.
    private static final int MARGIN_PARTS = 4;

    // As in the model step, but tuned under noise. A short step is followed by a geometry point too.
    private static final int DOUBT = 3;
    private static final double GEOMETRY = 0.8;
    private static final double SHORT = 0.6;
    private static final double METRIC_RATE = 0.06;

    // The radius changes slowly, since each ratio is noisy. It grows for the noise's sake, except after a disaster.
    private static final double LEAST_FACTOR = 0.8;
    private static final double GROWTH = 1.4;
    private static final double CUT = 0.82;
    private static final int DISASTER = 3;
    private static final double NOISE_GROWTH = 1.3;

    // The centre stays within so many deviations of the best value.
    private static final int DRIFT = 3;

    private final Slice slice;
    private final Task task;
    private final Region region;
    private final Pool pool;
    private double signal;
    private Sample centre;
    private Sample best;
    private boolean explores;
    private @Nullable Proposal latest;
    private double[] deviations;
    private double[] margins;
    private @Nullable Sample safe;

    /** Starts at a sample that succeeded, and uses the history from the given index on. It changes the region. */
    public Regression(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        this.region = region;
        task = slice.task();
        pool = new Pool(slice, since, RECENT_FIRST);
        centre = start;
        best = start;
        deviations = new double[start.constraints().length];
        margins = deviations;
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

    /** The latest centre that meets the constraints, by their models where they are noisy. */
    public Optional<Sample> favourite() {
        return Optional.ofNullable(margins.length == 0 ? centre : safe);
    }

    /** The value, with the latest step's penalty for the constraints. */
    public double merit(Sample sample) {
        return latest == null ? sample.value() : latest.merit(sample);
    }

    /** The deviation of a merit, given that of a value. */
    double meritNoise(double deviation) {
        double[] prices = latest == null ? new double[deviations.length] : latest.multipliers();
        return StrictMath.hypot(deviation, Vectors.norm(Vectors.product(deviations, prices)));
    }

    /** Goes on from a sample with a new measure of the noise, and forgets any sample that was luckier. */
    void restartAt(Sample sample, Noise noise) {
        centre = sample;
        best = sample;
        deviations = noise.constraintDeviations();
        margins = noise.margins();
    }

    /** Evaluates one round of points. Empty if it had geometry points only. */
    public Optional<Attempt> iterate(double noise) {
        task.gate().checkLimits();
        pool.refresh(centre, region);
        double share = noise > 0 ? noise / (KERNEL_UNIT * Math.max(SIGNAL * noise, signal)) : 0;
        boolean noisyWalls = Vectors.norm(deviations) > 0;
        LocalModel model =
                Fitting.fit(slice, centre, region, pool, noisyWalls ? Math.max(share, NOISY_WALL) : share, margins);
        if (model == null) {
            region.forget();
            take(
                    slice.evaluate(Vectors.plus(
                            slice.of(centre), 1, region.step(task.rng().direction(slice.dimension())))),
                    0,
                    noise);
            return Optional.empty();
        }
        double[] excesses = model.models().constraintsAt(new double[slice.dimension()]);
        if (IntStream.range(0, margins.length).allMatch(j -> excesses[j] <= margins[j] / MARGIN_PARTS)) {
            safe = centre;
        }
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        double variance = model.kernelFit().variance(weakest);
        Proposal step = model.step(1);
        if (variance > KernelFit.BLIND || explores || slice.isKnown(step.point())) {
            explore(model, variance > DOUBT ? weakest : task.rng().direction(weakest.length), noise);
            return Optional.empty();
        }
        return Optional.of(attempt(model, step, weakest, noise));
    }

    private void explore(LocalModel model, double[] direction, double noise) {
        List<Sample> samples = new Round(slice, model)
                .explore(Vectors.times(GEOMETRY, direction))
                .surround(new double[direction.length], 1, direction)
                .evaluate();
        if (pool.isFailure(samples.getFirst(), centre)) {
            region.resize(LEAST_FACTOR * region.radius());
        }
        samples.forEach(sample -> take(sample, -noise, noise));
        explores = false;
    }

    private Attempt attempt(LocalModel model, Proposal step, double[] weakest, double noise) {
        List<Sample> samples = new Round(slice, model)
                .step(step)
                .surround(step.z(), 1, weakest)
                .evaluate();
        Sample trial = samples.getFirst();
        latest = step;
        double gain = step.gain(centre, trial);
        double slack = noise;
        double ratio = (gain + slack) / Math.max(Double.MIN_NORMAL, step.predictedGain() + slack);
        Quadratic objective = model.models().lagrangian(step.multipliers());
        double slope = model.models().freeSlope(objective);
        signal = slope + Matrices.norm(objective.hessian()) / (2 * Math.sqrt(slice.dimension()));
        region.learn(model.models().filledIn(objective.hessian()), slope + noise, METRIC_RATE);
        region.resize(factor(ratio, step.length(), noise) * region.radius());
        explores = task.batchSize() == 1 && (ratio < RadiusRule.POOR || step.length() < SHORT);
        take(trial, noise, noise);
        samples.forEach(sample -> take(sample, -noise, noise));
        return new Attempt(trial, Math.abs(gain - step.predictedGain()));
    }

    /** The factor on the radius: the usual one, unless that would let the noise drown the signal. */
    private double factor(double ratio, double length, double noise) {
        double usual = ratio > RadiusRule.POOR
                ? Math.max(LEAST_FACTOR, (ratio > RadiusRule.ACCURATE ? GROWTH : 1) * length)
                : CUT;
        double needed = signal > 0 ? Math.sqrt(SIGNAL * noise / signal) : Double.POSITIVE_INFINITY;
        return ratio < -DISASTER ? usual : Math.max(usual, Math.min(NOISE_GROWTH, needed));
    }

    private void take(Sample sample, double allowance, double noise) {
        best = best.better(sample);
        if (sample.succeeded() && merit(sample) < Math.min(merit(centre) + allowance, merit(best) + DRIFT * noise)) {
            centre = sample;
        }
    }
}
