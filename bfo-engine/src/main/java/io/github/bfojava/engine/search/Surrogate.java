package io.github.bfojava.engine.search;

import java.util.List;
import java.util.Optional;

/** The user's cheap stand-in for the objective, in its three roles (Audet and Orban, section 4.4). */
public interface Surrogate {
    /** For a problem without a surrogate: it keeps every trial, in the order given. */
    Surrogate NONE = new Surrogate() {};

    /** Whether the problem has a surrogate. */
    default boolean isPresent() {
        return false;
    }

    /** The same arrays, the most promising first. Ties keep their order. */
    default List<double[]> order(List<double[]> trials) {
        return trials;
    }

    /** As {@link #order}, without the trials whose surrogate value is above σ(x) + threshold · |σ(x)|. */
    default List<double[]> promising(List<double[]> trials, double[] x, double threshold) {
        return trials;
    }

    /** The best point that the run's own solver finds on the surrogate with so many calls. */
    default Optional<double[]> optimum(long budget) {
        return Optional.empty();
    }
}
