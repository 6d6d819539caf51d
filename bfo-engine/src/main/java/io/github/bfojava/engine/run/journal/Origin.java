package io.github.bfojava.engine.run.journal;

/** Who chose a point. */
public enum Origin {
    /** The solver, which asks for it again when it is replayed. */
    SOLVER,
    /** An asynchronous run or ask/tell, for a worker that the solver left free. Nobody waits for it. */
    EXTRA,
    /** The user, who had its outcome already. It does not count against the budget. */
    GIVEN
}
