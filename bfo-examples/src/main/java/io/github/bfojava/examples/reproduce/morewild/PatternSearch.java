package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import java.util.HashSet;
import java.util.Set;

/**
 * A compass search in the order of APPSPACK on one processor: after each success it begins again with the first
 * direction, and it pays for no point twice. A success must gain a hundredth of the step squared.
 */
final class PatternSearch {
    private static final double LAST_STEP = 1e-20;
    private static final double SUFFICIENT = 0.01;

    private PatternSearch() {}

    static void solve(Problem problem, long budget, double firstStep) {
        Point x = problem.start();
        double best = problem.evaluate(x).value();
        Set<Point> tried = new HashSet<>(Set.of(x));
        double step = firstStep;
        int direction = 0;
        while (tried.size() < budget && step >= LAST_STEP) {
            double[] moved = x.toArray();
            moved[direction / 2] += direction % 2 == 0 ? step : -step;
            Point trial = problem.point(moved);
            double value = tried.add(trial) ? problem.evaluate(trial).value() : best;
            if (value < best - SUFFICIENT * step * step) {
                best = value;
                x = trial;
                direction = 0;
            } else if (++direction == 2 * moved.length) {
                step /= 2;
                direction = 0;
            }
        }
    }
}
