package io.github.bfojava.cli.answer;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import java.io.Serializable;
import java.util.function.Consumer;

/** A way to read what a program prints. */
public interface AnswerFormat extends Serializable {
    /** Starts to read the output of one evaluation. */
    Reading begin();

    /** False if any output will do, so that nobody has to wait for its end. */
    default boolean needsOutput() {
        return true;
    }

    /** Reads an output of one line, which took so long. */
    default Answer read(String line, double seconds) {
        Reading reading = begin();
        reading.accept(line);
        return reading.answer(seconds);
    }

    /** Reads values that a user has typed, and refuses a mistake that from a program would be a failure. */
    default Outcome parse(String line) {
        return parse(line, Double.NaN);
    }

    /** The same for an evaluation that took so long. */
    default Outcome parse(String line, double seconds) {
        Answer answer = read(line, seconds);
        if (!answer.understood()) {
            throw new BadInputException("'" + line + "': " + answer.outcome() + ".");
        }
        return answer.outcome();
    }

    /** Takes the lines of one output, of which it keeps a bounded part. */
    interface Reading extends Consumer<String> {
        /**
         * What the lines say.
         *
         * @param seconds how long the evaluation took; NaN if nobody knows
         */
        Answer answer(double seconds);
    }
}
