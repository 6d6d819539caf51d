package io.github.bfojava.engine.search.trust;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.KernelFit;
import io.github.bfojava.engine.search.fit.Pool;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.model.Fitting;
import io.github.bfojava.engine.search.model.LocalModel;
import io.github.bfojava.engine.search.model.Models;
import io.github.bfojava.engine.search.model.Proposal;
import io.github.bfojava.engine.search.model.Round;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The model step: fit, step, and adapt the region to how well the model predicted. */
public final class TrustRegion {
    /** The gradient's variance above which a model is not believed when it says that little is left to gain. */
    private static final double UNSURE = 30;

    /** A step shorter than this share of the radius is not tried, and the region shrinks by the next factor. */
    private static final double SHORT = 0.025;

    private static final double CLOSE_IN = 0.22;

    /** Steps to a corner of constraints shorten fast, so after a prediction this exact a far shorter one is tried. */
    private static final double EXACT = 0.1;

    private static final double SHORT_IF_EXACT = 1e-4;

    /** The distance of a geometry point, as a share of the radius. */
    private static final double GEOMETRY = 0.65;

    // The violation that a trial may have even if the start lies on all its constraints.
    private static final double LEAST_LEEWAY = 0.1;

    // Factors on the region, and the logarithm of that against an edge.
    private static final double AFTER_NO_FIT = 0.8;
    private static final double AFTER_POOR = 0.65;
    private static final double AFTER_FAILED_GEOMETRY = 0.7;
    private static final double AFTER_IDLE_GEOMETRY = 0.5;
    private static final double FLATTENING = 0.085;

    // A step that the radius has stopped promises as much again for several more.
    private static final double FULL_STEP = 0.9;
    private static final int FURTHER_RADII = 5;

    // With workers: the distance of geometry points, a further step's ratio, and how many speed up the metric.
    private static final double SURROUNDING = 0.4;
    private static final double MIDDLING = 0.5;
    private static final int MOST_TEACHING = 16;

    // The share of a step at which the next model's prior curvature is taken.
    private static final double CURVATURE_FOLLOWS = 0.65;

    private final Slice slice;
    private final Task task;
    private final Region region;
    private final Pool pool;
    private final Ending ending;
    private final long since;
    private final double mostViolation;
    private Sample centre;
    private Sample best;
    private @Nullable Proposal latest;
    private boolean wasPoor;
    private boolean wasExact;
    /** What the latest model expects from a step several radii long; infinite while it is not to be trusted. */
    private double promise = Double.POSITIVE_INFINITY;

    private double gained;
    private int explorations;

