package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.logScaled;
import static io.github.bfojava.problems.port.kit.Inputs.positive;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.gaussians;
import static io.github.bfojava.problems.port.kit.Samples.scattered;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.List;

/** Smooth calibrations, likelihoods and designs, to judge by. */
final class SmoothValidation {
    private SmoothValidation() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "pasture", "Logistic growth curve fitted to pasture yields", SmoothValidation::pasture),
                new AppliedProblem(
                        "influenza",
                        "SIR equations fitted to an outbreak in a boarding school",
                        SmoothValidation::influenza),
                new AppliedProblem(
                        "pinene",
                        "Five reaction rates near 1e-5 in the isomerization of pinene",
                        SmoothValidation::pinene),
                new AppliedProblem(
                        "dose-response",
                        "Logistic likelihood of beetle deaths, with an uncentred dose",
                        SmoothValidation::doseResponse),
                new AppliedProblem(
                        "river-level",
                        "Kalman filter likelihood of a drifting level read with errors",
                        SmoothValidation::riverLevel),
                new AppliedProblem(
                        "ring-down",
                        "Damped vibration fitted to a trace, with a basin for each alias",
                        SmoothValidation::ringDown),
                new AppliedProblem(
                        "diode",
                        "Diode law fitted to voltages, with a current near 1e-9 on a log scale",
                        SmoothValidation::diode),
                new AppliedProblem(
                        "heat-exchangers",
                        "Total area of three heat exchangers in series",
                        SmoothValidation::heatExchangers),
                new AppliedProblem(
                        "fastest-slide", "Time down a slide of 19 straight pieces", SmoothValidation::fastestSlide),
                new AppliedProblem(
                        "raman-peaks",
                        "Three overlapping peaks and a baseline fitted to a spectrum",
                        SmoothValidation::ramanPeaks));
    }

    /** Rat42 of NIST's Statistical Reference Datasets, from its first start. */
    private static Model pasture() {
        double[] days = {9, 14, 21, 28, 42, 57, 63, 70, 79};
        double[] yields = {8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08};
        return new Model(
                List.of(free("limit", 100), free("offset", 1), free("rate", 0.1)),
                x -> sum(days.length, i -> square(x[0] / (1 + exp(x[1] - x[2] * days[i])) - yields[i])));
    }

    /** Of 763 boys, those in bed on each day, after the British Medical Journal of 4 March 1978. */
    private static Model influenza() {
        double[] inBed = {3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4};
        double[] days = tabulate(inBed.length, i -> i);
        List<Variable> variables = List.of(
                boxed("contact", 0, 0.01, 0.001), boxed("recovery", 0, 2, 0.2), boxed("firstCases", 0.01, 20, 3));
        return new Model(variables, x -> {
            Ode ode = y -> new double[] {-x[0] * y[0] * y[1], (x[0] * y[0] - x[1]) * y[1]};
            double[][] states = ode.solve(new double[] {763 - x[2], x[2]}, days, 8);
            return sum(days.length, i -> square(states[i][1] - inBed[i]));
        });
    }

    /** The data of Fuguitt and Hawkins, and the scheme of Box, Hunter, MacGregor and Erjavec (1973). */
    private static Model pinene() {
        double[] minutes = {1230, 3060, 4920, 7800, 10680, 15030, 22620, 36420};
        double[][] shares = {
            {88.35, 7.3, 2.3, 0.4, 1.75},
            {76.4, 15.6, 4.5, 0.7, 2.8},
            {65.1, 23.1, 5.3, 1.1, 5.8},
            {50.4, 32.9, 6, 1.5, 9.3},
            {37.5, 42.7, 6, 1.9, 12},
            {25.9, 49.1, 5.9, 2.2, 17},
            {14, 57.4, 5.1, 2.6, 21},
            {4.5, 63.1, 3.8, 2.9, 25.7}
        };
        return new Model(several(5, k -> positive("rate" + k, 1e-4)), x -> {
            Ode ode = y -> {
                double dimerizing = x[3] * y[2] - x[4] * y[4];
                return new double[] {
                    -(x[0] + x[1]) * y[0], x[0] * y[0], x[1] * y[0] - x[2] * y[2] - dimerizing, x[2] * y[2], dimerizing
                };
            };
            double[][] states = ode.solve(new double[] {100, 0, 0, 0, 0}, minutes, 12);
            return sum(minutes.length, i -> squaredError(states[i], shares[i]));
        });
    }

    /** From Bliss (1935). */
    private static Model doseResponse() {
        double[] dose = {1.6907, 1.7242, 1.7552, 1.7842, 1.8113, 1.8369, 1.861, 1.8839};
        double[] exposed = {59, 60, 62, 56, 63, 59, 62, 60};
        double[] killed = {6, 13, 18, 28, 52, 53, 61, 60};
        return new Model(
                List.of(free("intercept", 0), free("slope", 1)),
                x -> sum(dose.length, i -> {
                    double odds = x[0] + x[1] * dose[i];
                    return exposed[i] * (max(odds, 0) + log1p(exp(-abs(odds)))) - killed[i] * odds;
                }));
    }

    private static Model riverLevel() {
        double[] level = gaussians("river", 150);
        for (int day = 1; day < level.length; day++) {
            level[day] = 0.85 * level[day - 1] + 40 * level[day];
        }
        double[] readings = scattered("gauge", 60, tabulate(level.length, day -> 900 + level[day]));
        List<Variable> variables = List.of(
                free("mean", 800),
                boxed("memory", -0.99, 0.99, 0.3),
                positive("driftVariance", 5000),
                positive("gaugeVariance", 1000));
        return new Model(variables, x -> {
            double estimate = 0;
            double variance = x[2] / (1 - square(x[1]));
            double total = 0;
            for (double reading : readings) {
                double surprise = reading - x[0] - estimate;
                double spread = variance + x[3];
                total += (log(spread) + square(surprise) / spread) / 2;
                estimate = x[1] * (estimate + variance / spread * surprise);
                variance = square(x[1]) * variance * x[3] / spread + x[2];
            }
            return total;
        });
    }

    private static Model ringDown() {
        VectorFormula trace =
                x -> tabulate(60, i -> x[0] * exp(-x[1] * i / 600) * cos(2 * PI * x[2] * i / 600 + x[3]) + x[4]);
        double[] data = scattered("ring-down", 0.02, trace.at(new double[] {1.8, 21, 47, 0.9, 0.15}));
        List<Variable> variables = List.of(
                boxed("amplitude", 0, 5, 1),
                boxed("damping", 0, 100, 10),
                boxed("hertz", 10, 120, 38),
                boxed("phase", -PI, PI, 0),
                boxed("offset", -1, 1, 0));
        return new Model(variables, x -> squaredError(trace.at(x), data));
    }

    private static Model diode() {
        double[] amperes = tabulate(20, i -> pow(10, -8 + 0.4 * i));
        VectorFormula volts = x -> tabulate(20, i -> 0.02585 * x[1] * log1p(amperes[i] / x[0]) + x[2] * amperes[i]);
        double[] data = scattered("diode", 0.001, volts.at(new double[] {2.5e-9, 1.75, 0.57}));
        List<Variable> variables = List.of(
                logScaled("saturation", 1e-15, 1e-5, 1e-12), boxed("ideality", 1, 3, 1.2), boxed("ohms", 0, 20, 2));
        return new Model(variables, x -> squaredError(volts.at(x), data));
    }

    /** The train of Avriel and Williams (1971), with the heat balances solved for the areas. */
    private static Model heatExchangers() {
        return new Model(
                List.of(boxed("firstOutlet", 100, 250, 150), boxed("secondOutlet", 250, 395, 350)),
                x -> 1e5
                        * ((x[0] - 100) / (120 * (300 - x[0]))
                                + (x[1] - x[0]) / (80 * (400 - x[1]))
                                + (500 - x[1]) / 4000));
    }

    private static Model fastestSlide() {
        return new Model(several(18, k -> boxed("drop" + k, 0.001, 3, k / 19.0)), x -> {
            double[] drop = tabulate(20, k -> k == 0 || k == 19 ? k / 19.0 : x[k - 1]);
            return sum(
                    19,
                    k -> 2
                            * norm(PI / 2 / 19, drop[k + 1] - drop[k])
                            / (sqrt(2 * 9.81 * drop[k]) + sqrt(2 * 9.81 * drop[k + 1])));
        });
    }

    private static Model ramanPeaks() {
        VectorFormula counts =
                x -> tabulate(80, i -> x[9] + sum(3, k -> x[k] / (1 + square((1200 + 6 * i - x[3 + k]) / x[6 + k]))));
        double[] data =
                scattered("raman", 40, counts.at(new double[] {5200, 1900, 7400, 1348, 1530, 1592, 45, 60, 22, 310}));
        List<Variable> variables = List.of(
                positive("height1", 4000),
                positive("height2", 4000),
                positive("height3", 4000),
                free("centre1", 1330),
                free("centre2", 1490),
                free("centre3", 1610),
                positive("width1", 30),
                positive("width2", 30),
                positive("width3", 30),
                free("baseline", 0));
        return new Model(variables, x -> squaredError(counts.at(x), data));
    }
}
