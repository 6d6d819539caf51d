package io.github.bfojava.api;

/** Why a run ended. Later releases may add constants. */
public enum StopReason {
    /** No small step improves on the best point. */
    CONVERGED,
    /** Every point of a finite problem has been evaluated. */
    EXHAUSTED,
    /** The budget of evaluations is spent. */
    BUDGET,
    /** A feasible point reached the target value. */
    TARGET,
    /** The time for the run is over. */
    TIME,
    /** A listener asked for the end. */
    LISTENER,
    /** The thread that runs the solver was interrupted. */
    INTERRUPTED,
    /** Nothing succeeded, wherever the solver looked. */
    FAILED,
    /** The run could not go on, for a reason that the result's message gives. */
    ERROR
}
