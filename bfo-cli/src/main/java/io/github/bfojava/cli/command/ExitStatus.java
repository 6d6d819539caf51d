package io.github.bfojava.cli.command;

import io.github.bfojava.api.StopReason;

/** What the command tells the shell. */
public final class ExitStatus {
    /** There is a usable result. */
    public static final int OK = 0;

    /** No evaluation succeeded, or none was feasible. */
    public static final int NO_RESULT = 1;

    /** The input was refused. */
    public static final int BAD_INPUT = 2;

    /** There is no point to ask for, because the run has ended. */
    public static final int RUN_ENDED = 3;

    /** There is no point to ask for until an outstanding one is told. */
    public static final int MUST_WAIT = 4;

    /** A fault in this program; EX_SOFTWARE of sysexits.h. */
    public static final int INTERNAL_ERROR = 70;

    /** The run could not go on, as on a full disk; EX_IOERR of sysexits.h. */
    public static final int BROKEN_OFF = 74;

    /** The user pressed Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}

    /** The status after a run or a training, which may have found something usable. */
    public static int of(StopReason stop, boolean usable) {
        return switch (stop) {
            case INTERRUPTED -> INTERRUPTED;
            case ERROR -> BROKEN_OFF;
            default -> usable ? OK : NO_RESULT;
        };
    }
}
