package io.github.bfojava.engine.auto.model;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.quadratic.Quadratic;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Model steps that look past noise. The fit is a regression, and the region is kept so large that the objective rises
 * across it by several times the noise level. That level falls whenever the steps stop gaining.
 */
public final class Smoothing {
    private final Slice slice;
    private final Task task;
    private final Region region;
    private final Pool pool;
    private final List<Double> errors = new ArrayList<>();
    private double noise;
    private double signal;
    private double level;
    private int idleRounds;
    private Sample centre;
    private Sample best;
    private boolean explore;

    /** Starts at a sample that succeeded, with a guess at the noise that should not be too low. */
    public Smoothing(Slice slice, Region region, Sample start, double noise, long since) {
        this.slice = slice;
        this.region = region;
        this.noise = noise;
        task = slice.task();
        pool = new Pool(slice, since, 1.5);
        level = start.value();
        centre = start;
        best = start;
    }

    /** The best sample when several rounds at ever lower noise levels have gained nothing. */
    public Sample run() {
        int n = slice.dimension();
        for (int idle = 0; idle < 4; ) {
            Sample before = best;
            Sample from = centre;
            errors.clear();
            for (int k = 0; k < 2 * n + 8; k++) {
                iterate();
            }
            if (!(from.value() - centre.value() > noise) && !(before.value() - best.value() > noise)) {
                double error = 2 * Vectors.median(Doubles.toArray(errors));
                if (error < 0.02 * noise && !errors.isEmpty() && best == before) {
                    break;
                }
                noise = Math.max(0.1 * noise, Math.min(0.5 * noise, error));
            }
            idle = best.value() < before.value() - 0.01 * noise ? 0 : idle + 1;
        }
        return best;
    }

    /**
     * One round on an objective whose noise shows when a point is repeated. False when several rounds in a row have not
     * lowered the level.
     */
    public boolean measuredRound() {
        List<Sample> repeats = task.gate()
                .evaluateAgain(Collections.nCopies(Math.max(noise > 0 ? 2 : 3, task.batchSize()), centre.x()));
        double[] draws = repeats.stream()
                .filter(Sample::succeeded)
                .mapToDouble(Sample::value)
                .toArray();
        double before = level;
        if (draws.length > 1) {
            Stats stats = Stats.of(draws);
            // Noise often falls with the value, so old measurements count less the more the level has moved.
            double kept = noise > 0 ? 0.7 / (1 + Math.abs(level - stats.mean()) / (10 * noise)) : 0;
            noise = Math.sqrt(kept * noise * noise + (1 - kept) * stats.sampleVariance());
            level = stats.mean();
            centre = repeats.stream()
                    .filter(Sample::succeeded)
                    .min(Comparator.comparingDouble(draw -> Math.abs(draw.value() - level)))
                    .orElseThrow();
            best = centre;
        }
        idleRounds = level < before - 1.5 * noise - 1e-12 * Math.abs(level) ? 0 : idleRounds + 1;
        for (int k = 0; k < 2 * slice.dimension() + 8 && region.size() >= task.tolerance(); k++) {
            iterate();
        }
        return idleRounds < 6;
    }

    /** The mean of the latest repeats at the centre. */
    public double level() {
        return level;
    }

    public double noise() {
        return noise;
    }

    public Sample centre() {
        return centre;
    }

    private void iterate() {
        task.gate().checkLimits();
        pool.refresh(centre, region);
        double floor = 10 * noise;
        LocalModel model =
                LocalModel.fit(slice, centre, region, pool, noise > 0 ? noise / (0.3 * Math.max(floor, signal)) : 0);
        if (model == null) {
            region.forget();
            take(
                    slice.evaluate(Vectors.plus(
                            slice.of(centre), 1, region.step(task.rng().direction(slice.dimension())))),
                    0);
            return;
        }
        Quadratic objective = model.models().around(new double[slice.dimension()], new double[0]);
        double slope = model.freeSlope(objective);
        signal = slope + Matrices.norm(objective.hessian()) / (2 * Math.sqrt(slice.dimension()));
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        double variance = model.kernelFit().variance(weakest);
        Proposal step = model.step(1);
        if (variance > 1e6 || explore || slice.isKnown(step.point())) {
            double[] direction = variance > 3 ? weakest : task.rng().direction(weakest.length);
            List<Sample> samples = new Round(slice, model)
                    .explore(Vectors.times(1, direction))
                    .surround(new double[weakest.length], 1, direction)
                    .evaluate();
            Sample sample = samples.get(0);
            if (pool.isFailure(sample, centre)) {
                region.resize(0.8 * region.radius());
            }
            samples.forEach(other -> take(other, -noise));
            explore = false;
            return;
        }
        List<Sample> samples = new Round(slice, model)
                .step(step)
                .surround(step.z(), 1, weakest)
                .evaluate();
        Sample trial = samples.get(0);
        double gain = step.gain(centre, trial);
        double slack = noise;
        double ratio = (gain + slack) / Math.max(Double.MIN_NORMAL, step.predictedGain() + slack);
        errors.add(Math.abs(gain - step.predictedGain()));
        region.learn(objective.hessian(), slope + noise, 0.05);
        double factor =
                ratio > 0.6 ? Math.max(0.8, 1.5 * step.length()) : ratio > 0.1 ? Math.max(0.8, step.length()) : 0.7;
        double least = ratio < -3 ? 0 : Math.min(1.3, signal > 0 ? Math.sqrt(floor / signal) : 2);
        region.resize(Math.max(factor, least) * region.radius());
        explore = task.batchSize() == 1 && (ratio < 0.1 || step.length() < 0.5);
        take(trial, noise);
        samples.forEach(other -> take(other, -noise));
    }

    private void take(Sample sample, double allowance) {
        best = best.better(sample);
        if (sample.succeeded() && sample.value() < Math.min(centre.value() + allowance, best.value() + 3 * noise)) {
            centre = sample;
        }
    }
}
