package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.pareto.Extent;
import io.github.bfojava.api.internal.pareto.Front;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Makes runs with several objectives comparable by one value: their hypervolume, negated. Each objective is measured
 * from its best to its worst on the front that the runs have found together.
 */
final class Volumes {
    private Volumes() {}

    /** The runs of one problem within a budget, as traces of one value. */
    static List<Trace> of(Collection<Trace> runs, long budget) {
        Front<double[]> joint = new Front<>(values -> values);
        int objectives = runs.stream().mapToInt(Trace::objectives).max().orElseThrow();
        for (Trace run : runs) {
            if (run.improvements() > 0 && run.objectives() != objectives) {
                throw new BadInputException("The problem " + run.problem() + " has " + objectives + " objectives, but '"
                        + run.solver() + "' gives " + run.objectives() + ".");
            }
            reached(run, budget).forEach(joint::offer);
        }
        return runs.stream().map(run -> of(run, joint, budget)).toList();
    }

    private static Trace of(Trace run, Front<double[]> joint, long budget) {
        Trace.Builder volumes = Trace.builder(run.problem(), run.solver(), run.dimension());
        List<double[]> reached = reached(run, budget);
        if (!reached.isEmpty()) {
            Extent extent = Extent.of(joint.values());
            double volume = 0;
            for (int i = 0; i < reached.size(); i++) {
                volume += extent.gain(reached.subList(i, i + 1), reached.subList(0, i));
                volumes.add(run.evaluation(i), -volume);
            }
        }
        return volumes.build();
    }

    private static List<double[]> reached(Trace run, long budget) {
        List<double[]> reached = new ArrayList<>();
        for (int i = 0; i < run.improvements() && run.evaluation(i) <= budget; i++) {
            reached.add(run.values(i));
        }
        return reached;
    }
}
