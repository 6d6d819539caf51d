package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The line of a level's bounds command: a min and a max for each variable. An outcome carries them as constraints. */
public record RangeEnds(int variables) implements AnswerFormat {
    @Override
    public Reading begin() {
        return new LastLine(2 * variables + " values: the min and the max of each variable", this::outcome);
    }

    private Optional<Outcome> outcome(double[] values) {
        // NaN says that no point is allowed, as crossed bounds do.
        double[] ends = Arrays.stream(values).anyMatch(Double::isNaN)
                ? IntStream.range(0, 2 * variables).mapToDouble(i -> -i).toArray()
                : values;
        return ends.length == 2 * variables ? Optional.of(Outcome.of(0).withConstraints(ends)) : Optional.empty();
    }
}
