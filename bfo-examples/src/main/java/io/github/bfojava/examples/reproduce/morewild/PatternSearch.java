package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import java.util.HashSet;
import java.util.Set;

/**
 * A compass search like APPSPACK on one processor. It pays for no point twice, and a success must gain a hundredth of
 * the step squared.
 */
final class PatternSearch {
    private static final double LAST_STEP = 1e-20;
    private static final double SUFFICIENT = 0.01;

    /** Where a poll begins after a success. */
    enum Order {
        FIRST_DIRECTION,
        NEXT_DIRECTION
    }

    private PatternSearch() {}

    static void solve(Problem problem, long budget, double firstStep, Order order) {
        Point x = problem.start();
        double best = problem.evaluate(x).value();
        Set<Point> tried = new HashSet<>(Set.of(x));
        double step = firstStep;
        int directions = 2 * x.size();
        int direction = 0;
        int failures = 0;
        while (tried.size() < budget && step >= LAST_STEP) {
            double[] moved = x.toArray();
            moved[direction / 2] += direction % 2 == 0 ? step : -step;
            direction = (direction + 1) % directions;
            Point trial = problem.point(moved);
            double value = tried.add(trial) ? problem.evaluate(trial).value() : best;
            if (value < best - SUFFICIENT * step * step) {
                best = value;
                x = trial;
                failures = 0;
                direction = order == Order.FIRST_DIRECTION ? 0 : direction;
            } else if (++failures == directions) {
                step /= 2;
                failures = 0;
            }
        }
    }
}
