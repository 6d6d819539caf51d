package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.answer.Answer;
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

    /** The outcome of an answer, which is described if it is a failure. */
    static Outcome of(Answer answer, ProgramProcess process) throws InterruptedException {
        // A program that Ctrl-C ends may exit well, with only some of its outputs printed.
        if (!answer.understood()
                || (answer.doubtful() && !answer.outcome().outputs().isEmpty())) {
            ruleOutCtrlC(0);
        }
        return answer.doubtful() ? described(answer.outcome(), process) : answer.outcome();
    }

    static Outcome notStarted(CommandTemplate command, IOException e) throws InterruptedException {
        ruleOutCtrlC(0);
        return Outcome.failed("cannot start the program", TextFiles.reason(e) + "\ncommand: " + command);
    }

    static Outcome exited(ProgramProcess process) throws InterruptedException {
        int status = process.exitStatus().orElseThrow();
        ruleOutCtrlC(status);
        return described(Outcome.failed("exit status " + status), process);
    }

    static Outcome outputLeftOpen(ProgramProcess process) throws InterruptedException {
        String advice =
                "a process that the program left behind may still print. Wait for it, or start it with" + " >/dev/null";
        return described(Outcome.failed("the output stays open", advice), process);
    }

    /** Also ends the process. */
    static Outcome timedOut(ProgramProcess process, Deadline deadline, String hint) throws InterruptedException {
        String seconds = Numbers.format(deadline.limit().toNanos() / 1e9);
        String detail = "no answer within " + seconds + " s" + hint + "\n" + process.describe();
        process.end();
        return Outcome.timedOut(detail);
    }

    /** A failure with the command, exit status and output added; any other outcome as it is. */
    static Outcome described(Outcome outcome, ProgramProcess process) throws InterruptedException {
        return outcome.isFailure() ? noted(outcome, "\n" + process.describe()) : outcome;
    }

    /** A failure with more lines of detail. */
    static Outcome noted(Outcome failure, String lines) {
        return Outcome.failed(failure.cause(), (failure.detail() + lines).strip())
                .withOutputs(failure.outputs());
    }

    /** Ctrl-C reaches a program and us at once, but we may be the slower to notice. */
    private static void ruleOutCtrlC(int status) throws InterruptedException {
        Shutdown.check(SIGNALLED.contains(status) ? LONGEST_SIGNAL_DELAY : SIGNAL_DELAY);
    }
}
