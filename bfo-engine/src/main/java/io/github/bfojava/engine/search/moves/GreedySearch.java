package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Restarts;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.function.Function;

/** Runs a descent that knows only one number: the value, or with constraints their augmented Lagrangian. */
public final class GreedySearch {
    private static final int TURNS_PER_CHECK = 2;

    /** The Lagrangian is updated when the last turns gained less than this share of what that would change. */
    private static final double WORTH_GOING_ON = 0.1;

    private GreedySearch() {}

    public static Search of(Task task, Function<Incumbent, Descent> descents) {
        return Search.of(start -> converge(task, start, descents), Restarts.bestOrFar(task));
    }

    private static void converge(Task task, Sample start, Function<Incumbent, Descent> descents) {
        if (start.constraints().length == 0) {
            descend(task, start, Merit.BARRIER, descents);
        } else if (!followConstraints(task, start, descents)) {
            // A barrier is no sum of elements.
            Merit.inTwoPhases(task, task.best(), (sample, merit) -> descend(task, sample, merit, Portfolio::new));
        }
    }

    /**
     * Minimizes the augmented Lagrangian, and updates it whenever that promises more than further steps do. True if it
     * converged to a feasible point.
     */
    private static boolean followConstraints(Task task, Sample start, Function<Incumbent, Descent> descents) {
        Lagrangian lagrangian = new Lagrangian(task, start);
        Incumbent incumbent = new Incumbent(task, lagrangian, start);
        Descent descent = descents.apply(incumbent);
        while (!lagrangian.hasStalled() && Double.isFinite(incumbent.value())) {
            double before = incumbent.value();
            for (int turn = 0; turn < TURNS_PER_CHECK && !descent.hasConverged(); turn++) {
                descent.turn();
            }
            Sample reached = incumbent.sample();
            if (descent.hasConverged() && reached.isFeasible() && lagrangian.distance(reached) <= task.tolerance()) {
                return true;
            }
            if (descent.hasConverged() || incumbent.gainOn(before) < WORTH_GOING_ON * lagrangian.unrest(reached)) {
                lagrangian.update(reached);
                incumbent.revalue();
                descent.reopen();
            }
        }
        return false;
    }

    private static Sample descend(Task task, Sample start, Merit merit, Function<Incumbent, Descent> descents) {
        Incumbent incumbent = new Incumbent(task, merit::of, start);
        Descent descent = descents.apply(incumbent);
        while (!descent.hasConverged() && !merit.isSatisfiedBy(incumbent.sample())) {
            descent.turn();
        }
        return incumbent.sample();
    }
}
