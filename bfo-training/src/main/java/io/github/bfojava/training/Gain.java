package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Words;
import java.util.List;
import java.util.OptionalDouble;

/** How the parameters at the start and those found compare on one set of instances. */
public final class Gain {
    private final double before;
    private final double after;
    private final double share;
    private final double margin;
    final List<String> instances;
    final List<Outcome> runsBefore;
    final List<Outcome> runsAfter;

    /**
     * The start, or the parameters found.
     *
     * @param mean the strategy's loss
     * @param costs with the charges, in one order for both sides
     * @param runs in the order of the instances
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Side(double mean, double[] costs, List<Outcome> runs) {}

    /** There is a margin only if the figures are plain means of the costs. */
    Gain(Loss loss, Side start, Side found, List<String> instances, boolean isPlainMean) {
        before = loss.figure(start.mean);
        after = loss.figure(found.mean);
        share = loss.gain(start.mean, found.mean);
        margin = isPlainMean ? Confidence.margin(start.costs, found.costs) : Double.NaN;
        this.instances = instances;
        runsBefore = start.runs;
        runsAfter = found.runs;
    }

    /** The strategy's figure at the start: the mean cost with its charges, the worst such mean, or the area. */
    public double before() {
        return before;
    }

    /**
     * The strategy's figure with the parameters found. For the performance profile it is {@link #before} plus the area
     * between the two profiles.
     */
    public double after() {
        return after;
    }

    /** The improvement as a share of {@link #before}: 0.25 for a quarter less cost, and negative for a loss. */
    public double share() {
        return share;
    }

    /**
     * Half the width of the 95% confidence interval around {@link #share}, for other instances like these. Empty for a
     * single run, and for the robust strategy and those of profiles.
     */
    public OptionalDouble margin() {
        return Double.isFinite(margin) ? OptionalDouble.of(margin) : OptionalDouble.empty();
    }

    /** The number of runs that each figure is made of: one for each instance and seed. */
    public int runs() {
        return instances.size();
    }

    /** The runs in which the start failed or missed the accuracy. */
    public int failuresBefore() {
        return (int) runsBefore.stream().filter(Outcome::isFailure).count();
    }

    /** The runs in which the parameters found failed or missed the accuracy. */
    public int failuresAfter() {
        return (int) runsAfter.stream().filter(Outcome::isFailure).count();
    }

    @Override
    public String toString() {
        return Words.number(before, 6) + " to " + Words.number(after, 6) + ", a gain of " + percent(share);
    }

    static String percent(double share) {
        return Double.isFinite(100 * share) ? Words.tenths(100 * share) + "%" : "–";
    }
}
