package io.github.bfojava.problems.port.morewild;

import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.fourth;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.product;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Chebyquad;
import io.github.bfojava.problems.port.kit.VectorFormula;

/** The residual functions that are systems of equations. */
final class Equations {
    private static final double[] HEART_MOMENTS = {-0.69, -0.044, -1.57, -1.31, -2.65, 2.0, -12.6, 9.48};

    private Equations() {}

    static LeastSquares linearFullRank() {
        VectorFormula residuals = x -> {
            double shift = 2 * sum(x) / 45 + 1;
            return tabulate(45, i -> (i < x.length ? x[i] : 0) - shift);
        };
        return LeastSquares.fromAll("Linear, full rank", residuals, 9, 1);
    }

    static LeastSquares linearRankOne() {
        VectorFormula residuals = x -> {
            double weighted = sum(x.length, j -> (j + 1) * x[j]);
            return tabulate(35, i -> (i + 1) * weighted - 1);
        };
        return LeastSquares.fromAll("Linear, rank 1", residuals, 7, 1);
    }

    static LeastSquares linearWithZeros() {
        VectorFormula residuals = x -> {
            double inner = sum(x.length - 2, j -> (j + 2) * x[j + 1]);
            return tabulate(35, i -> i < 34 ? i * inner - 1 : -1);
        };
        return LeastSquares.fromAll("Linear, rank 1 with zero rows and columns", residuals, 7, 1);
    }

    static LeastSquares rosenbrock() {
        return LeastSquares.of("Rosenbrock", x -> new double[] {10 * (x[1] - square(x[0])), 1 - x[0]}, -1.2, 1);
    }

    static LeastSquares helicalValley() {
        VectorFormula residuals =
                x -> new double[] {10 * (x[2] - 10 * turns(x[0], x[1])), 10 * (norm(x[0], x[1]) - 1), x[2]};
        return LeastSquares.of("Helical valley", residuals, -1, 0, 0);
    }

    /** The angle of (a, b) in turns. Unlike atan2 it jumps on the negative b axis. */
    private static double turns(double a, double b) {
        if (a == 0) {
            return b == 0 ? 0 : 0.25;
        }
        return atan(b / a) / (2 * PI) + (a < 0 ? 0.5 : 0);
    }

    static LeastSquares powellSingular() {
        VectorFormula residuals = x -> new double[] {
            x[0] + 10 * x[1], sqrt(5) * (x[2] - x[3]), square(x[1] - 2 * x[2]), sqrt(10) * square(x[0] - x[3])
        };
        return LeastSquares.of("Powell singular", residuals, 3, -1, 0, 1);
    }

    static LeastSquares freudensteinRoth() {
        VectorFormula residuals =
                x -> new double[] {x[0] + polynomial(x[1], -13, -2, 5, -1), x[0] + polynomial(x[1], -29, -14, 1, 1)};
        return LeastSquares.of("Freudenstein-Roth", residuals, 0.5, -2);
    }

    static LeastSquares chebyquad(int n) {
        return LeastSquares.of("Chebyquad", Chebyquad::residuals, tabulate(n, j -> (j + 1.0) / (n + 1)));
    }

    static LeastSquares brownAlmostLinear() {
        VectorFormula residuals = x -> {
            double surplus = sum(x) - 11;
            return tabulate(10, i -> i < 9 ? x[i] + surplus : product(x) - 1);
        };
        return LeastSquares.fromAll("Brown almost-linear", residuals, 10, 0.5).withClipping();
    }

    static LeastSquares bdqrtic(int n) {
        VectorFormula residuals = x -> {
            double[] r = new double[2 * (n - 4)];
            for (int i = 0; i < n - 4; i++) {
                r[i] = 3 - 4 * x[i];
                r[n - 4 + i] = square(x[i])
                        + 2 * square(x[i + 1])
                        + 3 * square(x[i + 2])
                        + 4 * square(x[i + 3])
                        + 5 * square(x[n - 1]);
            }
            return r;
        };
        return LeastSquares.fromAll("Bdqrtic", residuals, n, 1);
    }

    static LeastSquares cubeChain(int n) {
        return LeastSquares.fromAll(
                "Cube", x -> tabulate(n, i -> i == 0 ? x[0] - 1 : 10 * (x[i] - cube(x[i - 1]))), n, 0.5);
    }

    static LeastSquares mancino(int n) {
        return LeastSquares.of(
                "Mancino",
                x -> tabulate(n, i -> mancinoResidual(n, i + 1, x[i])),
                tabulate(n, i -> -8.710996e-4 * mancinoResidual(n, i + 1, 0)));
    }

    private static double mancinoResidual(int n, int i, double value) {
        double waves = 0;
        for (int j = 1; j <= n; j++) {
            double length = sqrt(square(value) + (double) i / j);
            double angle = log(length);
            double sine = sin(angle);
            double cosine = cos(angle);
            waves += length * (sine * fourth(sine) + cosine * fourth(cosine));
        }
        return 1400 * value + cube(i - 50) + waves;
    }

    static LeastSquares heart() {
        return LeastSquares.of("Heart8", Equations::dipoleMoments, -0.3, -0.39, 0.3, -0.344, -1.2, 2.69, 1.59, -1.5);
    }

    /** The errors in a z^p + b w^p for p = 0 to 3, where a, b, z, w are x1 + i x3, x2 + i x4, x5 + i x7, x6 + i x8. */
    private static double[] dipoleMoments(double[] x) {
        double[] r = tabulate(8, i -> -HEART_MOMENTS[i]);
        for (int dipole = 0; dipole < 2; dipole++) {
            double real = x[dipole];
            double imaginary = x[2 + dipole];
            for (int p = 0; p < 4; p++) {
                r[2 * p] += real;
                r[2 * p + 1] += imaginary;
                double nextReal = real * x[4 + dipole] - imaginary * x[6 + dipole];
                imaginary = real * x[6 + dipole] + imaginary * x[4 + dipole];
                real = nextReal;
            }
        }
        return r;
    }
}
