package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Misfits.absoluteError;
import static io.github.bfojava.problems.port.applied.Misfits.excess;
import static io.github.bfojava.problems.port.applied.Misfits.worstError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
import static io.github.bfojava.problems.port.kit.Inputs.positive;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.largest;
import static io.github.bfojava.problems.port.kit.Maths.largestMagnitude;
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
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/** Minimax and L1 fits, exact penalties and other kinks, to tune on. */
final class NonsmoothTuning {
    private NonsmoothTuning() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "stack-loss",
                        "Least absolute deviations regression of a plant's ammonia loss",
                        NonsmoothTuning::stackLoss),
                new AppliedProblem(
                        "rational-exp",
                        "Minimax rational approximation of the exponential",
                        NonsmoothTuning::rationalExp),
                new AppliedProblem(
                        "transformer",
                        "Worst reflection of a three-section 10:1 line transformer",
                        NonsmoothTuning::transformer),
                new AppliedProblem(
                        "depots",
                        "Places of three depots, with each customer served by the nearest",
                        NonsmoothTuning::depots),
                new AppliedProblem(
                        "tracer-decay",
                        "L1 fit of two exponentials to readings with outliers",
                        NonsmoothTuning::tracerDecay),
                new AppliedProblem(
                        "cantilever",
                        "Weight of a hollow cantilever, with an exact penalty on deflection",
                        NonsmoothTuning::cantilever),
                new AppliedProblem(
                        "tail-risk",
                        "Mean loss of a portfolio in its worst tenth of scenarios",
                        NonsmoothTuning::tailRisk),
                new AppliedProblem(
                        "roundness",
                        "Narrowest ring that holds the probed points of a turned part",
                        NonsmoothTuning::roundness),
                new AppliedProblem(
                        "building-load",
                        "Heating and cooling thresholds fitted to a building's energy use",
                        NonsmoothTuning::buildingLoad),
                new AppliedProblem(
                        "peak-shaving",
                        "A day's bill with a demand charge, over a battery's charge levels",
                        NonsmoothTuning::peakShaving));
    }

    /** From Brownlee (1965). */
    private static Model stackLoss() {
        double[] air = {80, 80, 75, 62, 62, 62, 62, 62, 58, 58, 58, 58, 58, 58, 50, 50, 50, 50, 50, 56, 70};
        double[] water = {27, 27, 25, 24, 22, 23, 24, 24, 23, 18, 18, 17, 18, 19, 18, 18, 19, 19, 20, 20, 20};
        double[] acid = {89, 88, 90, 87, 87, 87, 93, 93, 87, 80, 89, 88, 82, 93, 89, 86, 72, 79, 80, 82, 91};
        double[] loss = {42, 37, 37, 28, 18, 18, 19, 20, 15, 14, 14, 13, 11, 12, 8, 7, 8, 8, 9, 15, 15};
        return new Model(
                List.of(free("intercept", 17), free("air", 0), free("water", 0), free("acid", 0)),
                x -> sum(loss.length, i -> abs(x[0] + x[1] * air[i] + x[2] * water[i] + x[3] * acid[i] - loss[i])));
    }

    /** EXP in the collection of Lukšan and Vlček (2000). */
    private static Model rationalExp() {
        double[] grid = tabulate(21, i -> -1 + i / 10.0);
        double[] exact = tabulate(21, i -> exp(grid[i]));
        return new Model(
                Box.from(0.5, 0, 0, 0, 0).variables(),
                x -> worstError(
                        tabulate(21, i -> (x[0] + x[1] * grid[i]) / polynomial(grid[i], 1, x[2], x[3], x[4])), exact));
    }

    /** From Bandler and Macdonald (1969). Lengths are in quarter waves. */
    private static Model transformer() {
        double[] frequencies = {0.5, 0.6, 0.7, 0.77, 0.9, 1, 1.1, 1.23, 1.3, 1.4, 1.5};
        List<Variable> variables = List.of(
                positive("length1", 0.8),
                positive("length2", 1.2),
                positive("length3", 0.8),
                positive("ohms1", 1.5),
                positive("ohms2", 3),
                positive("ohms3", 6));
        return new Model(variables, x -> {
            double[] admittances = tabulate(3, k -> 1 / x[3 + k]);
            return sqrt(largest(
                    frequencies.length,
                    i -> Layers.reflectance(admittances, tabulate(3, k -> PI / 2 * frequencies[i] * x[k]), 0.1)));
        });
    }

    private static Model depots() {
        double[] places = uniforms("customers", 60, 0, 100);
        double[] demand = uniforms("demand", 30, 1, 10);
        List<Variable> variables = joined(
                several(3, k -> boxed("east" + k, 0, 100, 25 * k)), several(3, k -> boxed("north" + k, 0, 100, 50)));
        return new Model(
                variables,
                x -> sum(30, i -> demand[i] * smallest(3, k -> norm(x[k] - places[i], x[3 + k] - places[30 + i]))));
    }

    private static Model tracerDecay() {
        VectorFormula activity = x -> tabulate(30, i -> x[0] * exp(-x[1] * 20 * i) + x[2] * exp(-x[3] * 20 * i));
        double[] exact = activity.at(new double[] {8000, 0.03, 2500, 0.002});
        double[] data = tabulate(30, i -> exact[i] + (i % 7 == 5 ? 900 : 0));
        List<Variable> variables = List.of(
                positive("fastCounts", 5000),
                positive("fastRate", 0.1),
                positive("slowCounts", 5000),
                positive("slowRate", 0.005));
        return new Model(variables, x -> absoluteError(activity.at(x), data));
    }

    /** From Svanberg (1987). */
    private static Model cantilever() {
        double[] moments = {61, 37, 19, 7, 1};
        return new Model(
                several(5, k -> boxed("height" + k, 1, 10, 5)),
                x -> 0.0624 * sum(x) + 2 * excess(sum(5, k -> moments[k] / cube(x[k])), 1));
    }

    private static Model tailRisk() {
        double[] market = gaussians("market", 60);
        double[] own = gaussians("assets", 480);
        double[][] returns = new double[60][];
        Arrays.setAll(
                returns, s -> tabulate(8, k -> 0.2 * k + (0.6 * k - 1.5) * market[s] + (1 + 0.3 * k) * own[8 * s + k]));
        return new Model(several(8, k -> boxed("holding" + k, 0, 1, 0.125)), x -> {
            double[] gains = tabulate(60, s -> dot(x, returns[s]));
            Arrays.sort(gains);
            return -sum(6, s -> gains[s]) / 6 + 10 * abs(sum(x) - 1);
        });
    }

    private static Model roundness() {
        double[] radii = tabulate(36, i -> 25 + 0.004 * cos(4 * PI * i / 18));
        double[] east = tabulate(36, i -> 120.31 + radii[i] * cos(PI * i / 18));
        double[] north = tabulate(36, i -> 79.84 + radii[i] * sin(PI * i / 18));
        return new Model(List.of(free("east", 120), free("north", 80)), x -> {
            double[] distances = tabulate(36, i -> norm(east[i] - x[0], north[i] - x[1]));
            return largest(36, i -> distances[i]) - smallest(36, i -> distances[i]);
        });
    }

    private static Model buildingLoad() {
        double[] outside = uniforms("weather", 60, -5, 35);
        VectorFormula use =
                x -> tabulate(60, i -> x[0] + x[1] * excess(x[2], outside[i]) + x[3] * excess(outside[i], x[4]));
        double[] data = scattered("meter", 15, use.at(new double[] {420, 31, 12.5, 48, 23}));
        List<Variable> variables = List.of(
                positive("base", 600),
                positive("heating", 10),
                boxed("heatBelow", 0, 30, 18),
                positive("cooling", 10),
                boxed("coolAbove", 0, 35, 18));
        return new Model(variables, x -> absoluteError(use.at(x), data));
    }

    private static Model peakShaving() {
        double[] load = {30, 28, 29, 45, 70, 82, 78, 74, 90, 96, 62, 40};
        double[] price = {0.08, 0.08, 0.08, 0.12, 0.2, 0.2, 0.15, 0.15, 0.3, 0.3, 0.15, 0.1};
        return new Model(several(12, k -> boxed("stored" + k, 0, 80, 40)), x -> {
            double[] bought = tabulate(12, k -> {
                double change = x[k] - x[(k + 11) % 12];
                return max(0, load[k] + max(change / 0.92, change * 0.92));
            });
            return dot(price, bought) + 0.9 * largestMagnitude(bought);
        });
    }
}
