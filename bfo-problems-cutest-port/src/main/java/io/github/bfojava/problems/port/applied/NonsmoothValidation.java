package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Misfits.absoluteError;
import static io.github.bfojava.problems.port.applied.Misfits.excess;
import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.applied.Misfits.worstError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
import static io.github.bfojava.problems.port.kit.Inputs.positive;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.largest;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.smallest;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.gaussians;
import static io.github.bfojava.problems.port.kit.Samples.scattered;
import static io.github.bfojava.problems.port.kit.Samples.uniforms;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/** Minimax and L1 fits, exact penalties and other kinks, to judge by. */
final class NonsmoothValidation {
    private NonsmoothValidation() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "low-pass",
                        "Worst ripple of a symmetric digital filter with 15 taps",
                        NonsmoothValidation::lowPass),
                new AppliedProblem(
                        "reduced-model",
                        "Minimax second-order model of a fourth-order impulse response",
                        NonsmoothValidation::reducedModel),
                new AppliedProblem(
                        "growth-chart",
                        "The 90th percentile of fish length by age, by quantile regression",
                        NonsmoothValidation::growthChart),
                new AppliedProblem(
                        "rotor-balance",
                        "Worst vibration at eight sensors, over weights in three planes",
                        NonsmoothValidation::rotorBalance),
                new AppliedProblem(
                        "sparse-classifier",
                        "Hinge loss of a linear classifier, with an L1 penalty",
                        NonsmoothValidation::sparseClassifier),
                new AppliedProblem(
                        "sprinklers",
                        "Six points in a square, as far apart as they can be",
                        NonsmoothValidation::sprinklers),
                new AppliedProblem(
                        "valve-points",
                        "Fuel cost of three generators with valve-point ripples",
                        NonsmoothValidation::valvePoints),
                new AppliedProblem(
                        "well-log",
                        "Total-variation smoothing of 16 readings from layered rock",
                        NonsmoothValidation::wellLog),
                new AppliedProblem(
                        "pid-gains",
                        "Absolute error of a PID loop whose actuator saturates",
                        NonsmoothValidation::pidGains),
                new AppliedProblem(
                        "radio-fix",
                        "L1 position in metres and clock error in seconds, despite echoes",
                        NonsmoothValidation::radioFix));
    }

    private static Model lowPass() {
        double[][] cosines = new double[42][];
        // The pass band reaches 0.3 of the Nyquist frequency, and the stop band begins at 0.5.
        Arrays.setAll(
                cosines, i -> tabulate(8, k -> (k == 0 ? 1 : 2) * cos(k * PI * (i < 16 ? 0.02 * i : 0.02 * (i + 9)))));
        return new Model(
                several(8, k -> free("tap" + k, k <= 3 ? 0.2 : 0)),
                x -> largest(42, i -> abs(dot(x, cosines[i]) - (i < 16 ? 1 : 0))));
    }

    /** From Bandler and Charalambous (1972). */
    private static Model reducedModel() {
        double[] response = tabulate(51, i -> {
            double t = 0.2 * i;
            return 3 * exp(-t) / 20 + exp(-5 * t) / 52 - exp(-2 * t) * (3 * sin(2 * t) + 11 * cos(2 * t)) / 65;
        });
        return new Model(
                List.of(free("damping", 1), free("frequency", 1), free("gain", 1)),
                x -> worstError(tabulate(51, i -> x[2] / x[1] * exp(-0.2 * i * x[0]) * sin(0.2 * i * x[1])), response));
    }

    private static Model growthChart() {
        double[] ages = uniforms("ages", 80, 0.5, 14);
        double[] spread = gaussians("lengths", 80);
        double[] lengths = tabulate(80, i -> -820 * expm1(-0.22 * (ages[i] + 0.6)) * (1 + 0.08 * spread[i]));
        return new Model(
                List.of(positive("limit", 600), positive("rate", 0.5), free("origin", 0)),
                x -> sum(80, i -> {
                    double residual = lengths[i] + x[0] * expm1(-x[1] * (ages[i] - x[2]));
                    return max(0.9 * residual, -0.1 * residual);
                }));
    }

    private static Model rotorBalance() {
        double[] influence = gaussians("influence", 48);
        double[] initial = scattered("unbalance", 30, new double[16]);
        List<Variable> variables = joined(
                several(3, k -> boxed("cosine" + k, -60, 60, 0)), several(3, k -> boxed("sine" + k, -60, 60, 0)));
        return new Model(
                variables,
                x -> largest(
                        8,
                        s -> norm(
                                initial[s]
                                        + sum(
                                                3,
                                                k -> influence[6 * s + k] * x[k] - influence[6 * s + 3 + k] * x[3 + k]),
                                initial[8 + s]
                                        + sum(
                                                3,
                                                k -> influence[6 * s + k] * x[3 + k]
                                                        + influence[6 * s + 3 + k] * x[k]))));
    }

    private static Model sparseClassifier() {
        double[][] cases = new double[60][];
        Arrays.setAll(cases, i -> gaussians("case" + i, 8));
        double[] scores =
                scattered("labels", 0.7, tabulate(60, i -> 0.4 + 2 * cases[i][0] - cases[i][3] + cases[i][5]));
        List<Variable> variables = joined(several(8, k -> free("weight" + k, 0)), List.of(free("bias", 0)));
        return new Model(
                variables,
                x -> sum(60, i -> max(0, 1 - Math.signum(scores[i]) * (dot(cases[i], x) + x[8])))
                        + 2 * sum(8, k -> abs(x[k])));
    }

    private static Model sprinklers() {
        double[] start = {0.2, 0.5, 0.8, 0.25, 0.55, 0.75, 0.3, 0.2, 0.35, 0.7, 0.8, 0.65};
        List<Variable> variables = joined(
                several(6, k -> boxed("east" + k, 0, 1, start[k - 1])),
                several(6, k -> boxed("north" + k, 0, 1, start[k + 5])));
        return new Model(variables, x -> -smallest(6, i -> smallest(i, j -> norm(x[i] - x[j], x[6 + i] - x[6 + j]))));
    }

    /** From Walters and Sheble (1993). The first unit supplies the rest of 850 MW, and pays for passing 600. */
    private static Model valvePoints() {
        double[][] fuel = {{561, 7.92, 0.001562}, {310, 7.85, 0.00194}, {78, 7.97, 0.00482}};
        double[] ripple = {300, 200, 150};
        double[] frequency = {0.0315, 0.042, 0.063};
        double[] least = {100, 100, 50};
        return new Model(List.of(boxed("second", 100, 400, 280), boxed("third", 50, 200, 120)), x -> {
            double[] power = {850 - x[0] - x[1], x[0], x[1]};
            return 100 * excess(power[0], 600)
                    + sum(
                            3,
                            k -> polynomial(power[k], fuel[k])
                                    + abs(ripple[k] * sin(frequency[k] * (least[k] - power[k]))));
        });
    }

    private static Model wellLog() {
        double[] data = scattered("well-log", 4, tabulate(16, i -> i < 5 ? 40 : i < 11 ? 95 : 60));
        return new Model(
                several(16, k -> free("level" + k, data[k - 1])),
                x -> squaredError(x, data) / 2 + 8 * sum(15, k -> abs(x[k + 1] - x[k])));
    }

    private static Model pidGains() {
        List<Variable> variables =
                List.of(boxed("proportional", 0, 20, 1), boxed("integral", 0, 10, 0.1), boxed("derivative", 0, 20, 0));
        return new Model(variables, x -> {
            // Three lags in a row, of 1, 2 and 0.5 seconds, sampled every 0.1.
            double[] lags = new double[3];
            double accumulated = 0;
            double total = 0;
            for (int step = 0; step < 250; step++) {
                double error = 1 - lags[2];
                double slope = (lags[1] - lags[2]) / 0.5;
                accumulated += 0.1 * error;
                double drive = max(0, min(2.5, x[0] * error + x[1] * accumulated - x[2] * slope));
                lags[2] += 0.1 * slope;
                lags[1] += 0.1 * (lags[0] - lags[1]) / 2;
                lags[0] += 0.1 * (drive - lags[0]);
                total += 0.1 * abs(error);
            }
            return total;
        });
    }

    private static Model radioFix() {
        double[] masts = uniforms("masts", 24, -5000, 5000);
        VectorFormula ranges = x -> tabulate(12, i -> norm(x[0] - masts[i], x[1] - masts[12 + i]) + 299_792_458 * x[2]);
        double[] direct = ranges.at(new double[] {1830, -940, 3.2e-6});
        double[] data = tabulate(12, i -> direct[i] + (i % 5 == 3 ? 350 : 0));
        return new Model(
                List.of(free("east", 1000), free("north", 500), free("clock", 1e-6)),
                x -> absoluteError(ranges.at(x), data));
    }
}
