package io.github.bfojava.engine.search.poll;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.BitSet;

/** BFO's poll, which confirms that a search has converged and estimates the criticality there. */
public final class FinalPoll {
    /** The first step in units of the scales, long enough for differences, and the factor on it after a gain. */
    public static final double LEAST_STEP = 1e-7;

    private static final double GROWTH = 4;

    // The share of the violation that ends a poll early.
    private static final double LEAST_REPAIR = 1e-9;

    private FinalPoll() {}

    /** Polls with a small step, and with longer ones for as long as they pay. Gives the best sample. */
    public static Sample from(Task task, Scales scales, Sample start) {
        Space space = task.space();
        int[] continuous = space.continuous();

        Merit merit = start.isFeasible() ? Merit.BARRIER : Merit.VIOLATION;
        Box box = space.box(start.x()).select(continuous);
        BitSet discrete = new BitSet();
        Arrays.stream(space.discrete()).forEach(discrete::set);
        Sample best = start;
        for (double size = Math.max(task.tolerance(), LEAST_STEP); ; size *= GROWTH) {
            double[] steps = Vectors.times(size, scales.steps(continuous));
            Basis basis = Basis.around(Vectors.select(best.x(), continuous), steps, box, null, task.rng());
            double share = Math.max(size * size, Parameter.PRECISION.of(task));
            double sufficient = merit == Merit.BARRIER
                    ? Math.max(share * task.descentTo(best), task.blurAt(best))
                    : Math.max(share, LEAST_REPAIR) * best.violation();
            Mesh mesh = new Mesh(continuous, box, steps, basis);
            Poll poll = Poll.run(task, merit, best, mesh, discrete, Decrease.endsPoll(sufficient));
            best = poll.best();
            if (poll.isComplete()) {
                poll.reportCriticality(best);
                return best;
            }
            if (merit.isSatisfiedBy(best) || size > 1) {
                return best;
            }
        }
    }
}
