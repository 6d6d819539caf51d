package io.github.bfojava.engine.nested;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Those of the user's settings from which the parts of a nested run get theirs.
 *
 * @param solver as {@code Solver.parse} reads it
 */
public record NestedSettings(
        String solver,
        long seed,
        int workers,
        OptionalLong budget,
        OptionalDouble target,
        OptionalInt restarts,
        OptionalDouble tolerance) {}
