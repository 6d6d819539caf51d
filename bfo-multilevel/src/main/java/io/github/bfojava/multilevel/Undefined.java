package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;

/** A level has no reply to the outer levels' values. */
final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Outcome outcome;

    Undefined(String cause, String detail) {
        super(cause, null, false, false);
        outcome = Outcome.failed(cause, detail);
    }

    Outcome outcome() {
        return outcome;
    }
}
