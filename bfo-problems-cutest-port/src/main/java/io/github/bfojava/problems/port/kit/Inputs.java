package io.github.bfojava.problems.port.kit;

import static io.github.bfojava.problems.port.kit.Box.NONE;

import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Named variables with a start, each in one call. */
public final class Inputs {
    private Inputs() {}

    /** A real without bounds. */
    public static Variable free(String name, double start) {
        return Variable.real(name).withStart(start);
    }

    /** A real whose only bound is 0. */
    public static Variable positive(String name, double start) {
        return boxed(name, 0, NONE, start);
    }

    /** A real between bounds. */
    public static Variable boxed(String name, double min, double max, double start) {
        return Variable.real(name, min, max).withStart(start);
    }

    /** A real between bounds, on a log scale. */
    public static Variable logScaled(String name, double min, double max, double start) {
        return boxed(name, min, max, start).withLogScale();
    }

    /** A real between bounds that takes multiples of a step. */
    public static Variable stepped(String name, double min, double max, double step, double start) {
        return boxed(name, min, max, start).withStep(step);
    }

    /** An integer between bounds. */
    public static Variable whole(String name, long min, long max, int start) {
        return Variable.integer(name, min, max).withStart(start);
    }

    /** An integer that is 0 or 1. */
    public static Variable binary(String name, int start) {
        return whole(name, 0, 1, start);
    }

    /** The variables for the numbers from 1 to {@code count}. */
    public static List<Variable> several(int count, IntFunction<Variable> numbered) {
        return IntStream.rangeClosed(1, count).mapToObj(numbered).toList();
    }

    /** One list of variables after another. */
    public static List<Variable> joined(List<Variable> first, List<Variable> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
