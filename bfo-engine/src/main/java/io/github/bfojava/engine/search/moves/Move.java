package io.github.bfojava.engine.search.moves;

/** One way to improve the incumbent. It keeps what it has learned from one run to the next. */
interface Move {
    /** Spends a few evaluations per variable. */
    void run();

    /**
     * Whether, after a run without gain, another from the same point is not worth its cost.
     *
     * @param atSmoothMinimum whether differences have shown that no short step of the real variables gains
     */
    boolean isSpent(boolean atSmoothMinimum);

    /** Drops what is of no use once the merit has changed. */
    default void reopen() {}
}
