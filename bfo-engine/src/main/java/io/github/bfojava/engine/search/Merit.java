package io.github.bfojava.engine.search;

import io.github.bfojava.engine.run.gate.Sample;
import java.util.Optional;
import java.util.function.BiFunction;

/** One number to minimize, for solvers that have no model of the constraints. */
public enum Merit {
    /** The violation, until a feasible point is found. */
    VIOLATION,
    /** The extreme barrier: the value of a feasible point, and infinity for any other. */
    BARRIER;

    public double of(Sample sample) {
        if (this == VIOLATION) {
            return sample.violation();
        }
        return sample.violation() == 0 ? sample.value() : Double.POSITIVE_INFINITY;
    }

    /** The value beyond which a trial cannot beat a sample. */
    public double cutoff(Sample toBeat) {
        return this == BARRIER ? of(toBeat) : Double.POSITIVE_INFINITY;
    }

    /** Whether a search for this merit has nothing left to gain. */
    public boolean isSatisfiedBy(Sample sample) {
        return this == VIOLATION && sample.isFeasible();
    }

    /** Runs a local search to feasibility, if need be, and then within it. */
    public static Sample inTwoPhases(Task task, Sample start, BiFunction<Sample, Merit, Sample> search) {
        Sample current = start;
        while (!current.isFeasible()) {
            Sample stalled = search.apply(current, VIOLATION);
            Optional<Sample> next = stalled.isFeasible() ? Optional.of(stalled) : Opening.lessViolated(task, stalled);
            if (next.isEmpty()) {
                return stalled;
            }
            current = next.get();
        }
        return search.apply(current, BARRIER);
    }
}
