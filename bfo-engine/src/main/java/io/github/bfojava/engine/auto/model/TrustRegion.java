package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.auto.parameter.Part;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.quadratic.HalfSpace;
import io.github.bfojava.engine.quadratic.Quadratic;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The model step: fit, step, and adapt the region to how well the model predicted. */
public final class TrustRegion {
    private final Slice slice;
    private final Task task;
    private final Region region;
    private final Pool pool;
    private final Stall stall;
    private final Diagnosis diagnosis;
    private final long since;
    private final boolean diagnoses;
    private final double mostViolation;
    private final Deque<Double> records = new ArrayDeque<>();
    private Texture texture = Texture.UNKNOWN;
    private Sample centre;
    private Sample best;
    private double doubt = Double.POSITIVE_INFINITY;
    private double promise = Double.POSITIVE_INFINITY;

    private int explorations;

    private boolean suspect;
    private int flat;
    private int level;

    /** Starts at a sample that succeeded, and uses the history from the given index on. It changes the region. */
    public TrustRegion(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        this.region = region;
        this.since = since;
        task = slice.task();
        pool = new Pool(slice, since, 0);
        stall = new Stall(slice.dimension(), region.radius());
        diagnosis = new Diagnosis(slice);
        diagnoses = slice.discrete().length == 0 && start.constraints().length == 0 && Part.DIAGNOSIS.isIn(task);
        mostViolation = Arrays.stream(start.constraints()).map(Math::abs).sum();
        centre = start;
        best = start;
    }

    /** The best sample of this run. */
    public Sample best() {
        return best;
    }

    public Region region() {
        return region;
    }

    /** What the latest model expects from a step several radii long; infinite while it is not to be trusted. */
    public double promise() {
        return promise;
    }

    /** Whether the run has ended at what its models take for a smooth minimum. */
    public boolean hasConverged() {
        return flat >= 2 || level >= 3 || region.size() < task.tolerance();
    }

    /** What the latest failure was put down to. */
    public Texture texture() {
        return texture;
    }

    /** Whether differences give slopes near the best sample. It costs four evaluations. */
    public boolean hasSlopes() {
        return Diagnosis.hasSlopes(slice, best, region.metric());
    }

    /** Whether the run has converged in a small ripple, rather than at the bottom of a bowl. */
    public boolean isInRipple() {
        return model().filter(model -> Ripple.holds(
                        slice,
                        best,
                        region,
                        model.models()
                                .around(new double[slice.dimension()], new double[0])
                                .hessian()))
                .isPresent();
    }

    /** The model around the centre; empty if the fit fails. */
    public Optional<LocalModel> model() {
        pool.refresh(centre, region);
        return Optional.ofNullable(LocalModel.fit(slice, centre, region, pool, 0));
    }

    /** Evaluates one round of points. False when the run has converged or stalled. */
    public boolean iterate() {
        task.gate().checkLimits();
        records.addLast(best.value());
        if (records.size() > 2 * (slice.dimension() + 1)) {
            records.removeFirst();
        }
        model().ifPresentOrElse(this::use, this::sampleBlindly);
        if (stall.isReached(region.radius()) && diagnoses && !suspect) {
            // A region also collapses when the first one was far too large, so the next failure is looked into.
            suspect = true;
            diagnosis.hurry();
            stall.forgive(region.radius());
        }
        return !hasConverged()
                && !stall.isReached(region.radius())
                && !(suspect && texture == Texture.UNCLEAR)
                && texture != Texture.ROUGH
                && (texture != Texture.KINKED || isGaining());
    }

    /** Takes a sample that was found without a model of its value. */
    public void offer(Sample sample) {
        if (sample.isBetterThan(centre) && sample.value() < centre.value()) {
            centre = sample;
        }
        best = best.better(sample);
    }

    /** A model step costs one evaluation and a cutting plane n + 1, so kinks end the steps only once they are slow. */
    private boolean isGaining() {
        return records.getFirst() - best.value() > 0.05 * Math.abs(best.value());
    }

    private void sampleBlindly() {
        region.forget();
        offer(slice.evaluate(
                Vectors.plus(slice.of(centre), 1, region.step(task.rng().direction(slice.dimension())))));
        region.resize(0.8 * region.radius());
    }

    private void use(LocalModel model) {
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        double variance = model.kernelFit().variance(weakest);
        double tolerated = doubt;
        doubt = Double.POSITIVE_INFINITY;
        if (variance >= Math.min(tolerated, 1e6)) {
            explore(model, weakest);
            return;
        }
        double shrink = tolerated < Double.POSITIVE_INFINITY ? 0.65 : 1;
        Proposal step = model.step(shrink);

        double length = step.length() / shrink;
        promise = variance > 30 ? Double.POSITIVE_INFINITY : Math.max(0, step.predictedGain()) * (length > 0.9 ? 5 : 1);
        boolean rounding = step.predictedGain() <= (centre.isFeasible() ? 1e-13 * Math.abs(centre.value()) : 0);
        boolean tiny = length < 0.025 && centre.isFeasible() && model.edge().isEmpty() && task.batchSize() < 3;
        if (!rounding && !tiny && !slice.isKnown(step.point())) {
            flat = 0;
            explorations = 0;
            attempt(model, step, weakest, shrink);
        } else if (variance >= 30) {
            region.resize(shrink * region.radius());
            explore(model, weakest);
        } else {
            explorations = 0;
            flat = rounding ? flat + 1 : 0;
            region.resize(0.22 * shrink * region.radius());
            stall.excuse(0.22);
        }
    }

