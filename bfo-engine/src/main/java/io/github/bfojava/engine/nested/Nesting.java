package io.github.bfojava.engine.nested;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way into a nested run. A public method of {@code Optimizer} would be API, and this package lies below that class,
 * so the class registers itself here when it is initialized.
 */
public final class Nesting {
    private static volatile @Nullable Host host;

    /** What {@code Optimizer} does for {@link #solve}. */
    @FunctionalInterface
    public interface Host {
        Result solve(Object optimizer, Problem problem, Function<NestedRun, Result> search);
    }

    private Nesting() {}

    public static void register(Host given) {
        host = given;
    }

    /**
     * Runs a search in the place of an {@code Optimizer}'s solver.
     *
     * @param search see {@link NestedRun#execute}
     */
    public static Result solve(Object optimizer, Problem problem, Function<NestedRun, Result> search) {
        return Objects.requireNonNull(host).solve(optimizer, problem, search);
    }
}