    /** Starts at a sample that succeeded, and uses the history from the given index on. It changes the region. */
    public TrustRegion(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        this.region = region;
        this.since = since;
        task = slice.task();
        pool = new Pool(slice, since, 0);
        ending = new Ending(slice, region);
        double sizes = Arrays.stream(task.gate().units().scaled(start.constraints()))
                .map(Math::abs)
                .sum();
        mostViolation = LEAST_LEEWAY + sizes;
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

    /** The sum of what the steps have gained. With constraints it may grow while the best sample stays the same. */
    public double gained() {
        return gained;
    }

    /** Whether the run has ended at what its models take for a smooth minimum. */
    public boolean hasConverged() {
        return ending.hasConverged();
    }

    /** What the latest failure was put down to. */
    public Texture texture() {
        return ending.texture();
    }

    /** The slice with the latest step's penalty for the constraints, for steps that have no model of them. */
    public Slice penalized() {
        return slice.judgedBy(this::merit);
    }

    /** The least value that is left to hope for, if the model underrates its promise by a factor. */
    public double outlook(double hope) {
        return (best.isFeasible() ? best.value() : merit(centre)) - hope * promise;
    }

    /** The value with that penalty. */
    public double merit(Sample sample) {
        return latest == null ? sample.value() : latest.merit(sample);
    }

    /** Whether differences give slopes near the best sample. It costs four evaluations. */
    public boolean hasSlopes() {
        return Diagnosis.hasSlopes(penalized(), best, region.metric());
    }

    /** The model around the centre; empty if the fit fails. */
    public Optional<LocalModel> model() {
        pool.refresh(centre, region);
        return Optional.ofNullable(
                Fitting.fit(slice, centre, region, pool, 0, new double[centre.constraints().length]));
    }

    /** Evaluates one round of points. False when the run has converged or stalled. */
    public boolean iterate() {
        task.gate().checkLimits();
        ending.begin(best);
        model().ifPresentOrElse(this::use, this::sampleBlindly);
        return !ending.isReached(best);
    }

    /** Takes a sample that was found without a model of its value. */
    public void offer(Sample sample) {
        if (sample.isBetterThan(centre) && sample.value() < centre.value()) {
            centre = sample;
        }
        best = best.better(sample);
    }

    private void sampleBlindly() {
        region.forget();
        offer(slice.evaluate(
                Vectors.plus(slice.of(centre), 1, region.step(task.rng().direction(slice.dimension())))));
        region.resize(AFTER_NO_FIT * region.radius());
    }

    /** A poor step is blamed on the points if the gradient is in doubt, and otherwise on the radius. */
    private void use(LocalModel model) {
        double[] weakest = model.kernelFit().leastKnown(task.rng());
        double variance = model.kernelFit().variance(weakest);
        boolean blamesPoints = variance >= (wasPoor ? Parameter.DOUBT.of(task) : KernelFit.BLIND);
        double shrink = wasPoor ? AFTER_POOR : 1;
        wasPoor = false;
        if (blamesPoints) {
            explore(model, weakest);
            return;
        }
        Proposal step = model.step(shrink);
        double length = step.length() / shrink;
        promise = variance > UNSURE
                ? Double.POSITIVE_INFINITY
                : Math.max(0, step.predictedGain()) * (length > FULL_STEP ? FURTHER_RADII : 1);
        boolean negligible = ending.isNegligible(step.predictedGain(), centre);
        if (!negligible && !isShort(model.edgeAt(step).isPresent(), length) && !slice.isKnown(step.point())) {
            explorations = 0;
            attempt(model, step, weakest, shrink);
        } else if (variance >= UNSURE && !(negligible && ending.isFlatNearby())) {
            region.resize(shrink * region.radius());
            explore(model, weakest);
        } else {
            explorations = 0;
            region.resize(CLOSE_IN * shrink * region.radius());
            ending.skipped(negligible, CLOSE_IN);
        }
    }

    private boolean isShort(boolean atEdge, double length) {
        return length < (wasExact && centre.constraints().length > 0 ? SHORT_IF_EXACT : SHORT)
                && centre.isFeasible()
                && !atEdge
                && !RadiusRule.renewsEachRound(task);
    }

    /** A geometry step: a point where the gradient is least known. */
    private void explore(LocalModel model, double[] direction) {
        long before = task.gate().history().end();
        List<Sample> samples = new Round(slice, model)
                .explore(Vectors.times(GEOMETRY, direction))
                .surround(new double[direction.length], GEOMETRY, direction)
                .evaluate();
        if (pool.isFailure(samples.getFirst(), centre)) {
            region.resize(AFTER_FAILED_GEOMETRY * region.radius());
        }
        ending.explored(samples.getFirst(), centre);
        explorations += samples.size();
        // A known point, or values that the fit discounts as outliers, teach it nothing.
        if (task.gate().history().end() == before || explorations > slice.dimension() + task.batchSize()) {
            region.resize(AFTER_IDLE_GEOMETRY * region.radius());
        }
        samples.forEach(this::offer);
    }

    private void attempt(LocalModel model, Proposal first, double[] weakest, double shrink) {
        Round round = new Round(slice, model).step(first).surround(first.z(), SURROUNDING * first.length(), weakest);
        List<Sample> samples = round.evaluate();
        latest = first;
        wasExact = Math.abs(gain(first, samples.getFirst()) / first.predictedGain() - 1) < EXACT;
        int chosen = 0;
        for (int k = 1; k < round.steps().size(); k++) {
            chosen = gain(first, samples.get(k)) > Math.max(0, gain(first, samples.get(chosen))) ? k : chosen;
        }
        Sample trial = samples.get(chosen);
        double gain = gain(first, trial);
        double radius = shrink * region.radius();
        boolean atEdge = model.edgeAt(first).isPresent();

        if (pool.isFailure(trial, centre)) {
            retreat(model, first, radius);
        } else if (first.crosses(trial)) {
            double ratio = first.gain(centre, trial) / first.predictedGain();
            learn(model, first, false, radius);
            region.resize(RadiusRule.afterCrossing(slice.dimension(), atEdge, ratio) * radius);
        } else {
            ending.predicted(gain(first, samples.getFirst()) / first.predictedGain(), radius);
            if (!atEdge) {
                ending.examine(centre, trial, first.multipliers(), gain / first.predictedGain(), radius);
            }
            learn(model, first, gain > 0, radius);
            // A step of another length that did best sets the radius, as one of middling accuracy does.
            double ratio = chosen == 0 ? gain / first.predictedGain() : MIDDLING;
            double length = round.steps().get(chosen).length() / shrink;
            region.resize(RadiusRule.afterValue(task, ratio, length, atEdge) * region.radius());
            wasPoor = !(ratio > RadiusRule.POOR) && !RadiusRule.renewsEachRound(task);
            centre = gain > 0 ? trial : centre;
            gained += Math.max(0, gain);
        }
        ending.tried(gain, centre);
        samples.forEach(this::offer);
    }

    /** A trial gains nothing beyond an edge, or if it is more infeasible than the start's constraints are large. */
    private double gain(Proposal step, Sample trial) {
        return step.crosses(trial) || trial.violation() > Math.max(mostViolation, centre.violation())
                ? Double.NEGATIVE_INFINITY
                : step.gain(centre, trial);
    }

    /** After a failure, the region shrinks and flattens against the edge. */
    private void retreat(LocalModel model, Proposal step, double radius) {
        region.resize(
                RadiusRule.afterFailure(slice.dimension(), model.edgeAt(step).isPresent()) * radius);
        region.stretch(
                model.edgeAt(step).orElse(Vectors.times(1 / step.length(), step.z())), StrictMath.exp(-FLATTENING));
    }

    private void learn(LocalModel model, Proposal step, boolean moves, double radius) {
        Models models = model.models();
        if (moves && !models.remainder().isEmpty()) {
            // The curvature moves most of the way along with the centre.
            region.remember(
                    0,
                    models.around(Vectors.times(CURVATURE_FOLLOWS, step.z()), new double[0])
                            .hessian());
        }
        region.resize(radius);
        if (task.gate().history().end() - since > 2L * slice.dimension()) {
            Quadratic lagrangian = models.around(new double[slice.dimension()], step.multipliers());
            double rate = Parameter.METRIC_RATE.of(task) * Math.sqrt(Math.min(task.batchSize(), MOST_TEACHING));
            region.learn(models.filledIn(lagrangian.hessian()), models.freeSlope(lagrangian), rate);
        }
    }
}
