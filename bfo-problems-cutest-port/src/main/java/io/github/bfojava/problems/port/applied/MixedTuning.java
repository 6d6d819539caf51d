package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Misfits.excess;
import static io.github.bfojava.problems.port.kit.Inputs.binary;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
import static io.github.bfojava.problems.port.kit.Inputs.logScaled;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Inputs.stepped;
import static io.github.bfojava.problems.port.kit.Inputs.whole;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.fourth;
import static io.github.bfojava.problems.port.kit.Maths.product;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.gaussians;
import static io.github.bfojava.problems.port.kit.Samples.scattered;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.rint;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;

/** Integers, binaries, categories and steps, to tune on. */
final class MixedTuning {
    private MixedTuning() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "gear-train", "Teeth of four gears for a ratio of 1 to 6.931", MixedTuning::gearTrain),
                new AppliedProblem(
                        "cargo", "Fifteen yes-or-no loads, with a penalty on overweight", MixedTuning::cargo),
                new AppliedProblem(
                        "steam-pipe",
                        "Yearly cost over a bore, an insulant, its stock thickness and a jacket",
                        MixedTuning::steamPipe),
                new AppliedProblem(
                        "joint-orders",
                        "A base period, and the multiple of it at which each of six items is ordered",
                        MixedTuning::jointOrders),
                new AppliedProblem(
                        "redundancy",
                        "Copies and reliability of the four stages of a turbine's protection",
                        MixedTuning::redundancy),
                new AppliedProblem(
                        "training-run",
                        "Loss after a fixed amount of training, over rate, momentum, batch and schedule",
                        MixedTuning::trainingRun),
                new AppliedProblem(
                        "database",
                        "Latency and rent over four settings that range up to a million",
                        MixedTuning::database),
                new AppliedProblem(
                        "change-points",
                        "Likelihood of two change days and three rates in a series of counts",
                        MixedTuning::changePoints),
                new AppliedProblem(
                        "best-subset",
                        "Regression in which each of six correlated terms costs a fee to switch on",
                        MixedTuning::bestSubset),
                new AppliedProblem(
                        "active-filter",
                        "Stock resistors and capacitors for a 1 kHz Butterworth response",
                        MixedTuning::activeFilter));
    }

    /** From Sandgren (1990). */
    private static Model gearTrain() {
        return new Model(
                several(4, k -> whole("teeth" + k, 12, 60, 30)), x -> square(1 / 6.931 - x[0] * x[1] / (x[2] * x[3])));
    }

    /** A knapsack from Kreher and Stinson, Combinatorial Algorithms (1999). */
    private static Model cargo() {
        double[] weights = {70, 73, 77, 80, 82, 87, 90, 94, 98, 106, 110, 113, 115, 118, 120};
        double[] profits = {135, 139, 149, 150, 156, 163, 173, 184, 192, 201, 210, 214, 221, 229, 240};
        return new Model(
                several(15, k -> binary("take" + k, 0)), x -> 10 * excess(dot(weights, x), 750) - dot(profits, x));
    }

    private static Model steamPipe() {
        double[] conductivity = {0.065, 0.045, 0.038, 0.018};
        double[] price = {500, 260, 420, 3800};
        double[] surfaceTransfer = {14, 9, 6};
        double[] jacketPrice = {1, 3, 9};
        List<Variable> variables = List.of(
                boxed("bore", 0.04, 0.4, 0.25),
                Variable.categorical("insulant", "silicate", "rockwool", "glass", "aerogel"),
                stepped("thickness", 0.01, 0.3, 0.01, 0.03),
                Variable.categorical("jacket", "paint", "steel", "aluminium"));
        return new Model(variables, x -> {
            double outer = x[0] + 2 * x[2];
            double resistance = log(outer / x[0]) / (2 * PI * conductivity[(int) x[1]])
                    + 1 / (PI * outer * surfaceTransfer[(int) x[3]]);
            double lagging = 0.15 * price[(int) x[1]] * PI / 4 * (square(outer) - square(x[0]));
            return 80 / resistance + lagging + jacketPrice[(int) x[3]] * PI * outer + 150 * x[0] + 2e-4 / pow(x[0], 5);
        });
    }

    private static Model jointOrders() {
        double[] setup = {45, 46, 47, 44, 45, 47};
        double[] demand = {10_000, 5000, 3000, 1000, 600, 200};
        List<Variable> variables =
                joined(several(6, k -> whole("multiple" + k, 1, 20, 5)), List.of(boxed("years", 0.01, 1, 0.08)));
        return new Model(variables, x -> (200 + sum(6, k -> setup[k] / x[k])) / x[6] + x[6] / 2 * dot(demand, x));
    }

    /** From Dhingra (1992), with exact penalties on volume, cost and weight. */
    private static Model redundancy() {
        double[] price = {1e-5, 2.3e-5, 0.3e-5, 2.3e-5};
        double[] volume = {1, 2, 3, 2};
        double[] weight = {6, 6, 8, 7};
        List<Variable> variables = joined(
                several(4, k -> whole("copies" + k, 1, 10, 2)),
                several(4, k -> boxed("reliability" + k, 0.5, 0.999999, 0.7)));
        return new Model(variables, x -> {
            double risk = 1 - product(tabulate(4, k -> 1 - pow(1 - x[4 + k], x[k])));
            double cost = sum(4, k -> price[k] * pow(-1000 / log(x[4 + k]), 1.5) * (x[k] + exp(x[k] / 4)));
            double bulk = sum(4, k -> volume[k] * square(x[k]));
            double mass = sum(4, k -> weight[k] * x[k] * exp(x[k] / 4));
            return log(max(risk, 1e-16))
                    + 20 * log1p(excess(cost / 400, 1) + excess(bulk / 250, 1) + excess(mass / 500, 1));
        });
    }

    /** The noisy quadratic model of Zhang and others (2019), by its exact second moments. */
    private static Model trainingRun() {
        List<Variable> variables = List.of(
                logScaled("rate", 1e-4, 3, 0.01),
                boxed("momentum", 0, 0.99, 0.5),
                whole("batch", 16, 1024, 128).withLogScale(),
                Variable.categorical("schedule", "constant", "linear", "step"));
        return new Model(
                variables,
                x -> log(sum(8, k -> {
                    double curvature = 1.0 / (1 << k);
                    int steps = (int) (4096 / x[2]);
                    double error = 1;
                    double cross = 0;
                    double velocity = 0;
                    for (int step = 0; step < steps; step++) {
                        double rate = x[0]
                                * (x[3] == 0 ? 1 : x[3] == 1 ? 1 - (double) step / steps : 2 * step < steps ? 1 : 0.1);
                        velocity = square(x[1]) * velocity
                                + 2 * x[1] * curvature * cross
                                + square(curvature) * error
                                + curvature / x[2];
                        cross = x[1] * cross + curvature * error;
                        error += square(rate) * velocity - 2 * rate * cross;
                        cross -= rate * velocity;
                    }
                    return curvature * error / 2;
                })));
    }

    private static Model database() {
        List<Variable> variables = List.of(
                whole("cachePages", 100, 1_000_000, 5000),
                whole("threads", 1, 512, 8),
                whole("commitBatch", 1, 20_000, 10),
                whole("bufferKilobytes", 4, 65_536, 64));
        return new Model(variables, x -> {
            double megabytes = 0.008 * x[0] + x[1] * x[3] / 1024;
            double reading = 30 / sqrt(1 + x[0] / 2000) + 12 / (1 + x[3] / 500);
            double writing = 90 / x[2] + 0.02 * x[2] / sqrt(x[1]);
            double queueing = 1 + 40 / x[1] + 2e-4 * square(x[1]);
            return (1 + reading + writing) * queueing + 0.004 * megabytes;
        });
    }

    private static Model changePoints() {
        double[] draws = gaussians("counts", 200);
        double[] counts = tabulate(200, day -> {
            double mean = day < 62 ? 14 : day < 151 ? 23 : 9;
            return max(0, rint(mean + sqrt(mean) * draws[day]));
        });
        List<Variable> variables = joined(
                List.of(whole("firstDay", 1, 199, 40), whole("secondDay", 1, 199, 110)),
                several(3, k -> boxed("rate" + k, 0.1, 100, 15)));
        return new Model(variables, x -> {
            double[] logs = tabulate(3, k -> log(x[2 + k]));
            return sum(200, day -> {
                int spell = day < x[0] ? 0 : day < x[1] ? 1 : 2;
                return x[2 + spell] - counts[day] * logs[spell];
            });
        });
    }

    private static Model bestSubset() {
        double[] common = gaussians("common", 40);
        double[][] rows = new double[40][];
        Arrays.setAll(rows, i -> scattered("row" + i, 0.7, tabulate(6, _ -> common[i])));
        double[] data =
                scattered("response", 0.3, tabulate(40, i -> 2 * rows[i][0] - 1.5 * rows[i][2] + 0.8 * rows[i][5]));
        List<Variable> variables =
                joined(several(6, k -> binary("use" + k, 1)), several(6, k -> boxed("slope" + k, -5, 5, 0)));
        return new Model(variables, x -> {
            double[] slopes = tabulate(6, k -> x[k] * x[6 + k]);
            return sum(40, i -> square(dot(slopes, rows[i]) - data[i])) + 2 * sum(6, k -> x[k]);
        });
    }

    private static Model activeFilter() {
        double[] farads = {4.7e-9, 1e-8, 2.2e-8, 4.7e-8, 1e-7};
        List<String> stock = List.of("4n7", "10n", "22n", "47n", "100n");
        List<Variable> variables = List.of(
                stepped("ohms1", 500, 50_000, 100, 10_000),
                stepped("ohms2", 500, 50_000, 100, 4700),
                Variable.categorical("feedback", stock),
                Variable.categorical("shunt", stock));
        return new Model(
                variables,
                x -> 1e-5 * (x[0] + x[1])
                        + sum(12, i -> {
                            double kilohertz = 0.25 * (i + 1);
                            double shunt = 2000 * PI * kilohertz * farads[(int) x[3]];
                            double feedback = 2000 * PI * kilohertz * farads[(int) x[2]];
                            double attenuation =
                                    square(1 - x[0] * x[1] * feedback * shunt) + square(shunt * (x[0] + x[1]));
                            return square(10 * log10(attenuation / (1 + fourth(kilohertz))));
                        }));
    }
}
