package io.github.bfojava.problems.port.front;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Entry;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The suite {@code front}: problems of Zitzler, Deb and Thiele (2000), of Deb, Thiele, Laumanns and Zitzler (2005), and
 * three of those in Deb's book (2001).
 */
public final class FrontSuite {
    /** The start's share of each range. The middle would lie on several of the fronts. */
    private static final double START = 0.3;

    private interface Outputs extends Serializable {
        Outcome at(double[] x);
    }

    /** The second objective of a ZDT problem over its g, from the first and g. */
    private interface Shape extends Serializable {
        double at(double first, double g);
    }

    private FrontSuite() {}

    /** Those with two objectives, and then those with more. */
    public static List<Entry> entries() {
        return List.of(
                entry("ZDT1", "a convex front", 10, 0, 1, zdt((f, g) -> 1 - sqrt(f / g))),
                entry("ZDT2", "a concave front", 10, 0, 1, zdt((f, g) -> 1 - f * f / (g * g))),
                entry(
                        "ZDT3",
                        "a front in five pieces",
                        5,
                        0,
                        1,
                        zdt((f, g) -> 1 - sqrt(f / g) - f / g * sin(10 * PI * f))),
                entry("FON", "a concave front between plateaus", 3, -2, 2, FrontSuite::fonseca),
                entry("SRN", "a front that two constraints cut", 2, -20, 20, FrontSuite::srinivas),
                entry("TNK", "a front along a wavy constraint", 2, 0, PI, FrontSuite::tanaka),
                entry("DTLZ2-3", "an eighth of a sphere", 10, 0, 1, x -> sphere(x, 3)),
                entry("DTLZ7-3", "a front in four pieces", 5, 0, 1, FrontSuite::patches),
                entry("DTLZ2-6", "a part of a sphere in six dimensions", 10, 0, 1, x -> sphere(x, 6)));
    }

    private static Entry entry(String name, String front, int dimension, double min, double max, Outputs outputs) {
        double[] start = new double[dimension];
        Arrays.fill(start, min + START * (max - min));
        Outcome first = outputs.at(start);
        int objectives = first.objectives().length;
        BlackBox function = trial -> outputs.at(trial.point().toArray());
        return new Entry(
                "front/" + name, dimension + " variables, " + objectives + " objectives: " + front, problem -> {
                    for (int i = 0; i < dimension; i++) {
                        problem.add(Variable.real("x" + (i + 1), min, max).withStart(start[i]));
                    }
                    return problem.constraints(first.constraints().length)
                            .build(Collections.nCopies(objectives, Sense.MINIMIZE), function);
                });
    }

    private static Outputs zdt(Shape shape) {
        return x -> {
            double g = 1 + 9 * meanFrom(1, x);
            return Outcome.ofObjectives(x[0], g * shape.at(x[0], g));
        };
    }

    private static Outcome fonseca(double[] x) {
        double centre = 1 / sqrt(x.length);
        return Outcome.ofObjectives(1 - exp(-squaresFrom(0, x, centre)), 1 - exp(-squaresFrom(0, x, -centre)));
    }

    private static Outcome srinivas(double[] x) {
        return Outcome.ofObjectives(2 + square(x[0] - 2) + square(x[1] - 1), 9 * x[0] - square(x[1] - 1))
                .withConstraints(squaresFrom(0, x, 0) - 225, x[0] - 3 * x[1] + 10);
    }

    private static Outcome tanaka(double[] x) {
        return Outcome.ofObjectives(x)
                .withConstraints(
                        1 + 0.1 * cos(16 * atan2(x[0], x[1])) - squaresFrom(0, x, 0), squaresFrom(0, x, 0.5) - 0.5);
    }

    private static Outcome sphere(double[] x, int objectives) {
        double[] values = new double[objectives];
        double radius = 1 + squaresFrom(objectives - 1, x, 0.5);
        for (int k = 0; k < objectives - 1; k++) {
            values[objectives - 1 - k] = radius * sin(x[k] * PI / 2);
            radius *= cos(x[k] * PI / 2);
        }
        values[0] = radius;
        return Outcome.ofObjectives(values);
    }

    private static Outcome patches(double[] x) {
        double waves = x[0] * (1 + sin(3 * PI * x[0])) + x[1] * (1 + sin(3 * PI * x[1]));
        return Outcome.ofObjectives(x[0], x[1], 3 * (2 + 9 * meanFrom(2, x)) - waves);
    }

    private static double meanFrom(int first, double[] x) {
        return Arrays.stream(x).skip(first).average().orElseThrow();
    }

    private static double squaresFrom(int first, double[] x, double centre) {
        return Arrays.stream(x).skip(first).map(value -> square(value - centre)).sum();
    }

    private static double square(double value) {
        return value * value;
    }
}
