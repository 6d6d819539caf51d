package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.product;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import io.github.bfojava.problems.port.kit.Box;
import java.util.List;

/** Problems with only bounds from Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981). */
final class BoundedHockSchittkowski {
    private static final double[] GULF_ABSCISSAS = tabulate(99, i -> 25 + pow(-50 * log(0.01 * (i + 1)), 0.6666666666));

    private BoundedHockSchittkowski() {}

    static List<CutestProblem> problems() {
        return List.of(
                new CutestProblem(
                        "HS1",
                        "Rosenbrock's valley with an inactive bound",
                        Box.from(-2, 1).lower(-NONE, -1.5),
                        BoundedHockSchittkowski::rosenbrock),
                new CutestProblem(
                        "HS2",
                        "Rosenbrock's valley with an active bound",
                        Box.from(-2, 1).lower(-NONE, 1.5),
                        BoundedHockSchittkowski::rosenbrock),
                new CutestProblem(
                        "HS3",
                        "An almost linear quadratic",
                        Box.from(10, 1).lower(-NONE, 0),
                        x -> x[1] + 1e-5 * square(x[1] - x[0])),
                new CutestProblem(
                        "HS3MOD",
                        "HS3 with more curvature",
                        Box.from(10, 1).lower(-NONE, 0),
                        x -> x[1] + square(x[1] - x[0])),
                new CutestProblem(
                        "HS4",
                        "A cubic with its minimum in a corner",
                        Box.from(1.125, 0.125).lower(1, 0),
                        x -> cube(x[0] + 1) / 3 + x[1]),
                new CutestProblem(
                        "HS5",
                        "McCormick's function",
                        Box.from(0, 0).lower(-1.5, -3).upper(4, 3),
                        x -> mcCormick(x[0], x[1])),
                new CutestProblem(
                        "HS25",
                        "The Gulf research and development fit, from a plateau",
                        Box.from(100, 12.5, 3).lower(0.1, 0, 0).upper(100, 25.6, 5),
                        BoundedHockSchittkowski::gulf),
                new CutestProblem(
                        "HS38",
                        "Wood's function",
                        Box.from(-3, -1, -3, -1).within(-10, 10),
                        BoundedHockSchittkowski::wood),
                new CutestProblem(
                        "HS45",
                        "A product of five variables",
                        Box.fromAll(5, 2).lower(0).upper(1, 2, 3, 4, 5),
                        x -> 2 - product(x) / 120),
                new CutestProblem(
                        "HS110",
                        "Paviani's logarithms",
                        Box.fromAll(10, 9).within(2.001, 9.999),
                        BoundedHockSchittkowski::paviani));
    }

    static double mcCormick(double a, double b) {
        return sin(a + b) + square(a - b) - 1.5 * a + 2.5 * b + 1;
    }

    private static double rosenbrock(double[] x) {
        return 100 * square(x[1] - square(x[0])) + square(1 - x[0]);
    }

    private static double gulf(double[] x) {
        return sum(99, i -> square(exp(-pow(GULF_ABSCISSAS[i] - x[1], x[2]) / x[0]) - 0.01 * (i + 1)));
    }

    private static double wood(double[] x) {
        return rosenbrock(x)
                + 90 * square(x[3] - square(x[2]))
                + square(1 - x[2])
                + 10.1 * (square(x[1] - 1) + square(x[3] - 1))
                + 19.8 * (x[1] - 1) * (x[3] - 1);
    }

    private static double paviani(double[] x) {
        return sum(x.length, i -> square(log(x[i] - 2)) + square(log(10 - x[i]))) - pow(product(x), 0.2);
    }
}
