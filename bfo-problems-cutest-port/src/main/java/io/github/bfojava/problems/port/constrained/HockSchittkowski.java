package io.github.bfojava.problems.port.constrained;

import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.fourth;
import static io.github.bfojava.problems.port.kit.Maths.product;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.List;

/**
 * From Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981), with their numbers and starts.
 * Their constraints hold when at least 0, so ours have the other sign.
 */
final class HockSchittkowski {
    private HockSchittkowski() {}

    static List<Entry> entries() {
        return List.of(
                hs10(), hs11(), hs12(), hs18(), hs19(), hs23(), hs29(), hs34(), hs35(), hs37(), hs43(), hs64(), hs65(),
                hs76(), hs83(), hs100(), hs104(), hs106(), hs113());
    }

    private static Entry entry(int number, String description, Box box, Formula objective, VectorFormula constraints) {
        return new ConstrainedProblem(box.variables(), objective, constraints).entry("HS" + number, description);
    }

    private static Entry hs10() {
        return entry(10, "A linear function on an ellipse, from far outside", Box.from(-10, 10), x -> x[0] - x[1], x ->
                new double[] {3 * square(x[0]) - 2 * x[0] * x[1] + square(x[1]) - 1});
    }

    private static Entry hs11() {
        return entry(
                11,
                "The nearest point above a parabola",
                Box.from(4.9, 0.1),
                x -> sumOfSquares(x[0] - 5, x[1]) - 25,
                x -> new double[] {square(x[0]) - x[1]});
    }

    private static Entry hs12() {
        return entry(
                12,
                "A quadratic on an ellipse",
                Box.from(0, 0),
                x -> square(x[0]) / 2 + square(x[1]) - x[0] * x[1] - 7 * (x[0] + x[1]),
                x -> new double[] {sumOfSquares(2 * x[0], x[1]) - 25});
    }

    private static Entry hs18() {
        return entry(
                18,
                "A flat quadratic above a hyperbola",
                Box.from(2, 2).lower(2, 0).upper(50),
                x -> sumOfSquares(x[0] / 10, x[1]),
                x -> new double[] {25 - x[0] * x[1], 25 - sumOfSquares(x)});
    }

    private static Entry hs19() {
        return entry(
                19,
                "A cubic on a thin crescent",
                Box.from(20.1, 5.84).lower(13, 0).upper(100),
                x -> cube(x[0] - 10) + cube(x[1] - 20),
                x -> new double[] {100 - sumOfSquares(x[0] - 5, x[1] - 5), sumOfSquares(x[0] - 6, x[1] - 5) - 82.81});
    }

    private static Entry hs23() {
        return entry(
                23,
                "The shortest vector in a region that is not convex",
                Box.from(3, 1).within(-50, 50),
                x -> sumOfSquares(x),
                x -> new double[] {
                    1 - x[0] - x[1],
                    1 - sumOfSquares(x),
                    9 - sumOfSquares(3 * x[0], x[1]),
                    x[1] - square(x[0]),
                    x[0] - square(x[1])
                });
    }

    private static Entry hs29() {
        return entry(29, "The largest box in an ellipsoid", Box.fromAll(3, 1), x -> -product(x), x ->
                new double[] {square(x[0]) + 2 * square(x[1]) + 4 * square(x[2]) - 48});
    }

    private static Entry hs34() {
        return entry(
                34,
                "A linear function under two exponentials",
                Box.from(0, 1.05, 2.9).lower(0).upper(100, 100, 10),
                x -> -x[0],
                x -> new double[] {exp(x[0]) - x[1], exp(x[1]) - x[2]});
    }

    private static Entry hs35() {
        return entry(
                35,
                "Beale's quadratic program",
                Box.fromAll(3, 0.5).lower(0),
                x -> 9
                        - 8 * x[0]
                        - 6 * x[1]
                        - 4 * x[2]
                        + 2 * sumOfSquares(x[0], x[1])
                        + square(x[2])
                        + 2 * x[0] * (x[1] + x[2]),
                x -> new double[] {x[0] + x[1] + 2 * x[2] - 3});
    }

    private static Entry hs37() {
        return entry(
                37,
                "Rosenbrock's parcel of the largest volume",
                Box.fromAll(3, 10).within(0, 42),
                x -> -product(x),
                x -> {
                    double lengthAndGirth = x[0] + 2 * x[1] + 2 * x[2];
                    return new double[] {lengthAndGirth - 72, -lengthAndGirth};
                });
    }

    private static Entry hs43() {
        return entry(
                43,
                "Rosen and Suzuki's problem",
                Box.fromAll(4, 0),
                x -> sumOfSquares(x) + square(x[2]) - 5 * x[0] - 5 * x[1] - 21 * x[2] + 7 * x[3],
                x -> new double[] {
                    sumOfSquares(x) + x[0] - x[1] + x[2] - x[3] - 8,
                    sumOfSquares(x) + square(x[1]) + square(x[3]) - x[0] - x[3] - 10,
                    2 * square(x[0]) + square(x[1]) + square(x[2]) + 2 * x[0] - x[1] - x[3] - 5
                });
    }

    private static Entry hs64() {
        return entry(
                64,
                "A cost with reciprocal terms, far from the start",
                Box.fromAll(3, 1).lower(1e-5),
                x -> 5 * x[0] + 50_000 / x[0] + 20 * x[1] + 72_000 / x[1] + 10 * x[2] + 144_000 / x[2],
                x -> new double[] {4 / x[0] + 32 / x[1] + 120 / x[2] - 1});
    }

