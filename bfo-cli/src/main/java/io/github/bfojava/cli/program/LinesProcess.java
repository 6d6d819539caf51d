package io.github.bfojava.cli.program;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A process of the protocol {@code lines}, and the count that tells whether it is in step: one line for each point. */
final class LinesProcess {
    /** A Python script that does not flush its answer would wait for us while we wait for it. */
    private static final Map<String, String> UNBUFFERED = Map.of("PYTHONUNBUFFERED", "1");

    private static final long FIRST_PAUSE_NANOS = 10_000;
    private static final long LONGEST_PAUSE_NANOS = 10_000_000;

    final ProgramProcess process;
    private final Output output;
    private long points;

    LinesProcess(CommandTemplate command) throws IOException, InterruptedException {
        process = new ProgramProcess(command, UNBUFFERED, _ -> {});
        output = process.output();
    }

    /** Sends a point, and tells whether a line comes for it in time. */
    boolean ask(String point, Deadline deadline) throws InterruptedException {
        long asked = ++points;
        process.send(point);
        return process.awaitOutput(() -> output.count() >= asked, deadline) && output.count() >= asked;
    }

    /** Whether it has printed more lines than it got points. No other thread may be reading. */
    boolean hasSurplus() {
        output.readUntil(() -> exceedsPoints() || output.isDry());
        return exceedsPoints();
    }

    /** Whether it is seen to wait for its next point, before the deadline and before it ends or prints too much. */
    boolean comesToWait(Deadline deadline) throws InterruptedException {
        for (long pause = FIRST_PAUSE_NANOS; !process.waitsForInput(); ) {
            if (!InputWait.IS_VISIBLE || deadline.hasPassed() || !isRunning() || hasSurplus()) {
                return false;
            }
            LockSupport.parkNanos(pause);
            Shutdown.check(Duration.ZERO);
            pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
        }
        return true;
    }

    /** Closes the input, and tells whether it then ends or prints too much in time. */
    boolean endsOrExceeds(Deadline deadline) throws InterruptedException {
        process.closeInput();
        return process.awaitOutput(this::exceedsPoints, deadline) || !isRunning();
    }

    boolean isRunning() {
        return process.exitStatus().isEmpty();
    }

    /** As {@link #hasSurplus}, of what has been read. */
    boolean exceedsPoints() {
        return output.exceeds(points);
    }
}
