package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.poll.Poll;
import io.github.bfojava.engine.solvers.bfo.Visits.Visit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The tree of subspaces in which discrete variables are fixed (section 2.2). */
final class Recursion implements Descent.Subspaces {
    private final Task task;
    private final BfoParameters parameters;
    private final Merit merit;
    private final int[] discrete;
    private final double[] firstSteps;
    private final Visits visits;

    Recursion(Task task, BfoParameters parameters, Merit merit) {
        this.task = task;
        this.parameters = parameters;
        this.merit = merit;
        discrete = task.space().discrete();
        firstSteps = new double[task.space().continuous().length];
        Arrays.fill(firstSteps, parameters.delta());
        visits = Visits.under(parameters.rules(), discrete);
    }

    /** Solves the root, where nothing is fixed. */
    Sample solve(Sample start) {
        Descent.Scope root = new Descent.Scope(new BitSet(), task.tolerance(), finalPolls(), Double.POSITIVE_INFINITY);
        return new Descent(task, parameters, merit, this, root, start, firstSteps).run();
    }

    @Override
    public void failedAt(Sample centre, double[] steps) {
        visits.polled(centre, steps);
    }

    @Override
    public void revisit(Sample known) {
        if (parameters.rules().paysAgain() && known.succeeded()) {
            task.gate().draw(List.of(known), 1);
        }
    }

    /** Only coordinates after the last fixed one are fixed. */
    @Override
    public Sample explore(Sample centre, Descent.Scope neighbours, double[] parentSteps) {
        double[] steps = parameters.search() == BfoParameters.Search.DEPTH_FIRST ? firstSteps : parentSteps;
        Sample best = centre;
        for (int i : discrete) {
            if (i < neighbours.fixed().length()) {
                continue;
            }
            for (double[] move : Poll.moves(task.space(), centre.x(), i, neighbours.fixed())) {
                Sample found = solveChild(move, neighbours.fixing(i), steps);
                best = merit.of(found) < merit.of(best) ? found : best;
                if (merit.isSatisfiedBy(best)) {
                    return best;
                }
            }
        }
        return best;
    }

    /** A line has no other directions, so a release that would pay for them again makes one final poll there. */
    private int finalPolls() {
        boolean recursesLater = discrete.length > 0 && parameters.search() == BfoParameters.Search.DEPTH_FIRST;
        boolean repeats = firstSteps.length == 0 || (firstSteps.length == 1 && !recursesLater);
        return repeats && parameters.rules().paysAgain() ? 1 : parameters.finalPolls();
    }

    private Sample solveChild(double[] move, Descent.Scope scope, double[] steps) {
        Optional<Visit> visit = visits.find(move, scope.fixed());
        if (visit.isPresent() && Vectors.maxNorm(steps) >= visit.get().stepSize()) {
            return visit.get().best();
        }
        Sample start = visit.map(Visit::best).orElseGet(() -> task.gate().evaluate(move));
        if (visit.isEmpty()) {
            // The poll that failed has tried this move.
            revisit(start);
        }
        Descent child = new Descent(task, parameters, merit, this, scope, start, steps);
        Sample best = child.run();
        visits.solved(move, scope.fixed(), best, child.steps());
        return best;
    }
}
