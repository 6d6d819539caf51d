package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Imprecision.FAILED;
import static io.github.bfojava.problems.port.applied.Misfits.excess;
import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Inputs.binary;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
import static io.github.bfojava.problems.port.kit.Inputs.logScaled;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Inputs.stepped;
import static io.github.bfojava.problems.port.kit.Inputs.whole;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.polynomial;
import static io.github.bfojava.problems.port.kit.Maths.smallest;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.scattered;
import static io.github.bfojava.problems.port.kit.Samples.uniforms;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toRadians;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/** Integers, binaries, categories and steps, to judge by. */
final class MixedValidation {
    private MixedValidation() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "call-centre",
                        "Agents on six overlapping shifts, against wages and lost calls",
                        MixedValidation::callCentre),
                new AppliedProblem(
                        "warehouses",
                        "Which of 14 warehouses to open; with none open it fails",
                        MixedValidation::warehouses),
                new AppliedProblem(
                        "floor-beam",
                        "Cost of a beam over its metal, section, stock depth, width and wall",
                        MixedValidation::floorBeam),
                new AppliedProblem(
                        "clock-dividers",
                        "Three coupled dividers that turn 25 MHz into 148.35 MHz",
                        MixedValidation::clockDividers),
                new AppliedProblem(
                        "recapture",
                        "Likelihood of a population's size and of four catch rates",
                        MixedValidation::recapture),
                new AppliedProblem(
                        "microgrid",
                        "Cost of panels, their tilt, a battery and a generator over twelve days",
                        MixedValidation::microgrid),
                new AppliedProblem(
                        "smoother",
                        "Leave-one-out error over a kernel, two bandwidths and a shrinkage",
                        MixedValidation::smoother),
                new AppliedProblem(
                        "laminate",
                        "Fibre directions of eight plies that match a wanted stiffness",
                        MixedValidation::laminate),
                new AppliedProblem(
                        "carrier-cycles",
                        "Three strongly correlated whole cycle counts of a satellite fix",
                        MixedValidation::carrierCycles),
                new AppliedProblem(
                        "boilers",
                        "Which of five boilers to fire and how hard, with the rest bought in",
                        MixedValidation::boilers));
    }

    /** Each shift covers two periods, and calls are lost by Erlang's B formula. */
    private static Model callCentre() {
        double[] erlangs = {12, 45, 130, 160, 95, 38};
        double[] wages = {1.3, 1, 1, 1, 1.15, 1.4};
        return new Model(
                several(6, k -> whole("agents" + k, 0, 200, 40)),
                x -> dot(wages, x)
                        + sum(6, k -> {
                            double lost = 1;
                            for (int agent = 1; agent <= x[k] + x[(k + 5) % 6]; agent++) {
                                lost = erlangs[k] * lost / (agent + erlangs[k] * lost);
                            }
                            return 4 * erlangs[k] * lost;
                        }));
    }

    private static Model warehouses() {
        double[] sites = uniforms("sites", 28, 0, 100);
        double[] towns = uniforms("towns", 80, 0, 100);
        double[] rent = uniforms("rent", 14, 60, 140);
        double[][] distance = new double[40][];
        Arrays.setAll(distance, i -> tabulate(14, k -> norm(sites[k] - towns[i], sites[14 + k] - towns[40 + i])));
        return new Model(
                several(14, k -> binary("open" + k, 1)),
                x -> sum(x) == 0
                        ? FAILED
                        : dot(rent, x) + sum(40, i -> smallest(14, k -> x[k] == 1 ? distance[i][k] : NONE)));
    }

    private static Model floorBeam() {
        double[] modulus = {70e3, 200e3, 210e3};
        double[] strength = {160, 190, 355};
        double[] price = {0.011, 0.03, 0.009};
        // For each section: the webs, and the width over the wall at which a flange buckles.
        double[] webs = {2, 1, 1};
        double[] slenderness = {35, 10, 20};
        List<Variable> variables = List.of(
                Variable.categorical("metal", "aluminium", "stainless", "steel"),
                Variable.categorical("section", "box", "channel", "I"),
                stepped("depth", 100, 600, 20, 400),
                boxed("width", 40, 300, 200),
                stepped("wall", 2, 20, 0.5, 12));
        return new Model(variables, x -> {
            int metal = (int) x[0];
            int section = (int) x[1];
            double area = x[4] * (2 * x[3] + webs[section] * x[2]);
            double inertia = x[4] * square(x[2]) * (x[3] / 2 + webs[section] * x[2] / 12);
            double stress = 6e7 * x[2] / 2 / inertia / strength[metal];
            double sag = 2.25e14 / (modulus[metal] * inertia) / 20;
            double buckling = max(x[3] / slenderness[section], x[2] / 70) / x[4];
            return price[metal] * area + 200 * log1p(excess(stress, 1) + excess(sag, 1) + excess(buckling, 1));
        });
    }

    private static Model clockDividers() {
        List<Variable> variables =
                List.of(whole("reference", 1, 128, 5), whole("feedback", 16, 8192, 200), whole("output", 1, 64, 4));
        return new Model(variables, x -> {
            double oscillator = 25 * x[1] / x[0];
            double outOfRange = excess(800, oscillator) + excess(oscillator, 1600);
            double jitter = 0.002 * x[0];
            return abs(oscillator / x[2] - 148.35) + jitter + 0.1 * outOfRange;
        });
    }

    /** Darroch's model, with 180 different animals seen. */
    private static Model recapture() {
        double[] caught = {42, 61, 35, 58};
        List<Variable> variables = joined(
                several(4, k -> boxed("rate" + k, 1e-4, 0.9, 0.2)), List.of(whole("animals", 180, 100_000, 300)));
        return new Model(
                variables,
                x -> -sum(180, i -> log(x[4] - i))
                        - sum(4, k -> caught[k] * log(x[k]) + (x[4] - caught[k]) * log1p(-x[k])));
    }

    private static Model microgrid() {
        double[] clearness = uniforms("clouds", 12, 0.4, 1);
        double[] efficiency = {0.78, 0.95, 0.7};
        double[] price = {55, 48, 40};
        List<Variable> variables = List.of(
                whole("panels", 0, 400, 30),
                boxed("tilt", 0, 80, 10),
                stepped("battery", 0, 300, 2.5, 20),
                Variable.categorical("chemistry", "lead", "lithium", "flow"),
                binary("generator", 0));
        return new Model(variables, x -> {
            double stored = x[2] / 2;
            double shortfall = 0;
            for (int month = 0; month < 12; month++) {
                double season = cos(PI * month / 6);
                double daily = x[0]
                        * clearness[month]
                        * (2.2 - 0.8 * season)
                        * max(0, cos(toRadians(x[1] - 42 - 23 * season)));
                for (double share : new double[] {0, 0.1, 0.4, 0.4, 0.1, 0}) {
                    double surplus = share * daily - 14;
                    stored = min(x[2], stored + min(surplus, surplus * efficiency[(int) x[3]]));
                    shortfall += excess(0, stored);
                    stored = max(0, stored);
                }
            }
            return 28 * x[0] + price[(int) x[3]] * x[2] + 900 * x[4] + 30 * shortfall * (x[4] == 1 ? 0.45 : 1.5);
        });
    }

    private static Model smoother() {
        double[] first = uniforms("first", 24, 0, 1);
        double[] second = uniforms("second", 24, 0, 1000);
        double[] data = scattered("surface", 0.1, tabulate(24, i -> sin(5 * first[i]) + second[i] / 900));
        List<Variable> variables = List.of(
                Variable.categorical("kernel", "cauchy", "gaussian", "exponential"),
                logScaled("width1", 1e-3, 1e4, 1),
                logScaled("width2", 1e-3, 1e4, 100),
                logScaled("shrinkage", 1e-8, 10, 0.1));
        return new Model(
                variables,
                x -> sum(24, i -> {
                    double[] weights = tabulate(24, j -> {
                        double squared = square((first[i] - first[j]) / x[1]) + square((second[i] - second[j]) / x[2]);
                        return i == j ? 0 : x[0] == 0 ? 1 / (1 + squared) : exp(x[0] == 1 ? -squared : -sqrt(squared));
                    });
                    return square(dot(weights, data) / (sum(weights) + x[3]) - data[i]);
                }));
    }

    private static Model laminate() {
        double[] angles = {0, PI / 4, -PI / 4, PI / 2};
        // The lamination parameters: three for stretching, then three for bending.
        double[][] harmonics = new double[4][];
        Arrays.setAll(harmonics, a -> new double[] {cos(2 * angles[a]), sin(2 * angles[a]), cos(4 * angles[a])});
        VectorFormula stiffness = x -> tabulate(
                6, p -> sum(8, k -> harmonics[(int) x[k]][p % 3] * (p < 3 ? 1.0 / 8 : (cube(k + 1) - cube(k)) / 512)));
        double[] wanted = stiffness.at(new double[] {3, 0, 0, 2, 1, 0, 2, 1});
        return new Model(
                several(8, k -> Variable.categorical("ply" + k, "0", "+45", "-45", "90")),
                x -> squaredError(stiffness.at(x), wanted));
    }

    /** The example of De Jonge and Tiberius (1996). Rounding the real solution gives the wrong answer. */
    private static Model carrierCycles() {
        double[] estimate = {5.45, 3.1, 2.97};
        double[][] covariance = {{6.29, 5.978, 0.544}, {5.978, 6.292, 2.34}, {0.544, 2.34, 6.288}};
        return new Model(several(3, k -> Variable.integer("cycles" + k).withStart(20 - 15 * k)), x -> {
            double[] error = tabulate(3, k -> x[k] - estimate[k]);
            double[][] rest = {covariance[0].clone(), covariance[1].clone(), covariance[2].clone()};
            // Gaussian elimination leaves independent errors, with their variances on the diagonal.
            for (int pivot = 0; pivot < 2; pivot++) {
                for (int row = pivot + 1; row < 3; row++) {
                    double factor = rest[row][pivot] / rest[pivot][pivot];
                    error[row] -= factor * error[pivot];
                    rest[row][1] -= factor * rest[pivot][1];
                    rest[row][2] -= factor * rest[pivot][2];
                }
            }
            return sum(3, k -> square(error[k]) / rest[k][k]);
        });
    }

    private static Model boilers() {
        double[][] fuel = {{420, 16, 0.02}, {260, 19, 0.03}, {510, 14, 0.015}, {90, 27, 0.05}, {330, 21, 0.01}};
        double[] capacity = {120, 80, 150, 40, 100};
        List<Variable> variables = joined(
                several(5, k -> binary("fire" + k, 1)),
                several(5, k -> boxed("load" + k, 0.3 * capacity[k - 1], capacity[k - 1], 0.5 * capacity[k - 1])));
        return new Model(variables, x -> {
            double bought = excess(235, sum(5, k -> x[k] * x[5 + k]));
            return sum(5, k -> x[k] * polynomial(x[5 + k], fuel[k])) + 15 * bought + 0.4 * square(bought);
        });
    }
}
