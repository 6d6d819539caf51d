package io.github.bfojava.engine.search.moves;

/** Improves an incumbent, a few evaluations for each variable at a time. */
public interface Descent {
    void turn();

    boolean hasConverged();

    /** Goes on with a merit that has changed a little. */
    void reopen();
}
