package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.problems.port.kit.Box;
import java.util.List;

/** Quadratic programs, convex or not. */
final class Quadratics {
    private Quadratics() {}

    static List<CutestProblem> problems() {
        return List.of(
                new CutestProblem(
                        "BIGGSB1",
                        "A chain of differences (Bartholomew-Biggs and Hernandez)",
                        Box.fromAll(10, 0).withinButLast(0, 0.9),
                        x -> square(x[0] - 1) + sum(9, i -> square(x[i + 1] - x[i])) + square(1 - x[9])),
                signedSquares("CVXBQP1", 10),
                signedSquares("NCVXBQP1", 2),
                signedSquares("NCVXBQP2", 5),
                signedSquares("NCVXBQP3", 6),
                new CutestProblem(
                        "HARKERP2",
                        "From a linear complementarity problem (Harker and Pang)",
                        Box.from(tabulate(10, i -> i + 1)).lower(0),
                        Quadratics::harkerPang),
                new CutestProblem(
                        "OSLBQP",
                        "A separable quadratic from the OSL manual",
                        Box.fromAll(8, 0.5)
                                .lower(2.5, 0, 0, 0, 0.5, 0, 0, 0)
                                .upper(NONE, 4.1, NONE, NONE, 4, NONE, NONE, 4.3),
                        x -> x[0] + 2 * x[4] - x[7] + sumOfSquares(x) / 2),
                new CutestProblem(
                        "PENTDI",
                        "A pentadiagonal quadratic (after Lin and Pang)",
                        Box.fromAll(5, 0).lower(0),
                        Quadratics::pentadiagonal),
                new CutestProblem(
                        "SIMBQP",
                        "A quadratic in two variables",
                        Box.from(10, 1).lower(-NONE, 0).upper(NONE, 0.5),
                        x -> x[1] + square(x[1] - x[0]) + square(2 * x[0] + x[1])));
    }

    /** Ten weighted squares, of which the first {@code convex} are added and the others subtracted. */
    private static CutestProblem signedSquares(String name, int convex) {
        return new CutestProblem(
                name,
                "Ten squares of sums, " + convex + " of them with a positive weight",
                Box.fromAll(10, 0.5).within(0.1, 10),
                x -> sum(
                        10,
                        i -> (i < convex ? 0.5 : -0.5)
                                * (i + 1)
                                * square(x[i] + x[(2 * i + 1) % 10] + x[(3 * i + 2) % 10])));
    }

    private static double harkerPang(double[] x) {
        double tail = 0;
        double tails = 0;
        for (int i = x.length - 1; i > 0; i--) {
            tail += x[i];
            tails += square(tail);
        }
        double total = tail + x[0];
        return 2 * tails + square(total) - total - sumOfSquares(x) / 2;
    }

    private static double pentadiagonal(double[] x) {
        return 6 * sumOfSquares(x)
                + sum(3, i -> x[i] * (x[i + 2] - 4 * x[i + 1]))
                - 2 * x[0]
                - 2 * x[1]
                + 4 * x[2]
                + x[4];
    }
}
