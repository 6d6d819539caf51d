package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Words;
import java.util.List;

/** How the parameters at the start and those found compare on one set of instances. */
public final class Gain {
    private final double before;
    private final double after;
    private final double share;
    final List<String> instances;
    final List<Outcome> runsBefore;
    final List<Outcome> runsAfter;

    Gain(
            Loss loss,
            double before,
            double after,
            List<String> instances,
            List<Outcome> runsBefore,
            List<Outcome> runsAfter) {
        this.before = loss.figure(before);
        this.after = loss.figure(after);
        share = loss.gain(before, after);
        this.instances = instances;
        this.runsBefore = runsBefore;
        this.runsAfter = runsAfter;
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
