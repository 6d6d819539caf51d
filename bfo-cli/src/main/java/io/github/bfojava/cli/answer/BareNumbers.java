package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;
import java.util.Arrays;
import java.util.Optional;

/**
 * A line with the objective or its residuals, and then the constraints.
 *
 * @param residuals 0 if the program prints the objective itself
 * @param constraints inequalities and equalities together
 */
public record BareNumbers(int residuals, int constraints) implements AnswerFormat {
    @Override
    public Reading begin() {
        return new LastLine(expected(), this::outcome);
    }

    private Optional<Outcome> outcome(double[] values) {
        // A point without a value needs no further numbers.
        if (!Double.isFinite(values[0])) {
            return Optional.of(Outcome.of(values[0]));
        }
        int leading = Math.max(1, residuals);
        if (values.length != leading + constraints) {
            return Optional.empty();
        }
        Outcome outcome = residuals == 0 ? Outcome.of(values[0]) : Outcome.ofResiduals(Arrays.copyOf(values, leading));
        return Optional.of(outcome.withConstraints(Arrays.copyOfRange(values, leading, values.length)));
    }

    private String expected() {
        int count = Math.max(1, residuals) + constraints;
        if (count == 1) {
            return "1 value";
        }
        return count + " values: " + (residuals == 0 ? "the objective" : "each residual")
                + (constraints == 0 ? "" : ", then each constraint");
    }
}
