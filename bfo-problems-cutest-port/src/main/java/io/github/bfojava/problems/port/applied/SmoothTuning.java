package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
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
import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.List;

/** Smooth calibrations, likelihoods and designs, to tune on. */
final class SmoothTuning {
    private SmoothTuning() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "adsorption", "Adsorption curve fit, with parameters 1e6 apart", SmoothTuning::adsorption),
                new AppliedProblem(
                        "predator-prey",
                        "Lotka-Volterra equations fitted to hare and lynx counts",
                        SmoothTuning::predatorPrey),
                new AppliedProblem(
                        "oral-dose", "One-compartment model of a drug taken by mouth", SmoothTuning::oralDose),
                new AppliedProblem(
                        "bearing-life", "Weibull likelihood of the lives of ball bearings", SmoothTuning::bearingLife),
                new AppliedProblem(
                        "death-notices", "Likelihood of a mixture of two Poisson laws", SmoothTuning::deathNotices),
                new AppliedProblem(
                        "volatility",
                        "GARCH(1,1) likelihood of daily returns, with a variance near 1e-6",
                        SmoothTuning::volatility),
                new AppliedProblem(
                        "gas-pipeline", "Yearly cost of a gas pipeline and its compressors", SmoothTuning::gasPipeline),
                new AppliedProblem(
                        "lens-coating",
                        "Mean reflectance of six films on glass, with several basins",
                        SmoothTuning::lensCoating),
                new AppliedProblem(
                        "hanging-chain",
                        "Energy of eight weights on springs between two posts",
                        SmoothTuning::hangingChain),
                new AppliedProblem(
                        "impedance",
                        "Two-arc circuit fitted to an impedance spectrum, on log scales",
                        SmoothTuning::impedance));
    }

    /** Misra1a of NIST's Statistical Reference Datasets, from its first start. */
    private static Model adsorption() {
        double[] pressure = {
            77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760
        };
        double[] volume = {
            10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.4, 75.47, 81.78
        };
        return new Model(
                List.of(free("capacity", 500), free("affinity", 1e-4)),
                x -> sum(volume.length, i -> square(-x[0] * expm1(-x[1] * pressure[i]) - volume[i])));
    }

    /** Thousands of pelts bought by the Hudson's Bay Company, 1900 to 1920. */
    private static Model predatorPrey() {
        double[] hares = {
            30, 47.2, 70.2, 77.4, 36.3, 20.6, 18.1, 21.4, 22, 25.4, 27.1, 40.3, 57, 76.6, 52.3, 19.5, 11.2, 7.6, 14.6,
            16.2, 24.7
        };
        double[] lynxes = {
            4, 6.1, 9.8, 35.2, 59.4, 41.7, 19, 13, 8.3, 9.1, 7.4, 8, 12.3, 19.5, 45.7, 51.1, 29.7, 15.8, 9.7, 10.1, 8.6
        };
        double[] years = tabulate(hares.length, i -> i);
        List<Variable> variables = List.of(
                boxed("birth", 0.05, 2, 0.7),
                boxed("predation", 0.001, 0.1, 0.03),
                boxed("death", 0.05, 2, 0.7),
                boxed("growth", 0.001, 0.1, 0.02),
                boxed("hares", 5, 80, 30),
                boxed("lynxes", 1, 30, 4));
        return new Model(variables, x -> {
            Ode ode = y -> new double[] {y[0] * (x[0] - x[1] * y[1]), y[1] * (x[3] * y[0] - x[2])};
            double[][] states = ode.solve(new double[] {x[4], x[5]}, years, 5);
            return sum(years.length, i -> square(states[i][0] - hares[i]) + square(states[i][1] - lynxes[i]));
        });
    }

    /** Subject 1 of Upton's theophylline study, in Boeckmann, Sheiner and Beal (1994). */
    private static Model oralDose() {
        double[] hours = {0, 0.25, 0.57, 1.12, 2.02, 3.82, 5.1, 7.03, 9.05, 12.12, 24.37};
        double[] level = {0.74, 2.84, 6.57, 10.5, 9.66, 8.58, 8.36, 7.47, 6.89, 5.94, 3.28};
        List<Variable> variables =
                List.of(positive("absorption", 1), positive("elimination", 0.2), positive("clearance", 0.05));
        return new Model(variables, x -> {
            double amplitude = 4.02 * x[0] * x[1] / (x[2] * (x[0] - x[1]));
            return sum(
                    hours.length, i -> square(amplitude * (exp(-x[1] * hours[i]) - exp(-x[0] * hours[i])) - level[i]));
        });
    }

    /** Millions of revolutions, from Lieblein and Zelen (1956) as Lawless gives them. */
    private static Model bearingLife() {
        double[] lives = {
            17.88, 28.92, 33, 41.52, 42.12, 45.6, 48.4, 51.84, 51.96, 54.12, 55.56, 67.8, 68.64, 68.64, 68.88, 84.12,
            93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.4
        };
        return new Model(
                List.of(positive("shape", 1), positive("scale", 50)),
                x -> sum(
                        lives.length,
                        i -> pow(lives[i] / x[1], x[0]) - log(x[0] / x[1]) - (x[0] - 1) * log(lives[i] / x[1])));
    }

    /** The days with 0 to 9 notices in The Times, from Hasselblad (1969). */
    private static Model deathNotices() {
        double[] days = {162, 267, 271, 185, 111, 61, 27, 8, 3, 1};
        List<Variable> variables = List.of(boxed("share", 0, 1, 0.5), positive("low", 0.5), positive("high", 4));
        return new Model(variables, x -> {
            double first = x[0] * exp(-x[1]);
            double second = (1 - x[0]) * exp(-x[2]);
            double total = 0;
            for (int count = 0; count < days.length; count++) {
                total -= days[count] * log(first + second);
                first *= x[1] / (count + 1);
                second *= x[2] / (count + 1);
            }
            return total;
        });
    }

    private static Model volatility() {
        double[] shocks = gaussians("volatility", 250);
        double[] returns = new double[shocks.length];
        double trueVariance = 1e-4;
        for (int day = 0; day < returns.length; day++) {
            returns[day] = 4e-4 + sqrt(trueVariance) * shocks[day];
            trueVariance = 5e-6 + (0.15 * square(shocks[day]) + 0.8) * trueVariance;
        }
        List<Variable> variables = List.of(
                free("mean", 0),
                positive("floor", 2e-5),
                boxed("reaction", 0, 1, 0.05),
                boxed("persistence", 0, 1, 0.6));
        return new Model(variables, x -> {
            double variance = 1e-4;
            double total = 0;
            for (double observed : returns) {
                total += (log(variance) + square(observed - x[0]) / variance) / 2;
                variance = x[1] + x[2] * square(observed - x[0]) + x[3] * variance;
            }
            return total;
        });
    }

    /** From Beightler and Phillips, Applied Geometric Programming (1976). */
    private static Model gasPipeline() {
        List<Variable> variables =
                List.of(boxed("spacing", 10, 55, 30), boxed("ratio", 1.1, 2, 1.5), boxed("diameter", 10, 40, 15));
        return new Model(
                variables,
                x -> 8.61e5 * sqrt(x[0]) * x[1] / sqrt(square(x[1]) - 1) / cbrt(square(x[2]))
                        + 3.69e4 * x[2]
                        + (7.72e8 * pow(x[1], 0.219) - 765.43e6) / x[0]);
    }

    private static Model lensCoating() {
        double[] indices = {1.38, 2.1, 1.38, 2.1, 1.38, 2.1};
        return new Model(
                several(6, k -> boxed("nanometres" + k, 0, 250, k % 2 == 1 ? 80 : 40)),
                x -> sum(13, i -> {
                    double wavelength = 400 + 25 * i;
                    double[] phases = tabulate(6, k -> 2 * PI * indices[k] * x[k] / wavelength);
                    return 100 * Layers.reflectance(indices, phases, 1.52) / 13;
                }));
    }

    private static Model hangingChain() {
        List<Variable> variables =
                joined(several(8, k -> free("across" + k, k)), several(8, k -> free("height" + k, 0)));
        return new Model(variables, x -> {
            double[] across = tabulate(10, k -> k == 0 || k == 9 ? k : x[k - 1]);
            double[] height = tabulate(10, k -> k == 0 || k == 9 ? k / 9.0 : x[k + 7]);
            double strain = sum(9, k -> square(norm(across[k + 1] - across[k], height[k + 1] - height[k]) - 1));
            return 200 * strain + 9.81 * sum(8, k -> (1 + k % 3) * height[k + 1]);
        });
    }

    private static Model impedance() {
        double[] frequencies = tabulate(15, i -> pow(10, 0.4 * i));
        // The logarithms of the real parts, then of the imaginary parts.
        VectorFormula spectrum = x -> tabulate(30, i -> {
            double fast = frequencies[i % 15] * x[1] * x[2];
            double slow = frequencies[i % 15] * x[3] * x[4];
            double first = x[1] / (1 + square(fast));
            double second = x[3] / (1 + square(slow));
            return log(i < 15 ? x[0] + first + second : fast * first + slow * second);
        });
        double[] data = scattered("impedance", 0.01, spectrum.at(new double[] {22, 340, 2e-7, 5600, 8e-6}));
        List<Variable> variables = List.of(
                logScaled("series", 0.1, 1e4, 100),
                logScaled("film", 1, 1e6, 1000),
                logScaled("filmFarads", 1e-10, 1e-3, 1e-8),
                logScaled("transfer", 1, 1e6, 1000),
                logScaled("layerFarads", 1e-10, 1e-3, 1e-4));
        return new Model(variables, x -> squaredError(spectrum.at(x), data));
    }
}