    private static Entry hs65() {
        return entry(
                65,
                "A quadratic on a ball",
                Box.from(-5, 5, 0).lower(-4.5, -4.5, -5).upper(4.5, 4.5, 5),
                x -> sumOfSquares(x[0] - x[1], (x[0] + x[1] - 10) / 3, x[2] - 5),
                x -> new double[] {sumOfSquares(x) - 48});
    }

    private static Entry hs76() {
        return entry(
                76,
                "A quadratic program with an active bound",
                Box.fromAll(4, 0.5).lower(0),
                x -> sumOfSquares(x[0], x[2])
                        + sumOfSquares(x[1], x[3]) / 2
                        + x[2] * (x[3] - x[0])
                        - x[0]
                        - 3 * x[1]
                        + x[2]
                        - x[3],
                x -> new double[] {
                    x[0] + 2 * x[1] + x[2] + x[3] - 5, 3 * x[0] + x[1] + 2 * x[2] - x[3] - 4, 1.5 - x[1] - 4 * x[2]
                });
    }

    private static Entry hs83() {
        return entry(
                83,
                "Colville's third problem",
                Box.from(78, 33, 27, 27, 27).lower(78, 33, 27, 27, 27).upper(102, 45, 45, 45, 45),
                x -> 5.3578547 * square(x[2]) + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40_792.141,
                x -> {
                    double u = 85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
                    double v = 80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * square(x[2]);
                    double w = 9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
                    return new double[] {-u, u - 92, 90 - v, v - 110, 20 - w, w - 25};
                });
    }

    private static Entry hs100() {
        return entry(
                100,
                "Wong's first problem",
                Box.from(1, 2, 0, 4, 0, 1, 1),
                x -> square(x[0] - 10)
                        + 5 * square(x[1] - 12)
                        + fourth(x[2])
                        + 3 * square(x[3] - 11)
                        + 10 * square(cube(x[4]))
                        + 7 * square(x[5])
                        + fourth(x[6])
                        - 4 * x[5] * x[6]
                        - 10 * x[5]
                        - 8 * x[6],
                x -> new double[] {
                    2 * square(x[0]) + 3 * fourth(x[1]) + x[2] + 4 * square(x[3]) + 5 * x[4] - 127,
                    7 * x[0] + 3 * x[1] + 10 * square(x[2]) + x[3] - x[4] - 282,
                    23 * x[0] + square(x[1]) + 6 * square(x[5]) - 8 * x[6] - 196,
                    sumOfSquares(2 * x[0], x[1]) - 3 * x[0] * x[1] + 2 * square(x[2]) + 5 * x[5] - 11 * x[6]
                });
    }

    private static Entry hs104() {
        Formula cost = x -> 0.4 * (pow(x[0] / x[6], 0.67) + pow(x[1] / x[7], 0.67)) + 10 - x[0] - x[1];
        return entry(
                104,
                "Design of a reactor",
                Box.from(6, 3, 0.4, 0.2, 6, 6, 1, 0.5).within(0.1, 10),
                cost,
                x -> new double[] {
                    0.0588 * x[4] * x[6] + 0.1 * x[0] - 1,
                    0.0588 * x[5] * x[7] + 0.1 * (x[0] + x[1]) - 1,
                    (4 * x[2] + 2 * pow(x[2], -0.71)) / x[4] + 0.0588 * x[6] * pow(x[2], -1.3) - 1,
                    (4 * x[3] + 2 * pow(x[3], -0.71)) / x[5] + 0.0588 * x[7] * pow(x[3], -1.3) - 1,
                    1 - cost.at(x),
                    cost.at(x) - 4.2
                });
    }

    private static Entry hs106() {
        return entry(
                106,
                "Design of a heat exchanger, with constraints of very different sizes",
                Box.from(5000, 5000, 5000, 200, 350, 150, 225, 425)
                        .lower(100, 1000, 1000, 10, 10, 10, 10, 10)
                        .upper(10_000, 10_000, 10_000, 1000, 1000, 1000, 1000, 1000),
                x -> x[0] + x[1] + x[2],
                x -> new double[] {
                    0.0025 * (x[3] + x[5]) - 1,
                    0.0025 * (x[4] + x[6] - x[3]) - 1,
                    0.01 * (x[7] - x[4]) - 1,
                    833.33252 * x[3] + x[0] * (100 - x[5]) - 83_333.333,
                    1250 * (x[4] - x[3]) + x[1] * (x[3] - x[6]),
                    1_250_000 - 2500 * x[4] + x[2] * (x[4] - x[7])
                });
    }

    private static Entry hs113() {
        return entry(
                113,
                "Wong's second problem",
                Box.from(2, 3, 5, 5, 1, 2, 7, 3, 6, 10),
                x -> sumOfSquares(x[0], x[1], x[2] - 10, 2 * (x[3] - 5), x[4] - 3, x[9] - 7)
                        + x[0] * x[1]
                        - 14 * x[0]
                        - 16 * x[1]
                        + 2 * square(x[5] - 1)
                        + 5 * square(x[6])
                        + 7 * square(x[7] - 11)
                        + 2 * square(x[8] - 10)
                        + 45,
                x -> new double[] {
                    4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105,
                    10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7],
                    2 * x[1] - 8 * x[0] + 5 * x[8] - 2 * x[9] - 12,
                    3 * square(x[0] - 2) + 4 * square(x[1] - 3) + 2 * square(x[2]) - 7 * x[3] - 120,
                    5 * square(x[0]) + 8 * x[1] + square(x[2] - 6) - 2 * x[3] - 40,
                    square(x[0] - 8) / 2 + 2 * square(x[1] - 4) + 3 * square(x[4]) - x[5] - 30,
                    square(x[0]) + 2 * square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5],
                    6 * x[1] - 3 * x[0] + 12 * square(x[8] - 8) - 7 * x[9]
                });
    }
}
