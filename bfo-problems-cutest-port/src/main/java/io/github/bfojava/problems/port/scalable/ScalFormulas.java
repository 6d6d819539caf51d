package io.github.bfojava.problems.port.scalable;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfMagnitudes;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static java.lang.StrictMath.E;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

/** The formulas of the SCAL suite, without shifts and biases. Each is least, and 0, at z = 0. */
final class ScalFormulas {
    private ScalFormulas() {}

    static double rosenbrock(double[] z) {
        return sum(z.length - 1, i -> 100 * square(square(z[i] + 1) - (z[i + 1] + 1)) + square(z[i]));
    }

    static double rastrigin(double[] z) {
        return sum(z.length, i -> square(z[i]) + 10 * (1 - cos(2 * PI * z[i])));
    }

    static double griewank(double[] z) {
        double product = 1;
        for (int i = 0; i < z.length; i++) {
            product *= cos(z[i] / sqrt(i + 1.0));
        }
        return sumOfSquares(z) / 4000 + (1 - product);
    }

    static double ackley(double[] z) {
        double ripple = sum(z.length, i -> cos(2 * PI * z[i])) / z.length;
        return -20 * expm1(-0.2 * sqrt(sumOfSquares(z) / z.length)) - E * expm1(ripple - 1);
    }

    /** With hundreds of variables the product passes the range of a double; the value is then the largest double. */
    static double schwefel222(double[] z) {
        double mantissa = 1;
        int exponent = 0;
        for (double entry : z) {
            mantissa *= Math.abs(entry);
            if (mantissa > 1e100 || (mantissa < 1e-100 && mantissa > 0)) {
                int excess = Math.getExponent(mantissa);
                exponent += excess;
                mantissa = Math.scalb(mantissa, -excess);
            }
        }
        return Math.min(sumOfMagnitudes(z) + Math.scalb(mantissa, exponent), Double.MAX_VALUE);
    }

    static double schwefel12(double[] z) {
        double partial = 0;
        double total = 0;
        for (double entry : z) {
            partial += entry;
            total += partial * partial;
        }
        return total;
    }

    static double extendedF10(double[] z) {
        return schaffer(z) + schafferPair(z[z.length - 1], z[0]);
    }

    static double bohachevsky(double[] z) {
        return sum(
                z.length - 1,
                i -> square(z[i])
                        + 2 * square(z[i + 1])
                        + 0.3 * (1 - cos(3 * PI * z[i]))
                        + 0.4 * (1 - cos(4 * PI * z[i + 1])));
    }

    static double schaffer(double[] z) {
        return sum(z.length - 1, i -> schafferPair(z[i], z[i + 1]));
    }

    private static double schafferPair(double a, double b) {
        double squared = a * a + b * b;
        return sqrt(sqrt(squared)) * (1 + square(sin(50 * pow(squared, 0.1))));
    }
}
