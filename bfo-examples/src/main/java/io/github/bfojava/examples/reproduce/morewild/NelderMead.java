package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.profiles.Contender;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Hipparchus's simplex method as section 3 sets up NMSMAX: sides of 1 along the axes, and no test for the end. */
final class NelderMead implements Contender {
    private static final long serialVersionUID = 1L;

    @Override
    public void solve(Problem problem, long budget, long seed) {
        int n = problem.variables().size();
        double[][] vertices = new double[n + 1][n];
        for (int i = 0; i < n; i++) {
            vertices[i + 1][i] = 1;
        }
        ObjectiveFunction objective = new ObjectiveFunction(x -> {
            Outcome outcome = problem.evaluate(problem.point(x));
            return outcome.isFailure() ? Double.POSITIVE_INFINITY : outcome.value();
        });
        try {
            new SimplexOptimizer((iteration, previous, current) -> false)
                    .optimize(
                            new MaxEval((int) budget),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(problem.start().toArray()),
                            new NelderMeadSimplex(vertices));
        } catch (MathIllegalStateException e) {
            // The budget is spent.
        }
    }
}
