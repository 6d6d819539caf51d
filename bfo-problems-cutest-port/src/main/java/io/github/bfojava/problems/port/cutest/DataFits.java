package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.tan;

import io.github.bfojava.problems.port.kit.Box;
import java.util.List;
import java.util.stream.Stream;

/** Least-squares and maximum-likelihood fits to data. */
final class DataFits {
    private static final Observations PALMER1 = Observations.read("palmer1.csv");
    private static final Observations PALMER2 = Observations.read("palmer2.csv");
    private static final Observations PALMER3 = Observations.read("palmer3.csv");
    private static final Observations PALMER4 = Observations.read("palmer4.csv");
    private static final Observations KOEBHELB = Observations.read("koebhelb.csv");
    private static final Observations MAXLIKA = Observations.read("maxlika.csv");
    private static final Observations YFIT = Observations.read("yfit.csv");
    private static final double[] WEEDS = {
        5.308, 7.24, 9.638, 12.866, 17.069, 23.192, 31.443, 38.558, 50.156, 62.948, 75.995, 91.972
    };

    private DataFits() {}

    static List<CutestProblem> problems() {
        return Stream.concat(palmer().stream(), others().stream()).toList();
    }

    /** M. Palmer's fits of a molecule's energy as an even function of an angle t. */
    private static List<CutestProblem> palmer() {
        Box six = Box.fromAll(6, 1).lower(-NONE, -NONE, -NONE, -NONE, 1e-5, 1e-5);
        return List.of(
                new CutestProblem(
                        "PALMER1A",
                        "Energy against angle: a sextic and a peak (Palmer)",
                        six,
                        x -> PALMER1.squaredError(t -> sexticAndPeak(x, t * t))),
                new CutestProblem(
                        "PALMER2B",
                        "Energy against angle: a quartic and a peak (Palmer)",
                        Box.fromAll(4, 1).lower(-NONE, -NONE, 1e-5, 1e-5),
                        x -> PALMER2.squaredError(t -> polynomial(t * t, 0, x[0], x[1]) + x[2] / (x[3] + t * t))),
                new CutestProblem(
                        "PALMER3E",
                        "Energy against angle: a polynomial and a Gaussian (Palmer)",
                        Box.fromAll(8, 1).lower(tabulate(8, i -> i == 6 ? 0 : -NONE)),
                        x -> PALMER3.squaredError(t ->
                                polynomial(t * t, x[0], x[1], x[2], x[3], x[4], x[5]) + x[7] * exp(-x[6] * t * t))),
                new CutestProblem(
                        "PALMER4",
                        "Energy against angle: a parabola and a peak (Palmer)",
                        Box.fromAll(4, 1).lower(-NONE, 1e-5, 1e-5, 1e-5),
                        x -> PALMER4.squaredError(t -> x[0] * t * t + x[1] / (x[2] + t * t / x[3]))),
                new CutestProblem(
                        "PALMER4A",
                        "PALMER1A's model on other data (Palmer)",
                        six,
                        x -> PALMER4.squaredError(t -> sexticAndPeak(x, t * t))));
    }

    private static List<CutestProblem> others() {
        return List.of(
                new CutestProblem(
                        "KOEBHELB",
                        "The Koelb-Helbing law of travel times (Hubert and Toint)",
                        Box.from(10, 0.01, 0.01).lower(0, -NONE, 0.001),
                        x -> KOEBHELB.squaredError(t -> x[0] * exp(-x[1] / t - t / x[2]))),
                new CutestProblem(
                        "MAXLIKA",
                        "The likelihood of a mixture of three normals (Toint and Griewank)",
                        Box.from(0.1, 0.2, 100, 125, 175, 11.2, 13.2, 15.8)
                                .lower(0.001, 0.001, 100, 130, 170, 5, 5, 5)
                                .upper(0.499, 0.499, 180, 210, 240, 25, 25, 25),
                        x -> -MAXLIKA.total((value, count) -> count * log(mixtureDensity(x, value)))),
                new CutestProblem(
                        "SPECAN",
                        "Three Gaussian lines of a spectrum (Eriksson and Lindstrom)",
                        Box.from(25, 5.2, 3.2, 7, 4.1, 3.6, 11.6, 1.9, 2.2)
                                .lower(15, 3.5, 0.3, 5, 2.2, 2.6, 5, 1.2, 1.3)
                                .upper(31, 6.3, 3.7, 15, 5.3, 6.2, 14, 3.3, 2.8),
                        Spectrum::error),
                new CutestProblem(
                        "WEEDS",
                        "Logistic growth of weeds (Nash)",
                        Box.fromAll(3, 1).lower(0).upper(NONE, NONE, 3),
                        x -> sum(WEEDS.length, i -> square(x[0] / (1 + x[1] * exp(-x[2] * (i + 1))) - WEEDS[i]))),
                new CutestProblem(
                        "YFIT",
                        "Two angles and the distance of a vibrating beam (Lindholm)",
                        Box.from(0.6, -0.6, 20).lower(-NONE, -NONE, 0),
                        x -> YFIT.squaredError(j -> x[2] * tan(x[0] * (1 - j / 16) + x[1] * j / 16))));
    }

    private static double sexticAndPeak(double[] x, double squaredAngle) {
        return polynomial(squaredAngle, x[0], x[1], x[2], x[3]) + x[4] / (x[5] + squaredAngle);
    }

    /** x holds two weights, three means and three standard deviations. */
    private static double mixtureDensity(double[] x, double value) {
        double[] weights = {x[0], x[1], 1 - x[0] - x[1]};
        return 0.39894228 * sum(3, k -> weights[k] / x[5 + k] * exp(-square((value - x[2 + k]) / x[5 + k]) / 2));
    }
}
