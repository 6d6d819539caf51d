package io.github.bfojava.training;

import java.util.Locale;

/** What makes one choice of parameters better than another. Later releases may add constants. */
public enum Strategy {
    /** A low mean cost over the instances. */
    AVERAGE,
    /** A low mean cost in the worst case that changing each real parameter by up to 5% can bring. */
    ROBUST,
    /** A large area under the performance profile, against the parameters at the start. */
    PERFORMANCE_PROFILE,
    /** A large area under the data profile. */
    DATA_PROFILE,
    /**
     * A low mean cost, in which each instance counts as a share of its usual cost. A model proposes the trials, and
     * each is dropped as soon as a few instances show that it will not win.
     */
    RACE;

    boolean isPlainMean() {
        return this == AVERAGE || this == RACE;
    }

    boolean isProfile() {
        return this == PERFORMANCE_PROFILE || this == DATA_PROFILE;
    }

    /** As users type it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
