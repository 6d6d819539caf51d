package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A process that has run from its start to its end.
 *
 * @param failure present unless the process ended well, and all of its output is in
 */
record SingleRun(ProgramProcess process, Optional<Outcome> failure) {
    /**
     * Runs a command as it stands.
     *
     * @param lines gets each line of the output
     * @param needsOutput false if the output may stay open after the exit
     */
    static SingleRun of(CommandTemplate command, Duration timeout, Consumer<String> lines, boolean needsOutput)
            throws IOException, InterruptedException {
        ProgramProcess process = new ProgramProcess(command, Map.of(), lines);
        try {
            return new SingleRun(process, await(process, Deadline.after(timeout), needsOutput));
        } catch (InterruptedException e) {
            process.end();
            throw e;
        } finally {
            process.release();
        }
    }

    private static Optional<Outcome> await(ProgramProcess process, Deadline deadline, boolean needsOutput)
            throws InterruptedException {
        if (!process.awaitExit(deadline)) {
            return Optional.of(Failures.timedOut(process, deadline, ""));
        }
        if (process.exitStatus().orElse(0) != 0) {
            return Optional.of(Failures.exited(process));
        }
        return !needsOutput || process.awaitOutput(() -> false, deadline)
                ? Optional.empty()
                : Optional.of(Failures.outputLeftOpen(process));
    }
}
