package io.github.bfojava.engine.gate;

import io.github.bfojava.api.StopReason;
import java.util.Objects;

/** Unwinds a solver when a stopping rule applies, so that solvers need not test for one after each evaluation. */
public final class RunEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final StopReason reason;

    public RunEnded(StopReason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public StopReason reason() {
        return reason;
    }

    /** The reason for people to read. */
    public String text() {
        return Objects.requireNonNull(getMessage());
    }
}
