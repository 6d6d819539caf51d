package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.applied.Imprecision.FAILED;
import static io.github.bfojava.problems.port.applied.Imprecision.HUGE;
import static io.github.bfojava.problems.port.applied.Imprecision.noise;
import static io.github.bfojava.problems.port.applied.Imprecision.roundedTo;
import static io.github.bfojava.problems.port.applied.Imprecision.significant;
import static io.github.bfojava.problems.port.applied.Misfits.excess;
import static io.github.bfojava.problems.port.applied.Misfits.squaredError;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.free;
import static io.github.bfojava.problems.port.kit.Inputs.positive;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static io.github.bfojava.problems.port.kit.Samples.gaussians;
import static io.github.bfojava.problems.port.kit.Samples.scattered;
import static io.github.bfojava.problems.port.kit.Samples.uniforms;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.Arrays;
import java.util.List;

/** Rounded, noisy and failing functions, to tune on. */
final class RoughTuning {
    private RoughTuning() {}

    static List<AppliedProblem> problems() {
        return List.of(
                new AppliedProblem(
                        "enzyme", "Michaelis-Menten fit whose error is printed to four digits", RoughTuning::enzyme),
                new AppliedProblem(
                        "oscillator",
                        "Van der Pol equation calibrated through a loose adaptive integrator",
                        RoughTuning::oscillator),
                new AppliedProblem(
                        "tubular-column",
                        "Cost of a column whose analysis fails if it yields or buckles",
                        RoughTuning::tubularColumn),
                new AppliedProblem(
                        "reactor",
                        "Profit of a stirred reactor that returns 1e20 when it runs away",
                        RoughTuning::reactor),
                new AppliedProblem(
                        "wing", "Drag of a small aircraft, with a loose weight loop and mesh noise", RoughTuning::wing),
                new AppliedProblem(
                        "credit-score",
                        "Count of the applicants that a linear score gets wrong",
                        RoughTuning::creditScore),
                new AppliedProblem(
                        "thermometer",
                        "Cooling law fitted to a logger that reads in quarter degrees",
                        RoughTuning::thermometer),
                new AppliedProblem(
                        "stock-policy",
                        "Simulated cost of a reorder rule over one fixed year of demand",
                        RoughTuning::stockPolicy),
                new AppliedProblem(
                        "beam-steering",
                        "Orbit error over eight coupled magnets, with 3% tracking noise",
                        RoughTuning::beamSteering),
                new AppliedProblem(
                        "correlations",
                        "Nearest correlation matrix, failing where Cholesky's method does",
                        RoughTuning::correlations));
    }

    /** Treloar's puromycin data, from Bates and Watts (1988). */
    private static Model enzyme() {
        double[] substrate = {0.02, 0.02, 0.06, 0.06, 0.11, 0.11, 0.22, 0.22, 0.56, 0.56, 1.1, 1.1};
        double[] rate = {76, 47, 97, 107, 123, 139, 159, 152, 191, 201, 207, 200};
        return new Model(
                List.of(positive("topRate", 100), positive("halfLevel", 0.5)),
                x -> significant(
                        4, squaredError(tabulate(12, i -> x[0] * substrate[i] / (x[1] + substrate[i])), rate)));
    }

    private static Model oscillator() {
        double[] times = tabulate(12, i -> 0.6 * (i + 1));
        double[][] data = vanDerPol(1.2, 1.5).solve(new double[] {1.6, -0.4}, times, 20);
        List<Variable> variables = List.of(
                boxed("damping", 0, 4, 0.5),
                boxed("stiffness", 0.2, 4, 1),
                boxed("position", -3, 3, 1),
                boxed("velocity", -3, 3, 0));
        return new Model(variables, x -> {
            double[][] states = vanDerPol(x[0], x[1]).solveAdaptively(new double[] {x[2], x[3]}, times, 0.03);
            return sum(times.length, i -> square(states[i][0] - data[i][0]));
        });
    }

    private static Ode vanDerPol(double damping, double stiffness) {
        return y -> new double[] {y[1], damping * (1 - square(y[0])) * y[1] - stiffness * y[0]};
    }

    /** From Rao, Engineering Optimization. The optimum is on both edges. */
    private static Model tubularColumn() {
        return new Model(List.of(boxed("diameter", 2, 14, 9), boxed("wall", 0.2, 0.8, 0.6)), x -> {
            double stress = 2500 / (PI * x[0] * x[1]);
            double buckling = square(PI) * 0.85e6 * sumOfSquares(x) / (8 * square(250));
            return stress > min(500, buckling) ? FAILED : 9.82 * x[0] * x[1] + 2 * x[0];
        });
    }

