package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** What repeated draws at one point say. Those that failed are left out. */
final class Mean {
    private final Outcome first;
    private final List<Outcome> successes;

    Mean(List<Outcome> draws) {
        first = draws.getFirst();
        successes = draws.stream().filter(draw -> !draw.isFailure()).toList();
    }

    /** The mean value with the mean of each constraint; a failure if all draws failed. */
    Outcome outcome() {
        if (successes.isEmpty()) {
            return first;
        }
        double[] constraints = successes.getFirst().constraints();
        Arrays.setAll(constraints, j -> of(draw -> draw.constraints()[j]));
        return Outcome.of(of(Outcome::value)).withConstraints(constraints);
    }

    /** That of the mean value; empty without two draws. */
    OptionalDouble standardError() {
        double mean = of(Outcome::value);
        double squares = of(draw -> (draw.value() - mean) * (draw.value() - mean));
        return successes.size() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(squares / (successes.size() - 1)));
    }

    private double of(ToDoubleFunction<Outcome> part) {
        return successes.stream().mapToDouble(part).average().orElse(Double.NaN);
    }
}
