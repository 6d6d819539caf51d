package io.github.bfojava.engine.auto.discrete;

import io.github.bfojava.engine.auto.continuous.Refinement;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The continuous searches of one discrete search, one for each setting of the discrete variables. */
final class Slices {
    private final Task task;
    private final int[] continuous;
    private final int[] discrete;
    private final long since;
    private final Map<List<Double>, Refinement> known = new HashMap<>();

    Slices(Task task, long since) {
        this.task = task;
        this.since = since;
        continuous = task.space().continuous();
        discrete = task.space().where(i -> !task.space().isContinuous(i));
    }

    /** The search in a sample's slice. A new one starts with the given region. */
    Refinement at(Sample sample, Region region) {
        Refinement refinement = known.computeIfAbsent(
                key(sample.x()), key -> new Refinement(new Slice(task, continuous, sample.x()), region, sample, since));
        refinement.offer(sample);
        return refinement;
    }

    boolean isEmpty() {
        return known.isEmpty();
    }

    List<Double> key(double[] x) {
        return Arrays.stream(discrete).mapToObj(i -> x[i] + 0.0).toList();
    }
}
