package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;

import java.util.Arrays;

/** An autonomous system of ordinary differential equations, and two ways to integrate it. */
@FunctionalInterface
interface Ode {
    /** The adaptive integrator gives up after this many attempted steps. */
    int STEP_LIMIT = 300;

    double[] rates(double[] state);

    /** The states at increasing times after 0, by the classical Runge-Kutta method with equal steps between them. */
    default double[][] solve(double[] initial, double[] times, int stepsBetween) {
        double[][] states = new double[times.length][];
        double[] y = initial;
        for (int i = 0; i < times.length; i++) {
            double h = (times[i] - (i == 0 ? 0 : times[i - 1])) / stepsBetween;
            for (int step = 0; step < stepsBetween; step++) {
                double[] k1 = rates(y);
                double[] k2 = rates(moved(y, h / 2, k1));
                double[] k3 = rates(moved(y, h / 2, k2));
                double[] k4 = rates(moved(y, h, k3));
                y = y.clone();
                for (int j = 0; j < y.length; j++) {
                    y[j] += h / 6 * (k1[j] + 2 * k2[j] + 2 * k3[j] + k4[j]);
                }
            }
            states[i] = y;
        }
        return states;
    }

    /**
     * The same by Heun's method, which halves or doubles its step to keep within a tolerance of Euler's. The result
     * jumps wherever one of those decisions changes. States that it does not reach are NaN.
     */
    default double[][] solveAdaptively(double[] initial, double[] times, double tolerance) {
        double[][] states = new double[times.length][];
        Arrays.fill(states, tabulate(initial.length, _ -> Double.NaN));
        double[] y = initial;
        double time = 0;
        double proposed = times[0];
        int next = 0;
        for (int attempt = 0; attempt < STEP_LIMIT && next < times.length; attempt++) {
            boolean arrives = proposed >= times[next] - time;
            double h = arrives ? times[next] - time : proposed;
            double[] k1 = rates(y);
            double[] k2 = rates(moved(y, h, k1));
            double error = 0;
            for (int j = 0; j < y.length; j++) {
                error = max(error, h / 2 * abs(k2[j] - k1[j]) / (1 + abs(y[j])));
            }
            if (error <= tolerance) {
                y = moved(moved(y, h / 2, k1), h / 2, k2);
                time += h;
                if (arrives) {
                    states[next++] = y;
                } else if (error < tolerance / 4) {
                    proposed *= 2;
                }
            } else {
                proposed = h / 2;
            }
        }
        return states;
    }

    private static double[] moved(double[] state, double step, double[] rates) {
        double[] moved = new double[state.length];
        for (int j = 0; j < moved.length; j++) {
            moved[j] = state[j] + step * rates[j];
        }
        return moved;
    }
}
