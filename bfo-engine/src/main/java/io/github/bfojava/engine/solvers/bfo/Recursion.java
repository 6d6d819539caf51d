package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.poll.Poll;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The tree of subspaces in which discrete variables are fixed (section 2.2), with what each has given. */
final class Recursion {
    private final Task task;
    private final BfoParameters parameters;
    private final Merit merit;
    private final int[] discrete;
    private final double[] firstSteps;
    private final Map<Map<Integer, Double>, Visit> visits = new HashMap<>();

    /** The best point of a subspace, and the steps at which its search ended. */
    private static final class Visit {
        final Sample best;
        final double[] steps;

        Visit(Sample best, double[] steps) {
            this.best = best;
            this.steps = steps;
        }
    }

    Recursion(Task task, BfoParameters parameters, Merit merit) {
        this.task = task;
        this.parameters = parameters;
        this.merit = merit;
        discrete = task.space().discrete();
        firstSteps = new double[task.space().continuous().length];
        Arrays.fill(firstSteps, parameters.delta());
    }

    /** Solves the root, where nothing is fixed. */
    Sample solve(Sample start) {
        return new Descent(task, parameters, merit, this::explore, new BitSet(), start, firstSteps, task.tolerance())
                .run();
    }

    /** The best of a point and the subspaces next to it. Only coordinates after the last fixed one are fixed. */
    private Sample explore(Sample centre, BitSet fixed, double[] steps) {
        Sample best = centre;
        for (int i : discrete) {
            if (i < fixed.length()) {
                continue;
            }
            BitSet childFixed = (BitSet) fixed.clone();
            childFixed.set(i);
            for (double[] move : Poll.moves(task.space(), centre.x(), i, fixed)) {
                Sample found = solveChild(move, childFixed, steps);
                best = merit.of(found) < merit.of(best) ? found : best;
                if (merit.isSatisfiedBy(best)) {
                    return best;
                }
            }
        }
        return best;
    }

    private Sample solveChild(double[] move, BitSet fixed, double[] parentSteps) {
        Map<Integer, Double> subspace = fixed.stream().boxed().collect(Collectors.toMap(i -> i, i -> move[i]));
        double[] steps = parameters.search() == BfoParameters.Search.DEPTH_FIRST ? firstSteps : parentSteps;
        Visit visit = visits.get(subspace);
        if (visit != null && Vectors.maxNorm(steps) >= Vectors.maxNorm(visit.steps)) {
            return visit.best;
        }
        Sample start = visit == null ? task.gate().evaluate(move) : visit.best;
        Descent child = new Descent(
                task, parameters, merit, this::explore, fixed, start, steps, 2 * Vectors.maxNorm(parentSteps));
        Sample best = child.run();
        visits.put(subspace, new Visit(best, child.steps()));
        return best;
    }
}
