package io.github.bfojava.engine.large;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.line.Incumbent;
import io.github.bfojava.engine.line.Restarts;
import io.github.bfojava.engine.solver.Merit;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Task;

/** The search for problems with many variables. Its own work for one evaluation is linear in their number. */
public final class LargeSearch {
    private static final int TURNS_PER_CHECK = 2;
    /** The Lagrangian is updated when the last turns gained less than this share of what that would change. */
    private static final double WORTH_GOING_ON = 0.1;

    private LargeSearch() {}

    /** Runs until it has converged and may not restart, or until the gate ends the run. */
    public static void run(Task task) {
        Sample first = Opening.firstSuccess(task);
        if (NoisySearch.suits(task, first)) {
            NoisySearch.run(task, first);
        } else {
            Restarts.run(task, first, (start, restart) -> converge(task, start));
        }
    }

    private static void converge(Task task, Sample start) {
        boolean isConstrained = start.constraints().length > 0;
        if (!isConstrained || !followConstraints(task, start)) {
            Sample from = isConstrained ? task.gate().best().orElseThrow() : start;
            Merit.inTwoPhases(task, from, (sample, merit) -> descend(task, sample, merit));
        }
    }

    /**
     * Minimizes the augmented Lagrangian, and updates it whenever that promises more than further steps do. True if it
     * converged to a feasible point.
     */
    private static boolean followConstraints(Task task, Sample start) {
        Lagrangian lagrangian = new Lagrangian(task, start);
        Incumbent incumbent = new Incumbent(task, lagrangian::of, start);
        Portfolio portfolio = new Portfolio(incumbent);
        while (!lagrangian.hasStalled() && Double.isFinite(incumbent.value())) {
            double before = incumbent.value();
            for (int turn = 0; turn < TURNS_PER_CHECK && !portfolio.hasConverged(); turn++) {
                portfolio.turn();
            }
            Sample reached = incumbent.sample();
            if (portfolio.hasConverged() && reached.isFeasible() && lagrangian.distance(reached) <= task.tolerance()) {
                return true;
            }
            if (portfolio.hasConverged() || incumbent.gainOn(before) < WORTH_GOING_ON * lagrangian.unrest(reached)) {
                lagrangian.update(reached);
                incumbent.revalue();
                portfolio.reopen();
            }
        }
        return false;
    }

    private static Sample descend(Task task, Sample start, Merit merit) {
        Incumbent incumbent = new Incumbent(task, merit::of, start);
        Portfolio portfolio = new Portfolio(incumbent);
        while (!portfolio.hasConverged() && !merit.isSatisfiedBy(incumbent.sample())) {
            portfolio.turn();
        }
        return incumbent.sample();
    }
}
