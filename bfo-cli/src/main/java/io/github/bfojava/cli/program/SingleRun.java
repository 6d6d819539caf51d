package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A process that has run from its start to its end.
 *
 * @param failure present unless the process ended well, and all of its output is in
 */
record SingleRun(ProgramProcess process, Optional<Outcome> failure) {
    /** What a run's answer is read from. */
    enum Reads {
        NO_OUTPUT,
        LAST_LINE,
        FIRST_LINES
    }

    private static final int FIRST_LINES_CHARACTERS = 4 << 20;

    static SingleRun of(List<String> words, File folder, Duration timeout, Reads reads)
            throws IOException, InterruptedException {
        ProgramProcess process =
                new ProgramProcess(words, folder, Map.of(), reads == Reads.FIRST_LINES ? FIRST_LINES_CHARACTERS : 0);
        try {
            return new SingleRun(process, await(process, Deadline.after(timeout), reads));
        } catch (InterruptedException e) {
            process.end();
            throw e;
        } finally {
            process.release();
        }
    }

    private static Optional<Outcome> await(ProgramProcess process, Deadline deadline, Reads reads)
            throws InterruptedException {
        if (!process.awaitExit(deadline)) {
            return Optional.of(Failures.timedOut(process, deadline, ""));
        }
        if (process.exitStatus().orElse(0) != 0) {
            return Optional.of(Failures.exited(process));
        }
        return reads == Reads.NO_OUTPUT || process.awaitOutput(() -> false, deadline)
                ? Optional.empty()
                : Optional.of(Failures.outputLeftOpen(process));
    }
}
