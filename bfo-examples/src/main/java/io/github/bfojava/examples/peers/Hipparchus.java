package io.github.bfojava.examples.peers;

import io.github.bfojava.api.Problem;
import io.github.bfojava.profiles.Contender;
import java.util.Arrays;
import java.util.Locale;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;

/** The derivative-free solvers of Hipparchus, with their usual settings and tight tolerances. */
public enum Hipparchus implements Contender {
    /** Powell's method, with 2n + 1 interpolation points. */
    BOBYQA,
    /** Active CMA-ES, restarted with twice the population up to nine times. */
    CMA_ES,
    /** The simplex method. A point outside the bounds is moved onto them. */
    NELDER_MEAD;

    private static final double LAST_RADIUS = 1e-12;
    private static final double VALUE_TOLERANCE = 1e-15;
    private static final int RESTARTS = 9;

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name in traces. */
    public String traceName() {
        return "peer:hipparchus-" + label();
    }

    @Override
    public void solve(Problem problem, long budget, long seed) {
        BoxView view = new BoxView(problem, budget);
        try {
            switch (this) {
                case BOBYQA -> bobyqa(view);
                case CMA_ES -> cmaEs(view, new Well19937c(seed));
                case NELDER_MEAD -> nelderMead(view);
            }
        } catch (BoxView.BudgetSpent | MathIllegalStateException _) {
            // Hipparchus reports a breakdown through rounding errors this way. The trace so far stands.
        }
    }

    private static void bobyqa(BoxView view) {
        new BOBYQAOptimizer(2 * view.dimension() + 1, 1, LAST_RADIUS)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(view),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[view.dimension()]),
                        new SimpleBounds(view.lower(), view.upper()));
    }

    private static void cmaEs(BoxView view, RandomGenerator random) {
        int n = view.dimension();
        double[] deviations = new double[n];
        Arrays.fill(deviations, 1);
        int population = 4 + (int) (3 * StrictMath.log(n));
        for (int restart = 0; restart <= RESTARTS; restart++) {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, random, false, null)
                    .optimize(
                            new MaxEval(Integer.MAX_VALUE),
                            new ObjectiveFunction(view),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[n]),
                            new SimpleBounds(view.lower(), view.upper()),
                            new CMAESOptimizer.Sigma(deviations),
                            new CMAESOptimizer.PopulationSize(population << restart));
        }
    }

    private static void nelderMead(BoxView view) {
        double[] steps =
                Arrays.stream(view.upper()).map(room -> room >= 1 ? 1 : -1).toArray();
        new SimplexOptimizer(VALUE_TOLERANCE, Double.MIN_NORMAL)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(view),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[view.dimension()]),
                        new NelderMeadSimplex(steps));
    }
}