    private static Model reactor() {
        List<Variable> variables = List.of(
                boxed("kelvin", 300, 420, 330),
                boxed("seconds", 20, 2000, 600),
                boxed("feed", 0.5, 8, 2),
                boxed("coolerArea", 1, 40, 20));
        return new Model(variables, x -> {
            double wanted = 4e8 * exp(-8500 / x[0]) * x[1];
            double unwanted = 2e10 * exp(-10500 / x[0]) * x[1];
            double converted = x[2] / x[1] * wanted / (1 + wanted);
            double heat = 9e4 * converted;
            double cooling = 1.2 * x[3] * (x[0] - 290);
            return heat > cooling ? HUGE : 0.25 * square(x[3]) + 1e4 * x[2] / x[1] - 4e4 * converted / (1 + unwanted);
        });
    }

    /** The simple wing of Hoburg and Abbeel (2014), with its landing limit as a penalty. */
    private static Model wing() {
        List<Variable> variables =
                List.of(boxed("aspect", 3, 20, 14), boxed("area", 8, 50, 30), boxed("speed", 20, 90, 60));
        return new Model(variables, x -> {
            double weight = 4940;
            double previous = 0;
            while (abs(weight - previous) > 1e-3 * weight) {
                previous = weight;
                weight = 4940 + 45.24 * x[1] + 8.71e-5 * 3.8 / 0.12 * sqrt(cube(x[0]) * 4940 * weight * x[1]);
            }
            double force = 0.5 * 1.23 * square(x[2]) * x[1];
            double friction = 0.074 / pow(1.23 * x[2] * sqrt(x[1] / x[0]) / 1.78e-5, 0.2);
            double drag = force * (0.031 / x[1] + 1.2 * 2.05 * friction) + square(weight) / (force * PI * x[0] * 0.95);
            double overweight = weight / (0.5 * 1.23 * square(22) * 1.5 * x[1]);
            return drag * (1 + 0.002 * noise(x)) + 5000 * square(excess(overweight, 1));
        });
    }

    private static Model creditScore() {
        double[][] applicants = new double[300][];
        Arrays.setAll(applicants, i -> gaussians("applicant" + i, 5));
        double[] truth = {1.4, -0.9, 0.2, 2.1, -0.5};
        double[] merit = scattered("defaults", 0.5, tabulate(300, i -> dot(truth, applicants[i]) - 1));
        return new Model(
                several(5, k -> boxed("weight" + k, -5, 5, 1)),
                x -> sum(300, i -> (dot(x, applicants[i]) - 1) * merit[i] > 0 ? 0 : 1));
    }

    private static Model thermometer() {
        VectorFormula logged =
                x -> tabulate(40, i -> roundedTo(0.25, x[0] + x[1] * exp(-30 * i / x[2]) + x[3] * 30 * i));
        double[] data = logged.at(new double[] {21.4, 63, 260, 0.002});
        List<Variable> variables =
                List.of(free("room", 25), free("excess", 50), positive("seconds", 500), free("drift", 0));
        return new Model(variables, x -> squaredError(logged.at(x), data));
    }

    private static Model stockPolicy() {
        double[] draws = uniforms("orders", 365, 0, 1);
        double[] demand = tabulate(365, day -> -20 * log1p(-draws[day]));
        return new Model(List.of(boxed("reorderAt", 0, 400, 200), boxed("topUp", 10, 800, 60)), x -> {
            double[] arriving = new double[369];
            double stock = 150;
            double position = stock;
            double cost = 0;
            for (int day = 0; day < demand.length; day++) {
                stock += arriving[day] - demand[day];
                position -= demand[day];
                if (position < x[0]) {
                    arriving[day + 4] = x[0] + x[1] - position;
                    position = x[0] + x[1];
                    cost += 120;
                }
                cost += max(0.1 * stock, -2 * stock);
            }
            return cost / 365;
        });
    }

    private static Model beamSteering() {
        double[] offsets = gaussians("orbit", 14);
        double[][] response = new double[14][];
        Arrays.setAll(response, m -> tabulate(8, k -> 0.8 * m > 1.3 * k ? 6 * sin(0.8 * m - 1.3 * k) : 0));
        return new Model(
                several(8, k -> boxed("kick" + k, -2, 2, 0.3)),
                x -> sum(14, m -> square(offsets[m] + dot(response[m], x))) * (1 + 0.03 * noise(x)));
    }

    /** The example of Higham (2002), whose answer is singular. The variables are the lower triangle, by rows. */
    private static Model correlations() {
        double[] wanted = {-1, 0, -1, 0, 0, -1};
        return new Model(several(6, k -> boxed("entry" + k, -1, 1, 0)), x -> {
            double[][] factor = new double[4][4];
            int entry = 0;
            for (int row = 0; row < 4; row++) {
                for (int column = 0; column < row; column++) {
                    factor[row][column] = (x[entry++] - dot(factor[row], factor[column])) / factor[column][column];
                }
                double pivot = 1 - sumOfSquares(factor[row]);
                if (pivot <= 0) {
                    return FAILED;
                }
                factor[row][row] = sqrt(pivot);
            }
            return sqrt(4 + 2 * squaredError(x, wanted));
        });
    }
}