    /** A geometry step: a point where the gradient is least known. */
    private void explore(LocalModel model, double[] direction) {
        long before = task.gate().history().end();
        List<Sample> samples = new Round(slice, model)
                .explore(Vectors.times(0.65, direction))
                .surround(new double[direction.length], 0.65, direction)
                .evaluate();
        if (pool.isFailure(samples.get(0), centre)) {
            region.resize(0.7 * region.radius());
        }
        explorations += samples.size();
        // A known point, or values that the fit discounts as outliers, teach it nothing.
        if (task.gate().history().end() == before || explorations > slice.dimension() + task.batchSize()) {
            region.resize(0.5 * region.radius());
        }
        samples.forEach(this::offer);
    }

    private void attempt(LocalModel model, Proposal first, double[] weakest, double shrink) {
        Round round = new Round(slice, model).step(first).surround(first.z(), 0.4 * first.length(), weakest);
        List<Sample> samples = round.evaluate();
        int chosen = 0;
        for (int k = 1; k < round.steps().size(); k++) {
            chosen = gain(first, samples.get(k)) > Math.max(0, gain(first, samples.get(chosen))) ? k : chosen;
        }
        Sample trial = samples.get(chosen);
        double gain = gain(first, trial);
        double ratio = gain / first.predictedGain();
        double radius = shrink * region.radius();
        double length = round.steps().get(chosen).length() / shrink;
        if (pool.isFailure(trial, centre)) {
            region.resize(
                    (model.edge().isPresent() ? StrictMath.exp(-0.3 / StrictMath.pow(slice.dimension(), 0.85)) : 0.5)
                            * radius);

            double[] normal = model.edge().map(HalfSpace::normal).orElse(Vectors.times(1 / first.length(), first.z()));
            region.stretch(normal, StrictMath.exp(-0.085));
        } else {
            double foreseen = gain(first, samples.get(0)) / first.predictedGain();
            stall.record(foreseen, radius);
            if (diagnoses && texture != Texture.KINKED && model.edge().isEmpty()) {
                texture = diagnosis.record(centre, trial, ratio);
                if (texture == Texture.SMOOTH) {
                    stall.forgive(radius);
                    suspect = false;
                }
            }
            if (gain > 0 && !model.models().remainder().isEmpty()) {
                // The curvature moves most of the way along with the centre.
                region.remember(
                        0,
                        model.models()
                                .around(Vectors.times(0.65, first.z()), new double[0])
                                .hessian());
            }
            region.resize(radius);
            learn(model, first);
            adapt(chosen == 0 ? ratio : 0.5, length, model.edge().isPresent());
            centre = gain > 0 ? trial : centre;
        }

        level = Math.abs(gain) <= 1e-11 * Math.abs(centre.value()) ? level + 1 : 0;
        samples.forEach(this::offer);
    }

    /** The gain of a trial. One that is more infeasible than the start's constraints are large has none. */
    private double gain(Proposal step, Sample trial) {
        return trial.violation() > Math.max(mostViolation, centre.violation())
                ? Double.NEGATIVE_INFINITY
                : step.gain(centre, trial);
    }

    private void learn(LocalModel model, Proposal step) {
        if (task.gate().history().end() - since > 2L * slice.dimension()) {
            Quadratic objective = model.models().around(new double[slice.dimension()], step.multipliers());
            region.learn(
                    objective.hessian(),
                    model.freeSlope(objective),
                    Parameter.METRIC_RATE.of(task) * StrictMath.pow(Math.min(task.batchSize(), 16), 0.5));
        }
    }

    private void adapt(double ratio, double length, boolean atEdge) {
        double factor;
        if (ratio > 0.6) {
            factor = Math.max(keep(), (atEdge ? 1 + 0.4 : Parameter.GROWTH.of(task)) * length);
        } else if (ratio > 0.1) {
            factor = Math.max(keep(), length);
        } else if (task.batchSize() < 3) {
            factor = Math.max(0.3, Parameter.CUT.of(task) * Math.min(1, 2 * length));
            doubt = Parameter.DOUBT.of(task);
        } else {
            factor = 0.4 * Math.max(0.3, Math.min(1, 2 * length));
        }
        region.resize(factor * region.radius());
    }

    /** The least factor on the radius after a good step. More workers renew the model's points sooner. */
    private double keep() {
        return StrictMath.pow(0.6, StrictMath.pow(task.batchSize(), 0.4));
    }
}
