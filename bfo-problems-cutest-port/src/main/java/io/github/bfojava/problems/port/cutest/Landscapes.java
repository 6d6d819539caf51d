package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.fourth;
import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;

import io.github.bfojava.problems.port.kit.Box;
import java.util.List;

/** Small closed-form functions, most of them with several minima. */
final class Landscapes {
    private static final double[] HARTMAN_DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] HARTMAN_CURVATURES = {
        {10, 0.05, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };
    private static final double[][] HARTMAN_CENTRES = {
        {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
        {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
        {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650},
        {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
    };

    private Landscapes() {}

    static List<CutestProblem> problems() {
        return List.of(
                new CutestProblem(
                        "ALLINIT",
                        "Every kind of bound in one problem (Gould)",
                        Box.fromAll(4, 0).lower(-NONE, 1, -1e10, 2).upper(NONE, NONE, 1, 2),
                        Landscapes::allInIt),
                new CutestProblem(
                        "CAMEL6",
                        "The six-hump camel (Dixon and Szego)",
                        Box.from(1.1, 1.1).lower(-3, -1.5).upper(3, 1.5),
                        Landscapes::camel),
                new CutestProblem(
                        "EG1",
                        "The example of the LANCELOT manual",
                        Box.fromAll(3, 0).lower(-NONE, -1, 1).upper(NONE, 1, 2),
                        x -> square(x[0]) + fourth(x[1] * x[2]) + x[1] + x[1] * sin(x[0] + x[2]) + x[0] * x[2]),
                new CutestProblem(
                        "HART6",
                        "Hartman's four wells (Dixon and Szego)",
                        Box.fromAll(6, 0.2).within(0, 1),
                        Landscapes::hartman),
                new CutestProblem(
                        "HIMMELP1",
                        "Himmelblau's fitted surface",
                        Box.from(95, 10).lower(0).upper(95, 75),
                        x -> himmelblau(x[0], x[1])),
                new CutestProblem(
                        "LOGROS",
                        "The logarithm of a narrow valley (Toint)",
                        Box.from(-1.2, 1).lower(0),
                        x -> log(1 + (10_000 * square(x[1] - square(x[0])) + square(1 - x[0])))),
                new CutestProblem(
                        "MDHOLE",
                        "A sine-shaped valley (Toint)",
                        Box.from(10, 1).lower(0, -NONE),
                        x -> 100 * square(sin(x[0]) - x[1]) + x[0]),
                new CutestProblem(
                        "S368",
                        "Wolfe's difference of power sums",
                        Box.from(tabulate(8, i -> (i + 1) / 9.0)).within(0, 1),
                        x -> square(sum(8, i -> cube(x[i]))) - sumOfSquares(x) * sum(8, i -> fourth(x[i]))));
    }

    private static double allInIt(double[] x) {
        double sine3 = square(sin(x[2]));
        double sine4 = square(sin(x[3]));
        double plain = x[2] + x[3] - 4 + sumOfSquares(x[0], x[1], x[2] + x[3], x[0] * x[1]) + 2 * sine3;
        return plain
                + sumOfSquares(
                        x[3] - 1,
                        square(x[1]),
                        square(x[2]) + square(x[3] + x[0]),
                        x[0] - 4 + sine4 + square(x[1] * x[2]),
                        sine4);
    }

    private static double camel(double[] x) {
        return polynomial(square(x[0]), 0, 4, -2.1, 0.3333333333) + x[0] * x[1] + polynomial(square(x[1]), 0, -4, 4);
    }

    private static double hartman(double[] x) {
        return -sum(
                4,
                i -> HARTMAN_DEPTHS[i]
                        * exp(-sum(6, j -> HARTMAN_CURVATURES[i][j] * square(x[j] - HARTMAN_CENTRES[i][j]))));
    }

    private static double himmelblau(double x, double y) {
        double constant = polynomial(x, 75.1963666677, -3.8112755343, 0.1269366345, -2.0567665e-3, 1.0345e-5);
        double linear = polynomial(x, -6.8306567613, 0.0302344793, -1.2813448e-3, 3.52599e-5, -2.266e-7);
        double quadratic = polynomial(x, 0.2564581253, 3.405462e-4, -5.2375e-6, -6.3e-9);
        double cubic = polynomial(x, -3.460403e-3, -1.6638e-6, 0, 7e-10);
        return 28.1064434908 / (1 + y)
                + 2.8673112392 * exp(0.0005 * x * y)
                - polynomial(y, constant, linear, quadratic, cubic, 1.35139e-5);
    }
}
