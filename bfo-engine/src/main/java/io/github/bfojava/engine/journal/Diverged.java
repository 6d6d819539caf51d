package io.github.bfojava.engine.journal;

/** The solver has left the path that the journal records, as after a change of settings or a new release. */
public final class Diverged extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Diverged() {
        super(null, null, false, false);
    }
}
