package io.github.bfojava.engine.search.local;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.noise.Smoothing;
import io.github.bfojava.engine.search.planes.CuttingPlanes;
import io.github.bfojava.engine.search.trust.Texture;
import io.github.bfojava.engine.search.trust.TrustRegion;
import java.util.List;
import java.util.Optional;

/** A local search over the continuous variables of one slice. It can be paused and taken up again. */
public final class Refinement {
    /** By how many times a model may underrate the gain that is left, before a search is given up for a rival. */
    public static final double HOPE = 9;

    // Smoothing a kink must gain this share of its noise. Its result is polished in a share of its region.
    private static final double SMOOTHING_GAIN = 0.01;
    private static final double POLISHING = 0.3;

    // At a kink the model's region has collapsed, and says nothing of the distance to go.
    private static final double LEAST_CUTTING_RADIUS = 0.1;

    // Within this distance of a known minimum, in scales, only a share of the promise is believed.
    private static final double SAME_MINIMUM = 0.05;
    private static final double CAUTIOUS_HOPE = 0.25;

    private final Slice slice;
    private final Task task;
    private TrustRegion models;
    private Sample best;
    private boolean modelsEnded;
    private boolean finished;
    private boolean kinked;
    private boolean mayBeRough;

    /** Starts at a sample that succeeded, and uses the history from the given index on. */
    public Refinement(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        task = slice.task();
        models = new TrustRegion(slice, region, start, since);
        best = start;
        modelsEnded = slice.dimension() == 0;
        finished = modelsEnded;
        mayBeRough = !finished;
    }

    public Sample best() {
        return best;
    }

    public Region region() {
        return models.region();
    }

    /** See {@link TrustRegion#gained}. */
    public double gained() {
        return models.gained();
    }

    /** Whether the model steps have converged or stalled. */
    public boolean hasEnded() {
        return modelsEnded;
    }

    /** Whether the model steps have stalled among constraints, where a poll cannot tell if a gain is left. */
    public boolean hasStalledAtConstraints() {
        return best.constraints().length > 0 && !models.hasConverged() && !hasKinks();
    }

    public boolean hasKinks() {
        return kinked || models.texture() == Texture.KINKED;
    }

    /** False once smoothing has found the objective to be a plain bowl. */
    public boolean mayBeRough() {
        return mayBeRough;
    }

    /** Takes a sample that was found by other means, if it lies in the slice. */
    public void offer(Sample sample) {
        if (slice.holds(sample)) {
            models.offer(sample);
            best = best.better(sample);
        }
    }

    /** Takes model steps until they end, or the given number of rounds is spent. */
    public void advance(long rounds) {
        advance(rounds, best, 0);
    }

    /**
     * Takes model steps until they end, or the given number of rounds is spent, or they have no hope to beat a rival.
     *
     * @param hope by how many times a model may underrate the gain that is left
     * @return false if there is no hope
     */
    public boolean advance(long rounds, Sample rival, double hope) {
        for (long round = 0; round < rounds && !modelsEnded; round++) {
            modelsEnded = !models.iterate();
            offer(models.best());
            List<double[]> guesses = task.searchStep().apply(best, region().size());
            if (!guesses.isEmpty()) {
                task.gate().evaluateAll(guesses).forEach(this::offer);
            }
            // With equalities a search becomes feasible only at its end, so its hope is judged by the penalty.
            if (rival.isFeasible()
                    && rival.isBetterThan(best)
                    && (models.outlook(hope) > rival.value() || approaches(rival))) {
                return false;
            }
        }
        return true;
    }

    /** After the model steps: what suits the objective if they have stalled. */
    public void finish() {
        if (finished || models.hasConverged() || (!best.isFeasible() && !hasKinks())) {
            return;
        }
        finished = true;
        if (!hasKinks()) {
            smooth();
            if (models.hasConverged()) {
                return;
            }
        }
        kinked = hasKinks();
        // Constraints stall the steps often, so with them a stall alone is no sign of a kink.
        if (Part.PLANES.isIn(task) && (kinked || (best.constraints().length == 0 && models.hasSlopes()))) {
            cut();
        }
    }

    /** Searches on from the best sample as if small differences were noise, and polishes what that finds. */
    public void smooth() {
        Optional<Smoothing> smoothing = Part.SMOOTHING.isIn(task)
                ? Smoothing.after(
                        slice, best, region().metric(), models.hasConverged() || best.constraints().length > 0)
                : Optional.empty();
        long since = task.gate().history().end();
        Sample found = smoothing.map(Smoothing::run).orElse(best);
        mayBeRough = smoothing.isPresent()
                && !smoothing.get().foundBowl()
                && (!(kinked || best.constraints().length > 0)
                        || best.value() - found.value()
                                > SMOOTHING_GAIN * smoothing.get().noise());
        if (smoothing.isPresent() && found.isBetterThan(best)) {
            best = found;
            Region region = smoothing.get().region();
            models = new TrustRegion(slice, region.withRadius(POLISHING * region.radius()), best, since);
            modelsEnded = false;
            advance(Long.MAX_VALUE);
        }
    }

    private void cut() {
        Slice penalized = models.penalized();
        long since = task.gate().history().end();
        double radius = Math.max(LEAST_CUTTING_RADIUS, 2 * region().radius());
        new CuttingPlanes(penalized, penalized.view(best), region().metric(), radius)
                .run(task.best().judgedBy(models::merit), kinked);
        task.gate().history().since(since).forEach(this::offer);
    }

    /** Whether the search is about to end at a minimum that is known. */
    private boolean approaches(Sample known) {
        return slice.holds(known)
                && region().metric().scaledLength(Vectors.minus(slice.of(known), slice.of(best))) < SAME_MINIMUM
                && models.outlook(CAUTIOUS_HOPE) > known.value();
    }
}
