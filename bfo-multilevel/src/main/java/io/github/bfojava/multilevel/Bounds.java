package io.github.bfojava.multilevel;

import io.github.bfojava.api.Point;

/** Bounds on a level's variables that depend on the values of the outer levels. */
@FunctionalInterface
public interface Bounds {
    /**
     * The ranges at a point of the outer levels. They narrow the variables' own bounds. This may run a solve of its
     * own, which then has its own budget.
     *
     * @param outer the variables of all outer levels
     * @throws Exception if there are no ranges, which makes the outer point undefined
     */
    Ranges at(Point outer) throws Exception;
}
