package io.github.bfojava.problems.port.bbob;

import static io.github.bfojava.problems.port.bbob.Instance.oscillating;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.largest;
import static io.github.bfojava.problems.port.kit.Maths.product;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.floor;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.scalb;
import static java.lang.StrictMath.signum;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Samples;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * One of the 24 functions of Hansen, Finck, Ros and Auger, Real-Parameter Black-Box Optimization Benchmarking 2009,
 * within [−5, 5]ⁿ. Its least value is 0. Functions 9 and 19 are shifted like the others, which the report's are not.
 *
 * @param corner if not 0, the distance of the optimum from the middle in each coordinate
 */
record Shape(int number, String description, double corner, Function<Instance, Formula> formula) {
    private static final double SCHWEFEL = 4.2096874633;

    static final List<Shape> ALL = List.of(
            new Shape(1, "Sphere", 0, t -> x -> sumOfSquares(t.shifted(x))),
            new Shape(2, "Separable ellipsoid", 0, t -> x -> sumOfSquares(t.stretched(1e6, oscillating(t.shifted(x))))),
            new Shape(
                    3,
                    "Separable Rastrigin",
                    0,
                    t -> x -> rastrigin(t.stretched(10, t.asymmetric(0.2, oscillating(t.shifted(x)))))),
            new Shape(
                    4, "Büche-Rastrigin", 0, t -> x -> rastrigin(lopsided(t.stretched(10, oscillating(t.shifted(x)))))),
            new Shape(
                    5, "Linear slope", 5, t -> x -> sum(t.n(), i -> pow(10, t.share(i)) * abs(x[i] - t.optimum()[i]))),
            new Shape(6, "Attractive sector", 0, t -> x -> sector(t.skewed(10, x), t.optimum())),
            new Shape(7, "Step ellipsoid", 0, t -> x -> steps(t, t.stretched(10, t.turned(t.shifted(x))))),
            new Shape(8, "Rosenbrock", 0, t -> x -> rosenbrock(t.shifted(x), s -> s)),
            new Shape(9, "Rotated Rosenbrock", 0, t -> x -> rosenbrock(t.turned(t.shifted(x)), s -> s)),
            new Shape(
                    10, "Ellipsoid", 0, t -> x -> sumOfSquares(t.stretched(1e6, oscillating(t.turned(t.shifted(x)))))),
            new Shape(11, "Discus", 0, t -> x -> firstAndRest(oscillating(t.turned(t.shifted(x))), 1e6, rest -> rest)),
            new Shape(
                    12,
                    "Bent cigar",
                    0,
                    t -> x -> firstAndRest(t.turned(t.asymmetric(0.5, t.turned(t.shifted(x)))), 1, rest -> 1e6 * rest)),
            new Shape(13, "Sharp ridge", 0, t -> x -> firstAndRest(t.skewed(10, x), 1, rest -> 100 * sqrt(rest))),
            new Shape(14, "Different powers", 0, t -> x -> powers(t, t.turned(t.shifted(x)))),
            new Shape(
                    15,
                    "Rastrigin",
                    0,
                    t -> x -> rastrigin(t.turned(t.stretched(
                            10, t.turnedAgain(t.asymmetric(0.2, oscillating(t.turned(t.shifted(x))))))))),
            new Shape(
                    16,
                    "Weierstrass",
                    0,
                    t -> x -> weierstrass(
                            t.turned(t.stretched(0.01, t.turnedAgain(oscillating(t.turned(t.shifted(x)))))))),
            new Shape(17, "Schaffer's F7", 0, t -> x -> schaffer(t, 10, x)),
            new Shape(18, "Ill-conditioned Schaffer's F7", 0, t -> x -> schaffer(t, 1000, x)),
            new Shape(
                    19,
                    "Griewank-Rosenbrock",
                    0,
                    t -> x -> 10 / (t.n() - 1.0) * rosenbrock(t.turned(t.shifted(x)), s -> s / 4000 + 1 - cos(s))),
            new Shape(20, "Schwefel", SCHWEFEL / 2, t -> x -> schwefel(t, x)),
            new Shape(21, "Gallagher's 101 peaks", 0, t -> gallagher(t, 101, 1e3)),
            new Shape(22, "Gallagher's 21 peaks", 0, t -> gallagher(t, 21, 1e6)),
            new Shape(23, "Katsuura", 0, t -> x -> katsuura(t.skewed(100, x))),
            new Shape(24, "Lunacek's two Rastrigins", 1.25, t -> x -> lunacek(t, x)));

    static Shape of(int number) {
        return ALL.get(number - 1);
    }

    boolean hasOneBasin() {
        return number < 3 || (number > 4 && number < 15);
    }

    Instance instance(String name, int n) {
        return corner == 0 ? Instance.of(name, n) : Instance.of(name, n).atCorner(corner);
    }

    private static double rastrigin(double[] z) {
        return sum(z.length, i -> 10 - 10 * cos(2 * PI * z[i]) + square(z[i]));
    }

