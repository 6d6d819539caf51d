package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;

/** The two ends of a performance profile, which the papers' claims are about. */
public final class Shares {
    private Shares() {}

    /** The share of problems that a solver solved at all. */
    public static double solved(CostTable costs, String solver) {
        return costs.dataProfile(solver).at(Double.MAX_VALUE);
    }

    /** The share of problems on which no other solver was faster. */
    public static double fastest(CostTable costs, String solver) {
        return costs.performanceProfile(solver).at(1);
    }
}
