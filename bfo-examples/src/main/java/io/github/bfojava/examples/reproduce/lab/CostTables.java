package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;
import java.util.List;

/** Cuts a table of costs down to what one figure shows. */
public final class CostTables {
    private CostTables() {}

    /** The costs of some solvers. One above the budget becomes a problem unsolved. */
    public static CostTable part(CostTable costs, List<String> solvers, double budget) {
        CostTable.Builder part = CostTable.builder();
        for (String problem : costs.problems()) {
            for (String solver : solvers) {
                double cost = costs.cost(problem, solver);
                part.cost(problem, solver, cost <= budget ? cost : Double.POSITIVE_INFINITY);
            }
        }
        return part.build();
    }
}
