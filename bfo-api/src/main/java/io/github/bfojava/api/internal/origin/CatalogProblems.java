package io.github.bfojava.api.internal.origin;

import io.github.bfojava.api.Problem;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The problems that a catalog has given out. Another machine can get each of them by its name, which is its id. The
 * name alone does not tell, because a variant with another function keeps it.
 */
public final class CatalogProblems {
    private static final Set<Problem> GIVEN =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private CatalogProblems() {}

    /** Notes a problem, and returns it. */
    public static Problem add(Problem problem) {
        GIVEN.add(problem);
        return problem;
    }

    /** Whether this very object came from a catalog. */
    public static boolean contains(Problem problem) {
        return GIVEN.contains(problem);
    }
}
