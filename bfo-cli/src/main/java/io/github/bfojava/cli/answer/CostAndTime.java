package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;
import java.util.Map;
import java.util.Optional;

/**
 * The answer of irace's target runners: a cost, and perhaps the seconds that the run took.
 *
 * @param leastSeconds a shorter time counts as this
 */
public record CostAndTime(boolean needsTime, double leastSeconds) implements AnswerFormat {
    @Override
    public Reading begin() {
        return new LastLine(
                needsTime ? "2 values: the cost and the time" : "the cost, and perhaps the time", this::outcome);
    }

    private Optional<Outcome> outcome(double[] values) {
        Outcome cost = Outcome.of(values[0]);
        if (values.length == 2 && Double.isFinite(values[1])) {
            return Optional.of(cost.withOutputs(Map.of(NamedOutputs.SECONDS, Math.max(leastSeconds, values[1]))));
        }
        return Optional.of(cost).filter(_ -> cost.isFailure() || (values.length == 1 && !needsTime));
    }
}
