package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;
import java.util.Arrays;
import java.util.Optional;

/**
 * A line with the objectives or the residuals of one, and then the constraints.
 *
 * @param residuals 0 if the program prints the objective itself
 * @param constraints inequalities and equalities together
 */
public record BareNumbers(int objectives, int residuals, int constraints) implements AnswerFormat {
    /** The format of one objective. */
    public BareNumbers(int residuals, int constraints) {
        this(1, residuals, constraints);
    }

    @Override
    public Reading begin() {
        return new LastLine(expected(), this::outcome);
    }

    private Optional<Outcome> outcome(double[] values) {
        // A point without a value needs no further numbers.
        if (!Double.isFinite(values[0])) {
            return Optional.of(Outcome.of(values[0]));
        }
        int leading = Math.max(objectives, residuals);
        if (values.length != leading + constraints) {
            return Optional.empty();
        }
        double[] first = Arrays.copyOf(values, leading);
        Outcome outcome = residuals == 0 ? Outcome.ofObjectives(first) : Outcome.ofResiduals(first);
        return Optional.of(outcome.withConstraints(Arrays.copyOfRange(values, leading, values.length)));
    }

    private String expected() {
        int count = Math.max(objectives, residuals) + constraints;
        if (count == 1) {
            return "1 value";
        }
        return count + " values: "
                + (residuals > 0 ? "each residual" : objectives > 1 ? "each objective" : "the objective")
                + (constraints == 0 ? "" : ", then each constraint");
    }
}
