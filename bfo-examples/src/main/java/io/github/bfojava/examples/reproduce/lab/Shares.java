package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The two ends of a performance profile, which the papers' claims are about. */
public final class Shares {
    private Shares() {}

    /** The share of problems that a solver solved at all. */
    public static double solved(CostTable costs, String solver) {
        return costs.dataProfile(solver).at(Double.MAX_VALUE);
    }

    /** By how much a solver's figure is above that of every other. */
    public static double lead(List<String> solvers, String solver, ToDoubleFunction<String> figure) {
        return figure.applyAsDouble(solver)
                - solvers.stream()
                        .filter(other -> !other.equals(solver))
                        .mapToDouble(figure)
                        .max()
                        .orElseThrow();
    }

    /** The share of problems on which no other solver was faster. */
    public static double fastest(CostTable costs, String solver) {
        return costs.performanceProfile(solver).at(1);
    }
}
