package io.github.bfojava.engine.auto.discrete;

import io.github.bfojava.engine.auto.continuous.Refinement;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.parameter.Part;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Model steps that treat ordinal coordinates as if they were continuous, and round. Each is held once the region no
 * longer reaches its next value, so that the search ends in the continuous coordinates alone.
 */
final class Relaxation {
    private final Task task;
    private final long since;
    private int[] free;
    private Refinement refinement;

    /** The region has one dimension for each free coordinate. */
    Relaxation(Task task, Sample start, int[] free, Region region, long since) {
        this.task = task;
        this.free = free;
        this.since = since;
        refinement = new Refinement(new Slice(task, free, start.x()), region, start, since);
    }

    Sample best() {
        return refinement.best();
    }

    Refinement refinement() {
        return refinement;
    }

    /** Takes steps until no ordinal coordinate is free. False if there is no hope to beat a rival. */
    boolean settle(long rounds, Sample rival, double hope) {
        for (long round = 0; round < rounds && holdCoarse(); round++) {
            if (!refinement.advance(1, rival, hope)) {
                return false;
            }
        }
        return true;
    }

    /** Holds the coordinates that are out of reach, or the coarsest if the steps have ended. False if none is left. */
    private boolean holdCoarse() {
        Region region = refinement.region();
        double[] reach = new double[free.length];
        Arrays.setAll(reach, k -> region.reach(k) / task.space().spacing(free[k], best().x()[free[k]]));
        double least = Arrays.stream(reach).min().orElse(Double.POSITIVE_INFINITY);
        if (least == Double.POSITIVE_INFINITY) {
            return false;
        }
        double needed = Math.max(0.55, refinement.hasEnded() || !Part.RELAXATION.isIn(task) ? 2 * least : 0);
        if (least <= needed) {
            int[] kept = IntStream.range(0, free.length)
                    .filter(k -> reach[k] > needed)
                    .toArray();
            free = Arrays.stream(kept).map(k -> free[k]).toArray();
            refinement = new Refinement(new Slice(task, free, best().x()), region.restrictedTo(kept), best(), since);
        }
        return Arrays.stream(free).anyMatch(i -> !task.space().isContinuous(i));
    }
}
