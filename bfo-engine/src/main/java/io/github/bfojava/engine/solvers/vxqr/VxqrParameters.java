package io.github.bfojava.engine.solvers.vxqr;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.search.line.LocalSearch;
import java.util.List;

/**
 * The constants of VXQR1. The paper gives the first; the others but the last are from Schilly's Python port.
 *
 * @param subspace the largest dimension of the subspace
 * @param localEvaluations the most evaluations of a scout's line search
 * @param gridPoints the points on each side in the grid of a global line search
 * @param grids the most grids along one coordinate in a sweep
 * @param credit the global line searches in a row that may fail before the regular sweeps end
 * @param shrink the smallest factor by which the scout's first step changes
 */
record VxqrParameters(int subspace, int localEvaluations, int gridPoints, int grids, int credit, double shrink) {
    static List<Variable> declare() {
        return List.of(
                Variable.integer("subspace", 1, 50).withStart(10),
                Variable.integer("local-evaluations", 3, 20).withStart(LocalSearch.EVALUATIONS),
                Variable.integer("grid-points", 2, 50).withStart(5),
                Variable.integer("grids", 1, 50).withStart(10),
                Variable.integer("credit", 0, 10_000).withStart(100),
                Variable.real("shrink", 0.01, 0.9).withStart(0.1));
    }

    static VxqrParameters of(Point values) {
        return new VxqrParameters(
                values.integer("subspace"),
                values.integer("local-evaluations"),
                values.integer("grid-points"),
                values.integer("grids"),
                values.integer("credit"),
                values.real("shrink"));
    }

    /** The number of points that span the subspace, for n variables. */
    int points(int n) {
        return Math.min(n + 1, Math.min(subspace + 1, Math.max(3, (n + 1) / 2)));
    }
}
