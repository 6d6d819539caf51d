package io.github.bfojava.problems.sif.fortran;

/** A fault in an expression. Whoever knows its line adds that. */
public final class FortranException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault with the given cause. */
    public FortranException(String cause) {
        super(cause);
    }
}
