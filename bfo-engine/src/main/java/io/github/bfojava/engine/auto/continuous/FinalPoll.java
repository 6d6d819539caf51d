package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.bfo.Basis;
import io.github.bfojava.engine.bfo.Mesh;
import io.github.bfojava.engine.bfo.Poll;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Merit;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.BitSet;

/** BFO's poll, which confirms that a search has converged and estimates the criticality there. */
public final class FinalPoll {
    private FinalPoll() {}

    /** Polls with a small step, and with doubled ones for as long as they pay. Gives the best sample. */
    public static Sample from(Task task, Scales scales, Sample start) {
        Space space = task.space();
        int[] continuous = space.continuous();

        Merit merit = start.isFeasible() ? Merit.BARRIER : Merit.VIOLATION;
        Box box = space.box(start.x()).select(continuous);
        BitSet discrete = new BitSet();
        Arrays.stream(space.where(i -> !space.isContinuous(i))).forEach(discrete::set);
        Sample best = start;
        for (double size = Math.max(task.tolerance(), 1e-7); ; size *= 4) {
            double[] steps = Vectors.times(size, scales.steps(continuous));
            Basis basis = Basis.around(Vectors.select(best.x(), continuous), steps, box, null, task.rng());
            double sufficient = Math.max(1e-9, Parameter.PRECISION.of(task)) * Math.abs(merit.of(best)) + size * size;
            Poll poll = Poll.run(task, merit, best, new Mesh(continuous, box, steps, basis), discrete, sufficient);
            best = poll.best();
            if (poll.isComplete()) {
                if (merit == Merit.BARRIER && continuous.length > 0) {
                    task.convergence().estimate(best, poll.criticality(poll.gradient()));
                }
                return best;
            }
            if (merit.isSatisfiedBy(best) || size > 1) {
                return best;
            }
        }
    }
}
