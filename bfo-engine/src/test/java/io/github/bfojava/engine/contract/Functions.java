package io.github.bfojava.engine.contract;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.stream.IntStream;

/** Functions and variables that many tests share. */
public final class Functions {
    private Functions() {}

    /** Unbounded real variables x1, x2 and so on, with these starts. */
    public static Problem.Builder from(double... start) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < start.length; i++) {
            builder.add(Variable.real("x" + (i + 1)).withStart(start[i]));
        }
        return builder;
    }

    public static Problem rosenbrock() {
        return from(-1.2, 1).minimize(Functions::rosenbrock);
    }

    public static double rosenbrock(Point p) {
        return 100 * square(p.get(1) - square(p.get(0))) + square(1 - p.get(0));
    }

    /** The squared distance to a centre, which is 0 in the coordinates that are not given. */
    public static double distance(Point p, double... centre) {
        return IntStream.range(0, p.size())
                .mapToDouble(i -> square(p.get(i) - (i < centre.length ? centre[i] : 0)))
                .sum();
    }

    public static double square(double x) {
        return x * x;
    }
}
