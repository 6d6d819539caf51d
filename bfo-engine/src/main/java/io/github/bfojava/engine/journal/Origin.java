package io.github.bfojava.engine.journal;

/** Who chose a point. */
public enum Origin {
    /** The solver, which asks for it again when it is replayed. */
    SOLVER,
    /** Ask/tell, because more points were wanted than the solver had ready. */
    EXTRA,
    /** The user, who had its outcome already. It does not count against the budget. */
    GIVEN
}
