package io.github.bfojava.problems.port.bbob;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.signum;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Rotations;
import io.github.bfojava.problems.port.kit.Samples;
import java.io.Serializable;

/**
 * The seeded shift and rotations of one function, with the transformations of the BBOB report.
 *
 * @param optimum where the function is least
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Instance(String name, double[] optimum, double[][] first, double[][] second) implements Serializable {
    static Instance of(String name, int n) {
        return new Instance(
                name,
                Samples.uniforms(name + " shift", n, -4, 4),
                Rotations.of(name + " R", n),
                Rotations.of(name + " Q", n));
    }

    int n() {
        return optimum.length;
    }

    /** This instance with the optimum at a distance from the middle in each coordinate, on the same sides. */
    Instance atCorner(double distance) {
        return new Instance(name, tabulate(n(), i -> distance * signum(optimum[i])), first, second);
    }

    /** From 0 at the first coordinate to 1 at the last. */
    double share(int i) {
        return i / (n() - 1.0);
    }

    double[] shifted(double[] x) {
        return tabulate(n(), i -> x[i] - optimum[i]);
    }

    /** R x. */
    double[] turned(double[] x) {
        return tabulate(n(), i -> dot(first[i], x));
    }

    /** Q x. */
    double[] turnedAgain(double[] x) {
        return tabulate(n(), i -> dot(second[i], x));
    }

    /** Λ^condition x. */
    double[] stretched(double condition, double[] x) {
        return tabulate(n(), i -> pow(condition, share(i) / 2) * x[i]);
    }

    /** Q Λ^condition R (x − optimum). */
    double[] skewed(double condition, double[] x) {
        return turnedAgain(stretched(condition, turned(shifted(x))));
    }

    /** T_asy^β. */
    double[] asymmetric(double beta, double[] x) {
        return tabulate(n(), i -> x[i] > 0 ? pow(x[i], 1 + beta * share(i) * sqrt(x[i])) : x[i]);
    }

    /** T_osz. */
    static double[] oscillating(double... x) {
        return tabulate(x.length, i -> {
            double h = x[i] == 0 ? 0 : log(abs(x[i]));
            double waves = x[i] > 0 ? sin(10 * h) + sin(7.9 * h) : sin(5.5 * h) + sin(3.1 * h);
            return signum(x[i]) * exp(h + 0.049 * waves);
        });
    }
}
