package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Chebyquad;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Problems whose variables are points, nodes or the entries of a matrix. */
final class Arrangements {
    private static final int ORDER = 5;

    /** The lower triangle of LINVERSE's symmetric matrix, sin(i) cos(j) with indices from 1. */
    private static final double[][] TARGET = IntStream.range(0, ORDER)
            .mapToObj(i -> tabulate(i + 1, j -> sin(i + 1) * cos(j + 1)))
            .toArray(double[][]::new);

    private Arrangements() {}

    static List<CutestProblem> problems() {
        return List.of(
                new CutestProblem(
                        "CHARDIS0",
                        "Five points that attract each other",
                        Box.from(spiral()).within(-10, 10),
                        x -> overPairs(x, squared -> 100 * squared)),
                new CutestProblem(
                        "POWELLBC",
                        "Three points that repel each other in a square (Powell)",
                        Box.from(tabulate(6, i -> square((i + 1) / 6.0))).within(0, 1),
                        x -> overPairs(x, squared -> 1 / sqrt(squared))),
                new CutestProblem(
                        "CHEBYQAD",
                        "Nodes of a Chebyshev quadrature (More, Garbow and Hillstrom)",
                        Box.from(tabulate(4, i -> (i + 1) * 0.2)).within(0, 1),
                        x -> sumOfSquares(Chebyquad.residuals(x))),
                new CutestProblem(
                        "HADAMALS",
                        "A Hadamard matrix of order 2 (Edelman)",
                        Box.from(0.9, -0.9, 0.9, -0.9).lower(1, -1, -1, -1).upper(1, -1, 1, 1),
                        Arrangements::hadamard),
                new CutestProblem(
                        "LINVERSE",
                        "A bidiagonal factor of an approximate inverse (Toint)",
                        Box.fromAll(2 * ORDER - 1, -1).lower(tabulate(2 * ORDER - 1, i -> i % 2 == 0 ? 1e-8 : -NONE)),
                        Arrangements::inverseError));
    }

    private static double[] spiral() {
        double[] start = new double[10];
        for (int k = 1; k < 5; k++) {
            double radius = 1.25 * (5 - k);
            start[2 * k - 2] = radius * cos(k * PI / 2);
            start[2 * k - 1] = radius * sin(k * PI / 2);
        }
        return start;
    }

    /** The sum of a function of the squared distance, over all pairs of the points (x1, x2), (x3, x4) and so on. */
    private static double overPairs(double[] x, DoubleUnaryOperator energy) {
        double total = 0;
        for (int i = 0; i < x.length; i += 2) {
            for (int j = i + 2; j < x.length; j += 2) {
                total += energy.applyAsDouble(square(x[i] - x[j]) + square(x[i + 1] - x[j + 1]));
            }
        }
        return total;
    }

    /** The columns (x1, x2) and (x3, x4) should be orthogonal, with entries of size 1. */
    private static double hadamard(double[] x) {
        return sumOfSquares(
                square(x[0]) + square(x[1]) - 2,
                x[0] * x[2] + x[1] * x[3],
                square(x[2]) + square(x[3]) - 2,
                square(x[1]) - 1,
                square(x[3]) - 1);
    }

    /** The squared distance of L T L' from the identity, over five bands. x holds L's nonzeros row by row. */
    private static double inverseError(double[] x) {
        double total = 0;
        for (int i = 0; i < ORDER; i++) {
            for (int j = max(0, i - 2); j <= i; j++) {
                double entry = rowTimesTarget(x, i, j) * x[2 * j];
                // CUTEst leaves this part out of the outermost bands.
                if (j > 0 && j > i - 2) {
                    entry += rowTimesTarget(x, i, j - 1) * x[2 * j - 1];
                }
                total += i == j ? square(entry - 1) : 2 * square(entry);
            }
        }
        return total;
    }

    /** The entry (i, j) of L T, for j up to i. */
    private static double rowTimesTarget(double[] x, int i, int j) {
        return x[2 * i] * TARGET[i][j] + (i == 0 ? 0 : x[2 * i - 1] * TARGET[max(i - 1, j)][min(i - 1, j)]);
    }
}
