package io.github.bfojava.profiles;

import io.github.bfojava.api.Problem;
import java.io.Serializable;

/** A solver that takes part in a {@link Benchmark}. */
@FunctionalInterface
public interface Contender extends Serializable {
    /**
     * Optimizes a problem by calling {@link Problem#evaluate}, which records the trace. Several runs may be under way
     * at once, each on its own thread.
     *
     * @param budget the number of evaluations that count; later ones fail
     */
    void solve(Problem problem, long budget, long seed);
}