    private static double[] lopsided(double[] z) {
        return tabulate(z.length, i -> i % 2 == 0 && z[i] > 0 ? 10 * z[i] : z[i]);
    }

    private static double sector(double[] z, double[] optimum) {
        return pow(oscillating(sum(z.length, i -> square(z[i] * optimum[i] > 0 ? 100 * z[i] : z[i])))[0], 0.9);
    }

    private static double steps(Instance t, double[] z) {
        double[] rounded = tabulate(z.length, i -> abs(z[i]) > 0.5 ? floor(0.5 + z[i]) : floor(0.5 + 10 * z[i]) / 10);
        return 0.1 * max(abs(z[0]) / 1e4, sumOfSquares(t.stretched(100, t.turnedAgain(rounded))));
    }

    private static double rosenbrock(double[] z, DoubleUnaryOperator term) {
        return sum(z.length - 1, i -> term.applyAsDouble(100 * square(square(z[i] + 1) - z[i + 1] - 1) + square(z[i])));
    }

    private static double firstAndRest(double[] z, double weight, DoubleUnaryOperator rest) {
        return weight * square(z[0]) + rest.applyAsDouble(sum(z.length - 1, i -> square(z[i + 1])));
    }

    private static double powers(Instance t, double[] z) {
        return sqrt(sum(z.length, i -> pow(abs(z[i]), 2 + 4 * t.share(i))));
    }

    private static double weierstrass(double[] z) {
        return 10
                * cube(sum(z.length, i -> sum(12, k -> scalb(1 + cos(2 * PI * pow(3, k) * (z[i] + 0.5)), -k)))
                        / z.length);
    }

    private static double schaffer(Instance t, double condition, double[] x) {
        double[] z = t.stretched(condition, t.turnedAgain(t.asymmetric(0.5, t.turned(t.shifted(x)))));
        double[] s = tabulate(z.length - 1, i -> sqrt(square(z[i]) + square(z[i + 1])));
        return square(sum(s.length, i -> sqrt(s[i]) * (1 + square(sin(50 * pow(s[i], 0.2))))) / s.length);
    }

    private static double schwefel(Instance t, double[] x) {
        double[] d = tabulate(x.length, i -> 2 * signum(t.optimum()[i]) * x[i] - SCHWEFEL);
        double[] coupled = t.stretched(10, tabulate(x.length, i -> d[i] + (i > 0 ? d[i - 1] / 4 : 0)));
        return 4.189828872724339
                + sum(x.length, i -> {
                    double z = 100 * (coupled[i] + SCHWEFEL);
                    return 100 * square(max(0, abs(z) / 100 - 5)) - z * sin(sqrt(abs(z))) / (100 * x.length);
                });
    }

    /** The conditions of the lower peaks, and the order of each one's axes, are drawn rather than permuted. */
    private static Formula gallagher(Instance t, int peaks, double highestCondition) {
        int n = t.n();
        double[][] tops = new double[peaks][];
        double[][] widths = new double[peaks][];
        for (int p = 0; p < peaks; p++) {
            tops[p] = t.turned(p == 0 ? t.optimum() : Samples.uniforms(t.name() + " top " + p, n, -4.9, 4.9));
            double[] draws = Samples.uniforms(t.name() + " widths " + p, 2, 0, 1);
            double condition = p == 0 ? highestCondition : pow(1e6, draws[0]);
            widths[p] = tabulate(n, i -> pow(condition, t.share((i + (int) (n * draws[1])) % n) / 2 - 0.25));
        }
        return x -> {
            double[] z = t.turned(x);
            double highest = largest(
                    peaks,
                    p -> (p == 0 ? 10 : 1.1 + 8.0 * (p - 1) / (peaks - 2))
                            * exp(-sum(n, i -> widths[p][i] * square(z[i] - tops[p][i])) / (2 * n)));
            return square(oscillating(10 - highest)[0]);
        };
    }

    private static double katsuura(double[] z) {
        double[] factors = tabulate(
                z.length, i -> 1 + (i + 1) * sum(32, j -> abs(z[i] - scalb(floor(0.5 + scalb(z[i], j + 1)), -j - 1))));
        return 10 / square(z.length) * (pow(product(factors), 10 / pow(z.length, 1.2)) - 1);
    }

    private static double lunacek(Instance t, double[] x) {
        int n = x.length;
        double[] d = tabulate(n, i -> 2 * signum(t.optimum()[i]) * x[i] - 2.5);
        double s = 1 - 1 / (2 * sqrt(n + 20) - 8.2);
        double[] z = t.turnedAgain(t.stretched(100, t.turned(d)));
        double other = n + s * sum(n, i -> square(d[i] + 2.5 + sqrt(5.25 / s)));
        return min(sumOfSquares(d), other) + sum(n, i -> 10 - 10 * cos(2 * PI * z[i]));
    }
}
