package io.github.bfojava.cli.command;

/** What the command tells the shell. */
public final class ExitStatus {
    /** There is a usable result. */
    public static final int OK = 0;

    /** No evaluation succeeded, or none was feasible. */
    public static final int NO_RESULT = 1;

    /** The input was refused. */
    public static final int BAD_INPUT = 2;

    /** A fault in this program; EX_SOFTWARE of sysexits.h. */
    public static final int INTERNAL_ERROR = 70;

    /** The user pressed Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
