package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.StopReason;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Unwinds a solver when a stopping rule applies, so that solvers need not test for one after each evaluation. */
public final class RunEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final StopReason reason;

    public RunEnded(StopReason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public static RunEnded targetReached() {
        return new RunEnded(StopReason.TARGET, "The target value was reached.");
    }

    public static RunEnded timeIsOver() {
        return new RunEnded(StopReason.TIME, "The time for the run is over.");
    }

    public static RunEnded interrupted() {
        return new RunEnded(StopReason.INTERRUPTED, "The run was interrupted.");
    }

    /** The run words the message, since only it knows whether the user has given the budget. */
    static RunEnded budgetSpent() {
        return new RunEnded(StopReason.BUDGET, "");
    }

    /** The end of a run whose journal cannot be written, or whose evaluator is lost. */
    public static RunEnded lost(UncheckedIOException e) {
        return new RunEnded(StopReason.ERROR, "The run was stopped. " + e.getMessage());
    }

    public StopReason reason() {
        return reason;
    }

    /** The reason for people to read. */
    public String text() {
        return Objects.requireNonNull(getMessage());
    }
}
