package io.github.bfojava.problems.port.morewild;

import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;

import io.github.bfojava.problems.port.kit.VectorFormula;

/** The residual functions that fit a curve to data or to another curve. */
final class CurveFits {
    private static final double[] BARD = {
        0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.10, 4.39
    };
    private static final double[] CONCENTRATIONS = {4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625};
    private static final double[] RATES = {
        0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
    };
    private static final double[] MEYER = {
        34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872
    };
    private static final double[] OSBORNE1 = {
        0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.850, 0.818, 0.784, 0.751, 0.718, 0.685, 0.658, 0.628, 0.603,
        0.580, 0.558, 0.538, 0.522, 0.506, 0.490, 0.478, 0.467, 0.457, 0.448, 0.438, 0.431, 0.424, 0.420, 0.414, 0.411,
        0.406
    };
    private static final double[] OSBORNE2 = {
        1.366, 1.191, 1.112, 1.013, 0.991, 0.885, 0.831, 0.847, 0.786, 0.725, 0.746, 0.679, 0.608, 0.655, 0.616, 0.606,
        0.602, 0.626, 0.651, 0.724, 0.649, 0.649, 0.694, 0.644, 0.624, 0.661, 0.612, 0.558, 0.533, 0.495, 0.500, 0.423,
        0.395, 0.375, 0.372, 0.391, 0.396, 0.405, 0.428, 0.429, 0.523, 0.562, 0.607, 0.653, 0.672, 0.708, 0.633, 0.668,
        0.645, 0.632, 0.591, 0.559, 0.597, 0.625, 0.739, 0.710, 0.729, 0.720, 0.636, 0.581, 0.428, 0.292, 0.162, 0.098,
        0.054
    };

    private CurveFits() {}

    static LeastSquares bard() {
        VectorFormula residuals =
                x -> tabulate(15, i -> BARD[i] - (x[0] + (i + 1) / ((15 - i) * x[1] + min(i + 1, 15 - i) * x[2])));
        return LeastSquares.of("Bard", residuals, 1, 1, 1).withClipping();
    }

    static LeastSquares kowalikOsborne() {
        VectorFormula residuals = x -> tabulate(11, i -> {
            double u = CONCENTRATIONS[i];
            return RATES[i] - x[0] * u * (u + x[1]) / (u * (u + x[2]) + x[3]);
        });
        return LeastSquares.of("Kowalik-Osborne", residuals, 0.25, 0.39, 0.415, 0.39)
                .withClipping();
    }

    static LeastSquares meyer() {
        VectorFormula residuals = x -> tabulate(16, i -> x[0] * exp(x[1] / (50 + 5 * i + x[2])) - MEYER[i]);
        return LeastSquares.of("Meyer", residuals, 0.02, 4000, 250);
    }

    /** The polynomial with coefficients x should solve y' = y^2 + 1 with y(0) = 0. */
    static LeastSquares watson(int n) {
        VectorFormula residuals = x -> {
            double[] derivative = tabulate(n - 1, j -> (j + 1) * x[j + 1]);
            double[] r = new double[31];
            for (int i = 0; i < 29; i++) {
                double t = (i + 1) / 29.0;
                r[i] = polynomial(t, derivative) - square(polynomial(t, x)) - 1;
            }
            r[29] = x[0];
            r[30] = x[1] - square(x[0]) - 1;
            return r;
        };
        return LeastSquares.fromAll("Watson", residuals, n, 0.5);
    }

    static LeastSquares box() {
        VectorFormula residuals = x -> tabulate(10, i -> {
            double t = (i + 1) / 10.0;
            return exp(-t * x[0]) - exp(-t * x[1]) - x[2] * (exp(-t) - exp(-(i + 1)));
        });
        return LeastSquares.of("Box 3-D", residuals, 0, 10, 20);
    }

    static LeastSquares jennrichSampson() {
        VectorFormula residuals = x -> tabulate(10, i -> 4 + 2 * i - exp((i + 1) * x[0]) - exp((i + 1) * x[1]));
        return LeastSquares.of("Jennrich-Sampson", residuals, 0.3, 0.4).withClipping();
    }

    static LeastSquares brownDennis() {
        VectorFormula residuals = x -> tabulate(20, i -> {
            double t = (i + 1) / 5.0;
            return square(x[0] + t * x[1] - exp(t)) + square(x[2] + x[3] * sin(t) - cos(t));
        });
        return LeastSquares.of("Brown-Dennis", residuals, 25, 5, -5, -1);
    }

    static LeastSquares osborne1() {
        VectorFormula residuals =
                x -> tabulate(33, i -> OSBORNE1[i] - (x[0] + x[1] * exp(-10 * i * x[3]) + x[2] * exp(-10 * i * x[4])));
        return LeastSquares.of("Osborne 1", residuals, 0.5, 1.5, 1, 0.01, 0.02).withClipping();
    }

    static LeastSquares osborne2() {
        VectorFormula residuals = x -> tabulate(65, i -> {
            double t = i / 10.0;
            double peaks = sum(3, k -> x[1 + k] * exp(-x[5 + k] * square(t - x[8 + k])));
            return OSBORNE2[i] - (x[0] * exp(-t * x[4]) + peaks);
        });
        return LeastSquares.of("Osborne 2", residuals, 1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5)
                .withClipping();
    }
}
