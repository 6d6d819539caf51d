package io.github.bfojava.cli.program;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.cli.answer.Answer;
import io.github.bfojava.cli.answer.AnswerFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the processes of the protocol {@code lines}. A line does not say which point it answers, so it is held back
 * until it is confirmed as the only one: the process is seen to wait for its next point, or else its input is closed
 * and it ends. A program that cannot be seen to wait has to pass the second test once, and is then trusted.
 */
final class LinesPool {
    private static final Logger LOG = LoggerFactory.getLogger(LinesPool.class);
    private static final Duration TIME_TO_COME_TO_WAIT = Duration.ofSeconds(1);
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(3);
    private static final Answer SURPLUS =
            Answer.unusable("more than one line for a point", "anything but the answer belongs on the error output");

    private final CommandTemplate command;
    private final AnswerFormat format;

    /** The processes that wait for a point. There are never more than workers. */
    private final Deque<LinesProcess> idle = new ConcurrentLinkedDeque<>();

    private volatile boolean trusted;
    private volatile boolean printsSurplus;

    /** Set once a surplus shows only after answers were handed on. */
    private volatile @Nullable String doubt;

    LinesPool(CommandTemplate command, AnswerFormat format) {
        this.command = command;
        this.format = format;
    }

    Outcome ask(String point, Duration timeout) throws IOException, InterruptedException {
        LinesProcess lines = idleOrNew();
        Deadline deadline = Deadline.after(timeout);
        boolean goesOn = false;
        try {
            if (!lines.ask(point, deadline)) {
                return unanswered(lines.process, deadline);
            }
            Answer answer = format.read(lines.process.output().last(), deadline.secondsUsed());
            if (!answer.understood()) {
                return Failures.of(answer, lines.process);
            }
            boolean waits = waitsOrIsTrusted(lines, deadline);
            if (!waits && !confirmByEnd(lines, deadline)) {
                return Failures.timedOut(lines.process, deadline, "; the program must exit when its input ends");
            }
            if (waits ? lines.hasSurplus() : lines.exceedsPoints()) {
                printsSurplus = true;
                return Failures.of(SURPLUS, lines.process);
            }
            Outcome outcome = Failures.of(answer, lines.process);
            goesOn = waits;
            return outcome;
        } finally {
            if (goesOn) {
                idle.push(lines);
            } else {
                lines.process.end();
            }
        }
    }

    /**
     * Closes the input of the processes, and ends those that do not take the hint.
     *
     * @throws BadInputException if a process turned out to be out of step after its answers were handed on
     */
    void close() {
        idle.forEach(lines -> lines.process.closeInput());
        Deadline deadline = Deadline.after(TIME_TO_FINISH);
        for (LinesProcess lines = idle.poll(); lines != null; lines = idle.poll()) {
            try {
                finish(lines, deadline);
            } catch (InterruptedException _) {
                lines.process.end();
                Thread.currentThread().interrupt();
            }
        }
        if (doubt != null) {
            throw new BadInputException(doubt);
        }
    }

    private void finish(LinesProcess lines, Deadline deadline) throws InterruptedException {
        boolean exited = lines.process.awaitExit(deadline);
        if (trusted) {
            lines.endsOrExceeds(deadline);
            noteSurplus(lines);
        }
        if (exited) {
            lines.process.release();
        } else {
            lines.process.end();
        }
    }

    private boolean waitsOrIsTrusted(LinesProcess lines, Deadline deadline) throws InterruptedException {
        boolean onTrust = trusted && !printsSurplus;
        if (lines.comesToWait(deadline.within(onTrust ? Duration.ZERO : TIME_TO_COME_TO_WAIT))) {
            trusted = false;
            return true;
        }
        return onTrust;
    }

    private boolean confirmByEnd(LinesProcess lines, Deadline deadline) throws InterruptedException {
        boolean staysRunning = lines.isRunning();
        if (!lines.endsOrExceeds(deadline.within(TIME_TO_FINISH))) {
            LOG.warn("Waiting for {} to end, which shows that its line was the answer. Its input is closed.", command);
            if (!lines.endsOrExceeds(deadline)) {
                return false;
            }
        }
        if (!lines.exceedsPoints()) {
            trusted = staysRunning;
            lines.process.awaitExit(Deadline.after(TIME_TO_FINISH));
        }
        return true;
    }

    private Outcome unanswered(ProgramProcess process, Deadline deadline) throws InterruptedException {
        if (process.output().isClosed()) {
            process.awaitExit(Deadline.after(TIME_TO_FINISH));
        } else if (process.exitStatus().isEmpty()) {
            return Failures.timedOut(
                    process, deadline, "; the program must end each answer with a newline and flush it");
        }
        return process.exitStatus().orElse(0) == 0
                ? Failures.of(format.read("", Double.NaN), process)
                : Failures.exited(process);
    }

    private LinesProcess idleOrNew() throws IOException, InterruptedException {
        for (LinesProcess lines = idle.poll(); lines != null; lines = idle.poll()) {
            if (!lines.hasSurplus() && lines.isRunning()) {
                return lines;
            }
            noteSurplus(lines);
            lines.process.end();
        }
        return new LinesProcess(command);
    }

    private void noteSurplus(LinesProcess lines) throws InterruptedException {
        if (lines.exceedsPoints() && doubt == null) {
            printsSurplus = true;
            doubt = "The program printed more lines than it got points, so values of this run may belong to other"
                    + " points. Use neither its result nor its journal.\n" + lines.process.describe();
            LOG.warn("{} is out of step: it printed a line that no point asked for.", command);
        }
    }
}
