package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;

/**
 * What a program's line says.
 *
 * @param understood whether the line is an answer at all; {@code nan} is one
 */
record Answer(Outcome outcome, boolean understood) {
    static Answer unusable(String cause, String detail) {
        return new Answer(Outcome.failed(cause, detail), false);
    }
}
