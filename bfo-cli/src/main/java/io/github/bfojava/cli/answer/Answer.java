package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;

/**
 * What a program's output says.
 *
 * @param understood whether it is an answer at all; {@code nan} is one
 * @param doubtful whether it may count as a failure, whose message should then show what was printed
 */
public record Answer(Outcome outcome, boolean understood, boolean doubtful) {
    static Answer of(Outcome outcome) {
        return new Answer(outcome, true, outcome.isFailure());
    }

    /** A failure for output that is no answer. */
    public static Answer unusable(String cause, String detail) {
        return new Answer(Outcome.failed(cause, detail), false, true);
    }
}
