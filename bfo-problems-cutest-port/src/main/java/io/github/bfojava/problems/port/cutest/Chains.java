package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Formula;
import java.util.List;
import java.util.stream.Stream;

/** Sums whose terms each link a few neighbouring variables. */
final class Chains {
    /** SINEALI's bounds are stated with this value of pi. */
    private static final double SHORT_PI = 3.1415926535;

    private Chains() {}

    static List<CutestProblem> problems() {
        return Stream.of(linearPlusLinks(), hatfield(), others())
                .flatMap(List::stream)
                .toList();
    }

    private static List<CutestProblem> linearPlusLinks() {
        Box box = Box.fromAll(12, 0).within(0, 10);
        return List.of(
                new CutestProblem(
                        "EXPLIN",
                        "Linear plus exponentials",
                        box,
                        x -> slope(x) + sum(6, i -> exp(0.1 * x[i] * x[i + 1]))),
                new CutestProblem(
                        "EXPLIN2", "Linear plus graded exponentials", box, x -> slope(x) + gradedExponentials(x)),
                new CutestProblem(
                        "EXPQUAD",
                        "Graded exponentials plus a quadratic",
                        box.lower(tabulate(12, i -> i < 6 ? 0 : -NONE)).upper(tabulate(12, i -> i < 6 ? 10 : NONE)),
                        x -> slope(x)
                                + gradedExponentials(x)
                                + sum(5, i -> 4 * square(x[i + 6]) + 2 * square(x[11]) + x[i + 6] * x[11])),
                new CutestProblem("QUDLIN", "Linear plus products", box, x -> slope(x) + sum(6, i -> x[i] * x[i + 1])));
    }

    /** From the OPTIMA user manual, Hatfield Polytechnic (1989). */
    private static List<CutestProblem> hatfield() {
        Box box = Box.fromAll(4, 0.1).lower(1e-7);
        Formula roots = x -> square(x[0] - 1) + sum(3, i -> square(x[i] - sqrt(x[i + 1])));
        return List.of(
                new CutestProblem("HATFLDA", "A chain of square roots", box, roots),
                new CutestProblem("HATFLDB", "HATFLDA with an active bound", box.upper(NONE, 0.8, NONE, NONE), roots),
                new CutestProblem(
                        "HATFLDC",
                        "A chain of squares",
                        Box.fromAll(9, 0.9).withinButLast(0, 10),
                        x -> square(x[0] - 1) + sum(7, i -> square(x[i + 2] - square(x[i + 1]))) + square(x[8] - 1)));
    }

    private static List<CutestProblem> others() {
        return List.of(
                new CutestProblem(
                        "BDEXP",
                        "Banded exponentials (Conn, Gould, Lescrenier and Toint)",
                        Box.fromAll(10, 1).lower(0),
                        x -> sum(8, i -> (x[i] + x[i + 1]) * exp(-(x[i] + x[i + 1]) * x[i + 2]))),
                new CutestProblem(
                        "MCCORMCK",
                        "McCormick's function in a chain (Toint)",
                        Box.fromAll(10, 0).within(-1.5, 3),
                        x -> sum(9, i -> BoundedHockSchittkowski.mcCormick(x[i], x[i + 1]))),
                new CutestProblem(
                        "NONSCOMP",
                        "A valley without strict complementarity (Lescrenier)",
                        Box.fromAll(10, 3)
                                .lower(tabulate(10, i -> i % 2 == 0 ? 1 : -100))
                                .upper(100),
                        x -> square(x[0] - 1) + 4 * sum(9, i -> square(x[i + 1] - square(x[i])))),
                new CutestProblem(
                        "PROBPENL",
                        "A penalty that keeps a sum at 1 (Toint)",
                        Box.fromAll(10, 0.5).within(-5, 5),
                        x -> 1e-5 * sum(9, i -> (x[i] + x[i + 1]) * exp(-x[i] * x[i + 1])) + 100 * square(sum(x) - 1)),
                new CutestProblem(
                        "PSPDOC",
                        "A sum of two lengths (Toint)",
                        Box.fromAll(4, 3).upper(-1, NONE, NONE, NONE),
                        x -> sum(2, i -> sqrt(1 + square(x[i]) + square(x[i + 1] - x[i + 2])))),
                new CutestProblem(
                        "SINEALI",
                        "Rosenbrock's valley with sines for squares (Bouriacha)",
                        oneWaveEach(),
                        x -> sin(x[0] - 1) + 100 * sum(3, i -> sin(x[i + 1] - square(x[i])))));
    }

    private static double slope(double[] x) {
        return sum(x.length, i -> -10 * (i + 1) * x[i]);
    }

    private static double gradedExponentials(double[] x) {
        return sum(6, i -> exp(0.1 * ((i + 1) / 6.0) * x[i] * x[i + 1]));
    }

    private static Box oneWaveEach() {
        double[] upper = {SHORT_PI / 2, 0, 0, 0};
        for (int i = 1; i < upper.length; i++) {
            upper[i] = sqrt(upper[i - 1] + SHORT_PI / 2);
        }
        return Box.fromAll(4, 0)
                .lower(tabulate(4, i -> upper[i] - 2 * SHORT_PI))
                .upper(upper);
    }
}
