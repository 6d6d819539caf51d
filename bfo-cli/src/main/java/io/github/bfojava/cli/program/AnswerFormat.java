package io.github.bfojava.cli.program;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values on a program's line: the objective or its residuals, and then the constraints.
 *
 * @param residuals 0 if the program prints the objective itself
 * @param ranges if not 0, the line has nothing but a min and a max for so many variables, which an outcome carries as
 *     its constraints
 */
public record AnswerFormat(int residuals, int constraints, int ranges) implements Serializable {
    /** For a program that is only timed: any output will do. */
    public static final AnswerFormat IGNORED = new AnswerFormat(-1, 0);

    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    public AnswerFormat(int residuals, int constraints) {
        this(residuals, constraints, 0);
    }

    /** The answer of a level's bounds command. */
    public static AnswerFormat ofRanges(int variables) {
        return new AnswerFormat(0, 0, variables);
    }

    /** Reads values that a user has typed, and refuses a mistake that from a program would be a failure. */
    public Outcome parse(String line) {
        Answer answer = read(line);
        if (!answer.understood()) {
            throw new BadInputException("'" + line + "': " + answer.outcome() + ".");
        }
        return answer.outcome();
    }

    Answer read(@Nullable String line) {
        if (equals(IGNORED)) {
            return new Answer(Outcome.of(0), true);
        }
        List<String> words = line == null ? List.of() : WORDS.splitToList(line);
        if (words.isEmpty()) {
            return Answer.unusable("no answer", expected());
        }
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            OptionalDouble value = Numbers.parse(words.get(i));
            if (value.isEmpty()) {
                return Answer.unusable("the answer is not a number", expected());
            }
            values[i] = value.getAsDouble();
        }
        if (ranges > 0) {
            return readRanges(values);
        }
        // A point without a value needs no further numbers.
        if (!Double.isFinite(values[0])) {
            return new Answer(Outcome.of(values[0]), true);
        }
        int leading = Math.max(1, residuals);
        if (values.length != leading + constraints) {
            return Answer.unusable("wrong number of values", expected() + "; got " + values.length);
        }
        Outcome outcome = residuals == 0 ? Outcome.of(values[0]) : Outcome.ofResiduals(Arrays.copyOf(values, leading));
        return new Answer(outcome.withConstraints(Arrays.copyOfRange(values, leading, values.length)), true);
    }

    private Answer readRanges(double[] values) {
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            double[] crossed =
                    IntStream.range(0, 2 * ranges).mapToDouble(i -> -i).toArray();
            return new Answer(Outcome.of(0).withConstraints(crossed), true);
        }
        return values.length == 2 * ranges
                ? new Answer(Outcome.of(0).withConstraints(values), true)
                : Answer.unusable("wrong number of values", expected() + "; got " + values.length);
    }

    private String expected() {
        if (ranges > 0) {
            return "expected a line with " + 2 * ranges + " values: the min and the max of each variable";
        }
        int count = Math.max(1, residuals) + constraints;
        if (count == 1) {
            return "expected a line with 1 value";
        }
        return "expected a line with " + count + " values: " + (residuals == 0 ? "the objective" : "each residual")
                + (constraints == 0 ? "" : ", then each constraint");
    }
}
