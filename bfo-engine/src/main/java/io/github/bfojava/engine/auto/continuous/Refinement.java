package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.auto.kink.CuttingPlanes;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.model.Texture;
import io.github.bfojava.engine.auto.model.TrustRegion;
import io.github.bfojava.engine.auto.parameter.Part;
import io.github.bfojava.engine.auto.rough.Smoothing;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A local search over the continuous variables of one slice. It can be paused and taken up again. */
public final class Refinement {
    /** By how many times a model may underrate the gain that is left, before a search is given up for a rival. */
    public static final double HOPE = 9;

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
        // Only the model step knows of constraints.
        finished = modelsEnded || start.constraints().length > 0;
        mayBeRough = !finished;
    }

    public Sample best() {
        return best;
    }

    public Region region() {
        return models.region();
    }

    /** Whether the model steps have converged or stalled. */
    public boolean hasEnded() {
        return modelsEnded;
    }

    public boolean hasKinks() {
        return kinked || models.texture() == Texture.KINKED;
    }

    /** False once smoothing has found the objective to be a plain bowl. */
    public boolean mayBeRough() {
        return mayBeRough;
    }

    /** A quick test of whether smoothing is urgent, which may evaluate two points. */
    public boolean looksRough() {
        return mayBeRough && (!models.hasConverged() || models.isInRipple());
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
            if (best.isFeasible()
                    && rival.isBetterThan(best)
                    && (best.value() - hope * models.promise() > rival.value() || approaches(rival))) {
                return false;
            }
        }
        return true;
    }

    /** After the model steps: what suits the objective if they have stalled. */
    public void finish() {
        if (finished || models.hasConverged()) {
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
        if (Part.PLANES.isIn(task) && (kinked || models.hasSlopes())) {
            cut(kinked ? 1e-8 : 1e-3);
        }
    }

    /** Searches on from the best sample as if small differences were noise, and polishes what that finds. */
    public void smooth() {
        Optional<Smoothing> smoothing =
                Part.SMOOTHING.isIn(task) ? Smoothing.after(slice, best, region().metric()) : Optional.empty();
        long since = task.gate().history().end();
        Sample found = smoothing.map(Smoothing::run).orElse(best);
        mayBeRough = smoothing.isPresent()
                && !smoothing.get().foundBowl()
                && (!kinked
                        || best.value() - found.value() > 0.01 * smoothing.get().noise());
        if (smoothing.isPresent() && found.isBetterThan(best)) {
            best = found;
            Region region = smoothing.get().region();
            models = new TrustRegion(slice, region.withRadius(0.3 * region.radius()), best, since);
            modelsEnded = false;
            advance(Long.MAX_VALUE);
        }
    }

    private void cut(double leastGain) {
        double radius = Math.max(0.1, 2 * region().radius());
        offer(new CuttingPlanes(slice, best, region().metric(), radius)
                .run(task.gate().best().orElseThrow(), leastGain));
    }

    /** Whether the search is about to end at a minimum that is known. */
    private boolean approaches(Sample known) {
        double[] gap = Vectors.minus(slice.of(known), slice.of(best));
        Arrays.setAll(gap, k -> gap[k] / region().metric().scale(k));
        return slice.holds(known) && Vectors.norm(gap) < 0.05 && best.value() - 0.25 * models.promise() > known.value();
    }
}
