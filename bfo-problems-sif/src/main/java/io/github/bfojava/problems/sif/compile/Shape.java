package io.github.bfojava.problems.sif.compile;

import io.github.bfojava.problems.sif.fortran.Routine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What terms must share to be summed by one loop. A term is factor * g(a'x + sum of weight * element - constant).
 *
 * <p>Its row of indices has the linear variables, then each element's. Its row of numbers has the linear coefficients,
 * then each element's parameters and weight, then the constant, the parameters of g, and the factor.
 *
 * @param outer g, or null for the identity
 */
public record Shape(@Nullable Routine outer, int linear, List<Inner> elements) {
    /** An element function, whose inputs are so many variables and then its parameters. */
    public record Inner(Routine routine, int variables) {}

    /** The number of nodes in the loop's body. */
    public long size() {
        return (outer == null ? 0 : outer.size())
                + 4L * linear
                + elements.stream()
                        .mapToLong(inner -> inner.routine().size() + 3L * inner.variables() + 3)
                        .sum();
    }
}
