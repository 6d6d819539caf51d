package io.github.bfojava.api.spi;

import io.github.bfojava.api.Problem;
import java.util.List;

/**
 * A set of named problems, found through {@link java.util.ServiceLoader}. An id has the form {@code SUITE/NAME}, and a
 * suite is every problem whose id starts with {@code SUITE/}.
 */
public interface ProblemProvider {
    /** The ids of all problems, in the order in which to list them. This should be cheap. */
    List<String> ids();

    /** The problem with one of these ids. */
    Problem problem(String id);

    /** One line about a problem, for listings; empty by default. This should be cheap. */
    default String description(String id) {
        return "";
    }
}
