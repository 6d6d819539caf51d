package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import java.util.HashMap;
import java.util.Map;

/**
 * A compass search with the rules of APPSPACK on one processor. It pays for no point twice, a success must gain a
 * hundredth of the step squared, and the next poll begins with the first direction again.
 */
final class PatternSearch {
    private static final double LAST_STEP = 1e-20;
    private static final double SUFFICIENT = 0.01;

    private PatternSearch() {}

    static void solve(Problem problem, long budget, double firstStep) {
        Point x = problem.start();
        double best = problem.evaluate(x).value();
        Map<Point, Double> tried = new HashMap<>(Map.of(x, best));
        double step = firstStep;
        int directions = 2 * x.size();
        int direction = 0;
        int failures = 0;
        while (tried.size() < budget && step >= LAST_STEP) {
            double[] moved = x.toArray();
            moved[direction / 2] += direction % 2 == 0 ? step : -step;
            direction = (direction + 1) % directions;
            Point trial = problem.point(moved);
            double value = tried.computeIfAbsent(
                    trial, unknown -> problem.evaluate(unknown).value());
            if (value < best - SUFFICIENT * step * step) {
                best = value;
                x = trial;
                failures = 0;
                direction = 0;
            } else if (++failures == directions) {
                step /= 2;
                failures = 0;
            }
        }
    }
}
