package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Imprecision.FAILED;
import static io.github.bfojava.problems.port.applied.Imprecision.HUGE;
import static io.github.bfojava.problems.port.applied.Imprecision.noise;
import static io.github.bfojava.problems.port.applied.Imprecision.roundedTo;
import static io.github.bfojava.problems.port.applied.Imprecision.significant;
import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.positive;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.uniforms;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toRadians;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/** Rounded, noisy and failing functions, to judge by. */
final class RoughValidation {
    private RoughValidation() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "oxygen-demand",
                        "Oxygen demand fit through a model that prints one decimal",
                        RoughValidation::oxygenDemand),
                new AppliedProblem(
                        "fermenter",
                        "Monod growth calibrated through an adaptive integrator that may give up",
                        RoughValidation::fermenter),
                new AppliedProblem(
                        "truss",
                        "Volume of a three-bar truss that returns 1e20 when overstressed",
                        RoughValidation::truss),
                new AppliedProblem(
                        "water-main",
                        "Cost of six pipes, failing when the last tap runs dry",
                        RoughValidation::waterMain),
                new AppliedProblem(
                        "floods",
                        "Extreme-value likelihood, 1e20 outside its support, to six digits",
                        RoughValidation::floods),
                new AppliedProblem(
                        "golf-drive",
                        "Carry of a spinning ball, read at the first time step below ground",
                        RoughValidation::golfDrive),
                new AppliedProblem(
                        "traffic-lights",
                        "Delay at a junction timed in half seconds, failing when a queue grows",
                        RoughValidation::trafficLights),
                new AppliedProblem(
                        "option-smile",
                        "Volatility smile calibrated with Monte Carlo error in each price",
                        RoughValidation::optionSmile),
                new AppliedProblem(
                        "furnace",
                        "Temperature spread over ten heater zones, reported to 0.1 degree",
                        RoughValidation::furnace),
                new AppliedProblem(
                        "magnet-shims",
                        "Line width over twelve shim currents, with noise and 5% of runs lost",
                        RoughValidation::magnetShims));
    }

    /** BoxBOD of NIST's Statistical Reference Datasets, from its second start. */
    private static Model oxygenDemand() {
        double[] days = {1, 2, 3, 5, 7, 10};
        double[] demand = {109, 149, 149, 191, 213, 224};
        return new Model(
                List.of(free("ultimate", 100), free("rate", 0.75)),
                x -> squaredError(tabulate(6, i -> roundedTo(0.1, -x[0] * expm1(-x[1] * days[i]))), demand));
    }

    private static Model fermenter() {
        double[] hours = tabulate(10, i -> 2 * (i + 1));
        double[] initial = {0.2, 20};
        double[][] data = monod(0.42, 3.5, 0.48, 0.03).solve(initial, hours, 40);
        List<Variable> variables = List.of(
                positive("growth", 0.25),
                positive("halfLevel", 1.5),
                boxed("yield", 0.05, 1, 0.3),
                positive("decay", 0.01));
        return new Model(variables, x -> {
            double[][] states = monod(x).solveAdaptively(initial, hours, 0.02);
            return sum(hours.length, i -> squaredError(states[i], data[i]));
        });
    }

    private static Ode monod(double... x) {
        return y -> {
            double growth = x[0] * y[0] * y[1] / (x[1] + abs(y[1]));
            return new double[] {growth - x[3] * y[0], -growth / x[2]};
        };
    }

    /** From Nowacki (1974). The optimum is on the edge. */
    private static Model truss() {
        return new Model(List.of(boxed("outer", 0.01, 1, 0.95), boxed("middle", 0.01, 1, 0.9)), x -> {
            double stress = 2 * (sqrt(2) * x[0] + x[1]) / (sqrt(2) * square(x[0]) + 2 * x[0] * x[1]);
            return stress > 2 ? HUGE : 100 * (2 * sqrt(2) * x[0] + x[1]);
        });
    }

    /** Hazen-Williams losses may use 30 m of head. The optimum uses it all. */
    private static Model waterMain() {
        double[] metres = {800, 450, 1200, 600, 300, 900};
        double[] flow = {0.3, 0.24, 0.17, 0.11, 0.06, 0.02};
        double[] resistance = tabulate(6, k -> 10.67 * metres[k] * pow(flow[k] / 130, 1.852));
        return new Model(
                several(6, k -> boxed("diameter" + k, 0.05, 1, 0.6)),
                x -> sum(6, k -> resistance[k] / pow(x[k], 4.87)) > 30
                        ? FAILED
                        : sum(6, k -> 700 * metres[k] * pow(x[k], 1.5)));
    }

    private static Model floods() {
        double[] draws = uniforms("floods", 50, 0, 1);
        double[] peaks = tabulate(50, i -> 1400 + 380 * (pow(-log(draws[i]), 0.3) - 1) / -0.3);
        return new Model(List.of(free("location", 1000), free("scale", 800), free("shape", 0.1)), x -> {
            double total = 0;
            for (double peak : peaks) {
                double reduced = 1 + x[2] * (peak - x[0]) / x[1];
                if (x[1] <= 0 || x[2] == 0 || reduced <= 0) {
                    return HUGE;
                }
                total += log(x[1]) + (1 + 1 / x[2]) * log(reduced) + pow(reduced, -1 / x[2]);
            }
            return significant(6, total);
        });
    }

    private static Model golfDrive() {
        List<Variable> variables =
                List.of(boxed("degrees", 2, 50, 35), boxed("spin", 500, 9000, 6000), boxed("headGrams", 120, 350, 290));
        return new Model(variables, x -> {
            // A heavier head is swung more slowly, and spin takes energy from the flight.
            double launch = 1.8 * 50 * pow(200 / x[2], 0.2) * x[2] / (x[2] + 46) * (1 - square(x[1] / 25_000));
            double forward = launch * cos(toRadians(x[0]));
            double upward = launch * sin(toRadians(x[0]));
            double carry = 0;
            double height = 0;
            while (height >= 0) {
                double speed = sqrt(square(forward) + square(upward));
                double spinRatio = 0.00223 * x[1] / speed;
                double drag = 0.019 * speed * (0.2 + 0.3 * spinRatio);
                double lift = 0.019 * speed * spinRatio / (0.4 + 2 * spinRatio);
                double braking = drag * forward + lift * upward;
                upward += 0.04 * (lift * forward - drag * upward - 9.81);
                forward -= 0.04 * braking;
                carry += 0.04 * forward;
                height += 0.04 * upward;
            }
            return -carry;
        });
    }

    /** The first two terms of Webster's delay, with 4 s lost in each phase. */
    private static Model trafficLights() {
        double[] arrivals = {0.14, 0.05, 0.11, 0.03, 0.06};
        double[] start = {70, 40, 60, 30, 40};
        return new Model(several(5, k -> boxed("green" + k, 4, 120, start[k - 1])), x -> {
            double[] green = tabulate(5, k -> roundedTo(0.5, x[k]));
            double cycle = sum(green) + 20;
            return sum(5, k -> {
                double share = green[k] / cycle;
                double load = arrivals[k] / (0.55 * share);
                double waiting = arrivals[k] * cycle * square(1 - share) / (2 * (1 - share * load));
                return load >= 1 ? FAILED : waiting + square(load) / (2 * (1 - load));
            });
        });
    }

    /** Gatheral's SVI form. A negative variance fails. */
    private static Model optionSmile() {
        VectorFormula smile = x -> tabulate(15, i -> {
            double moneyness = -0.7 + 0.1 * i - x[3];
            return 100 * sqrt(x[0] + x[1] * (x[2] * moneyness + norm(moneyness, x[4])));
        });
        double[] quotes = smile.at(new double[] {0.015, 0.13, -0.55, 0.08, 0.2});
        List<Variable> variables = List.of(
                boxed("level", -0.1, 0.2, 0.04),
                boxed("wings", 0, 1, 0.3),
                boxed("skew", -1, 1, 0),
                boxed("shift", -0.5, 0.5, 0),
                boxed("rounding", 0.01, 1, 0.1));
        return new Model(variables, x -> {
            double[] model = smile.at(x);
            double draw = noise(x);
            return sum(15, i -> square(model[i] + 0.05 * noise(new double[] {draw, i}) - quotes[i]));
        });
    }

    private static Model furnace() {
        double[][] gain = new double[25][];
        Arrays.setAll(gain, i -> tabulate(10, k -> 0.5 / (1 + square((i / 24.0 - k / 9.0) / 0.12))));
        return new Model(
                several(10, k -> boxed("watts" + k, 0, 2000, 400)),
                x -> roundedTo(0.1, sqrt(sum(25, i -> square(20 + dot(gain[i], x) - 900)) / 25)));
    }

    private static Model magnetShims() {
        double[] best = uniforms("shims", 12, -40, 40);
        return new Model(several(12, k -> boxed("milliamps" + k, -100, 100, 0)), x -> {
            double draw = noise(x);
            // Each coil also drives the gradient two orders below its own.
            double blur =
                    sum(12, k -> square((x[k] - best[k] + (k < 10 ? 0.8 * (x[k + 2] - best[k + 2]) : 0)) / (2 + k)));
            return draw > 0.9 ? FAILED : sqrt(0.25 + blur) + 0.02 * draw;
        });
    }
}
