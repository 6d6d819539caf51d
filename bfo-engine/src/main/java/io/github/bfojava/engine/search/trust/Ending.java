package io.github.bfojava.engine.search.trust;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Region;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows the model steps, and tells when they have converged, or should make way for another method. */
final class Ending {
    // The trials without a change that end a search, and the share of the descent that is fast despite a kink.
    private static final int FLAT_TRIALS = 3;
    private static final double FAST_AT_KINK = 1e-2;

    private final Slice slice;
    private final Region region;
    private final Stall stall;
    private final @Nullable Diagnosis diagnosis;
    private final Deque<Double> records = new ArrayDeque<>();
    private Texture texture = Texture.UNKNOWN;
    private final double precision;
    private boolean suspect;
    private boolean flatNearby;

    private int flatModels;
    private int flatTrials;

    Ending(Slice slice, Region region) {
        this.slice = slice;
        this.region = region;
        precision = Parameter.PRECISION.of(slice.task());
        stall = new Stall(slice.dimension(), region.radius());
        diagnosis = slice.discrete().length == 0 && Part.DIAGNOSIS.isIn(slice.task())
                ? new Diagnosis(slice.dimension())
                : null;
    }

    Texture texture() {
        return texture;
    }

    boolean hasConverged() {
        return flatModels >= 2
                || flatTrials >= FLAT_TRIALS
                || region.size() < slice.task().tolerance();
    }

    /** Notes the best sample before a round. */
    void begin(Sample best) {
        records.addLast(best.value());
        if (records.size() > 2 * (slice.dimension() + 1)) {
            records.removeFirst();
        }
    }

    /** Whether a predicted gain is too small to be worth a trial. */
    boolean isNegligible(double gain, Sample centre) {
        return gain <= (centre.isFeasible() ? Math.max(slice.task().roundingAt(centre), precision(centre)) : 0);
    }

    /** Notes a geometry point. One with the centre's very value may lie on a plateau, and tells nothing. */
    void explored(Sample sample, Sample centre) {
        double change = Math.abs(sample.value() - centre.value());
        flatNearby = change > 0 && change < precision(centre);
    }

    /** The gain that the user does not want. The default asks for all that rounding allows. */
    private double precision(Sample centre) {
        return Parameter.PRECISION.isSet(slice.task())
                ? precision * slice.task().descentTo(centre)
                : 0;
    }

    /** Whether the latest geometry point differed so little from the centre that a surer model would not help. */
    boolean isFlatNearby() {
        return flatNearby;
    }

    /** Notes that a step was not worth a trial, and the factor by which the region shrank instead. */
    void skipped(boolean gainIsNegligible, double factor) {
        flatModels = gainIsNegligible ? flatModels + 1 : 0;
        stall.excuse(factor);
    }

    /** Notes a trial's gain, whether it failed or not. */
    void tried(double gain, Sample centre) {
        flatModels = 0;
        flatNearby = false;
        flatTrials = Math.abs(gain) <= slice.task().blurAt(centre) ? flatTrials + 1 : 0;
    }

    /** Notes the ratio of a step's actual to its predicted gain. */
    void predicted(double ratio, double radius) {
        stall.record(ratio, radius);
    }

    /** Looks into a trial if many have failed, at a cost. The Lagrangian shows the kinks of all outputs. */
    void examine(Sample centre, Sample trial, double[] multipliers, double ratio, double radius) {
        if (diagnosis != null && texture != Texture.KINKED) {
            // The curvature of constraints fails many steps, so with them only a stall is looked into.
            texture = diagnosis.isDue(ratio) && (suspect || centre.constraints().length == 0)
                    ? diagnosis.examine(
                            slice.judgedBy(sample -> sample.value() + Vectors.dot(sample.constraints(), multipliers)),
                            centre,
                            trial)
                    : Texture.UNKNOWN;

            if (texture == Texture.SMOOTH) {
                stall.forgive(radius);
                suspect = false;
            }
        }
    }

    /** Whether the steps should end after the round that has given this best sample. */
    boolean isReached(Sample best) {
        if (stall.isReached(region.radius()) && diagnosis != null && !suspect) {
            // A region also collapses when the first one was far too large, so the next failure is looked into.
            suspect = true;
            diagnosis.hurry();
            stall.forgive(region.radius());
        }
        return hasConverged()
                || stall.isReached(region.radius())
                || switch (texture) {
                    case UNKNOWN, SMOOTH -> false;
                    case UNCLEAR -> suspect;
                    case ROUGH -> true;
                    // A model step costs one evaluation and a cutting plane n + 1, so the steps go on while they are
                    // fast.
                    case KINKED ->
                        records.getFirst() - best.value()
                                <= FAST_AT_KINK * slice.task().descentTo(best);
                };
    }
}
