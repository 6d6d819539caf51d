package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Slice;
import java.util.List;
import java.util.Optional;

/** The user's search step. */
final class Guesses {
    private final Slice slice;

    Guesses(Slice slice) {
        this.slice = slice;
    }

    /** Evaluates the user's proposals, and gives the best in the slice. The gate keeps the others. */
    Optional<Sample> tryAt(Sample current, double stepSize) {
        List<double[]> proposals = slice.task().searchStep().apply(current, stepSize);
        return proposals.isEmpty()
                ? Optional.empty()
                : slice.task().gate().evaluateAll(proposals).stream()
                        .filter(slice::holds)
                        .reduce(Sample::better);
    }
}
