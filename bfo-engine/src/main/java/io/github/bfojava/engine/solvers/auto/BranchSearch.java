package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.model.Lookahead;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives each branch of a problem with conditions a search of its own, in turns. The branch of rank k gets a k-th of the
 * leader's share, so a choice that looks poor at its start is still tuned, and the best is tuned most.
 */
final class BranchSearch implements Search {
    /** A turn has so many evaluations for each variable, or a share of what the branch has had if that is more. */
    private static final int FIRST_TURN = 3;

    private static final double TURN_GROWTH = 0.7;

    /** A branch rests once so many more of its last turn would not reach the leader. */
    private static final double HOPE = 5;

    private final Task task;
    private final Branches branches;
    private final Consumer<Task> solver;
    private final Map<Map<Integer, Double>, Branch> known = new LinkedHashMap<>();
    private boolean restarting;

    private static final class Branch {
        final Map<Integer, Double> held;
        final int dimension;
        Sample best;
        long spent;
        boolean rests;

        Branch(Map<Integer, Double> held, int dimension, Sample first) {
            this.held = held;
            this.dimension = dimension;
            best = first;
        }

        double effort() {
            return (spent + dimension + 1.0) / (dimension + 1);
        }
    }

    /** Unwinds a branch's search. */
    private static final class TurnIsOver extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    BranchSearch(Task task, Branches branches, Consumer<Task> solver) {
        this.task = task;
        this.branches = branches;
        this.solver = solver;
    }

    @Override
    public void converge(Sample start) {
        Branch latest = note(start);
        while (true) {
            task.gate().evaluateAll(task.searchStep().apply(task.best(), 1.0));
            note(task.best());
            discover(task.best(), false);
            discover(latest.best, true);
            List<Branch> ranked = known.values().stream()
                    .sorted(Comparator.comparing(branch -> branch.best, Sample.BEST_FIRST))
                    .filter(branch -> !branch.rests)
                    .toList();
            if (ranked.isEmpty()) {
                return;
            }
            latest = Collections.min(
                    ranked, Comparator.comparingDouble(branch -> branch.effort() * (1 + ranked.indexOf(branch))));
            turn(latest);
        }
    }

    /** From now on a branch that has converged restarts within its turn. */
    @Override
    public Sample nextStart() {
        restarting = true;
        known.values().forEach(branch -> branch.rests = false);
        return task.best();
    }

    /** Evaluates the first point of each new branch beside a sample. It keeps the values that they share. */
    private void discover(Sample from, boolean nestedOnly) {
        List<double[]> firsts = branches.beside(from.x(), nestedOnly).stream()
                .filter(x -> !known.containsKey(branches.of(x)))
                .toList();
        task.gate().evaluateAll(firsts).forEach(this::note);
    }

    private Branch note(Sample sample) {
        Branch branch = known.computeIfAbsent(
                branches.of(sample.x()), held -> new Branch(held, task.space().dimension() - held.size(), sample));
        branch.best = branch.best.better(sample);
        return branch;
    }

    private void turn(Branch branch) {
        Sample before = branch.best;
        long started = task.gate().evaluations();
        long since = task.gate().history().end();
        long length = Math.max(
                Math.max(task.batchSize(), FIRST_TURN * (branch.dimension + 1L)), (long) (TURN_GROWTH * branch.spent));
        Gate gate = task.gate().branch(branch.held);
        Task own = task.on(gate, restarting ? Long.MAX_VALUE : 0);
        gate.sparesFrom(new Lookahead(own, started));
        gate.afterEachSearch(() -> {
            if (gate.evaluations() - started >= length) {
                throw new TurnIsOver();
            }
        });
        boolean ended = true;
        try {
            solver.accept(own);
        } catch (TurnIsOver _) {
            ended = false;
        } catch (RunEnded e) {
            if (!Set.of(StopReason.EXHAUSTED, StopReason.CONVERGED, StopReason.FAILED)
                    .contains(e.reason())) {
                throw e;
            }
        } finally {
            task.gate().history().since(since).forEach(this::note);
            if (branches.of(task.best().x()).equals(branch.held)) {
                task.convergence().adopt(own.convergence());
            }
        }
        boolean hopeless = branch.spent > 0
                && task.best().isFeasible()
                && branch.best.value() - HOPE * (before.value() - branch.best.value())
                        > task.best().value();
        boolean stuck = branch.spent > 0
                && !branch.best.isBetterThan(before)
                && (restarting || task.best().isBetterThan(branch.best));
        branch.spent += gate.evaluations() - started;
        branch.rests = ended || stuck || (hopeless && branch.best.isFeasible());
    }
}
