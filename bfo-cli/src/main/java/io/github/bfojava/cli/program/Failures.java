package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;

/** Says what went wrong with a program, in the detail of an outcome. */
final class Failures {
    /** What a process gives when a hang-up, Ctrl-C or a request to terminate ends it. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);

    private static final Duration SIGNAL_DELAY = Duration.ofMillis(40);
    private static final Duration LONGEST_SIGNAL_DELAY = Duration.ofSeconds(1);

    private Failures() {}

    /** Ctrl-C reaches a program and us at once, but we may be the slower to notice. */
    static void ruleOutCtrlC(int status) throws InterruptedException {
        Shutdown.check(SIGNALLED.contains(status) ? LONGEST_SIGNAL_DELAY : SIGNAL_DELAY);
    }

    static Outcome notStarted(CommandTemplate command, IOException e) throws InterruptedException {
        Shutdown.check(SIGNAL_DELAY);
        return Outcome.failed("cannot start the program", TextFiles.reason(e) + "\ncommand: " + command);
    }

    /** A failure with the command, exit status and output added; any other outcome as it is. */
    static Outcome described(Outcome outcome, ProgramProcess child) {
        return outcome.isFailure()
                ? Outcome.failed(outcome.cause(), (outcome.detail() + "\n" + child.describe()).strip())
                : outcome;
    }

    /** Also ends the process. */
    static Outcome timedOut(ProgramProcess child, Duration timeout, String hint) {
        String detail =
                "no answer within " + Numbers.format(timeout.toNanos() / 1e9) + " s" + hint + "\n" + child.describe();
        child.end();
        return Outcome.timedOut(detail);
    }
}
