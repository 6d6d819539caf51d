package io.github.bfojava.engine.search.discrete;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.local.Refinement;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Model steps that treat ordinal coordinates as if they were continuous, and round. Each is held once the region no
 * longer reaches its next value, so that the search ends in the continuous coordinates alone.
 */
public final class Relaxation {
    /** A coordinate is held once the region reaches less than this share of the way to its next value. */
    public static final double LEAST_REACH = 0.55;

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

    /** How many values of each free coordinate a region reaches; infinite for a continuous one. */
    public static double[] reaches(Space space, Region region, int[] free, Sample centre) {
        return IntStream.range(0, free.length)
                .mapToDouble(k -> region.reach(k) / space.spacing(free[k], centre.x()[free[k]]))
                .toArray();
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
        double[] reach = reaches(task.space(), region, free, best());
        double least = Arrays.stream(reach).min().orElse(Double.POSITIVE_INFINITY);
        if (least == Double.POSITIVE_INFINITY) {
            return false;
        }
        double needed = Math.max(LEAST_REACH, refinement.hasEnded() || !Part.RELAXATION.isIn(task) ? 2 * least : 0);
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
