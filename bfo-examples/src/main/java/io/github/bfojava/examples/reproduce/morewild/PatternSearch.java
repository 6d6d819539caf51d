package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Problem;
import io.github.bfojava.profiles.Contender;
import java.util.Arrays;

/** A compass search after APPSPACK on one processor: each of the 2n directions has its own step, at first 1. */
final class PatternSearch implements Contender {
    private static final long serialVersionUID = 1L;

    @Override
    public void solve(Problem problem, long budget, long seed) {
        double[] x = problem.start().toArray();
        double best = problem.evaluate(problem.start()).value();
        double[] steps = new double[2 * x.length];
        Arrays.fill(steps, 1);
        for (long spent = 1; spent < budget; spent++) {
            int k = (int) ((spent - 1) % steps.length);
            double[] trial = x.clone();
            trial[k / 2] += (k % 2 == 0 ? 1 : -1) * steps[k];
            double value = problem.evaluate(problem.point(trial)).value();
            if (value < best) {
                best = value;
                x = trial;
                Arrays.fill(steps, steps[k]);
            } else {
                steps[k] /= 2;
            }
        }
    }
}
