package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One process of a program. Its streams are served by other threads, so that it can never block ours. */
final class ProgramProcess {
    /** How long a process that has exited may leave its output to a filter or another child. */
    private static final Duration TIME_FOR_LATE_OUTPUT = Duration.ofSeconds(5);

    private static final Executor STREAMS = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("bfo-stream-%d")
            .build());

    private static final long FIRST_SURVEY_NANOS = Duration.ofMillis(20).toNanos();
    private static final long SURVEY_PERIOD_NANOS = Duration.ofMillis(500).toNanos();
    private static final Duration TIME_FOR_MESSAGES = Duration.ofSeconds(1);

    private final List<String> words;
    private final Process process;
    private final ProcessTree tree;
    private final Output out;
    private final Output err;
    private final Future<?> readingErrors;
    private CompletableFuture<?> reading = CompletableFuture.completedFuture(null);
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(null);

    /**
     * Starts a process, which must later be ended or released.
     *
     * @param environment yields to the variables that are already set
     * @param lines gets each line of the output
     */
    ProgramProcess(CommandTemplate command, Map<String, String> environment, Consumer<String> lines)
            throws IOException, InterruptedException {
        words = command.words();
        ProcessBuilder builder = new ProcessBuilder(Launch.words(command)).directory(command.folder());
        environment.forEach(builder.environment()::putIfAbsent);
        OutputPipe pipe = OutputPipe.start(builder);
        process = pipe.process();
        tree = new ProcessTree(process.toHandle());
        Shutdown.watch(tree);
        out = new Output(pipe.stream(), lines);
        err = new Output(process.getErrorStream(), _ -> {});
        readingErrors = CompletableFuture.runAsync(() -> err.readUntil(() -> false), STREAMS);
    }

    Output output() {
        return out;
    }

    void send(String line) {
        writing = writing.thenRunAsync(
                () -> {
                    try {
                        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
                        process.getOutputStream().flush();
                    } catch (IOException _) {
                        // The process has ended or closed its input, which shows as a missing answer.
                    }
                },
                STREAMS);
    }

    void closeInput() {
        writing = writing.thenRunAsync(
                () -> {
                    try {
                        process.getOutputStream().close();
                    } catch (IOException _) {
                        // The process has ended.
                    }
                },
                STREAMS);
    }

    /** Whether the process is seen to have read all that was sent, and to wait for more. */
    boolean waitsForInput() {
        return writing.isDone() && InputWait.isSeen(process.toHandle());
    }

    /** Closes the input, and waits for the exit while the output is read. False if the deadline comes first. */
    boolean awaitExit(Deadline deadline) throws InterruptedException {
        closeInput();
        readUntil(() -> false);
        return await(nanos -> process.waitFor(nanos, TimeUnit.NANOSECONDS), deadline);
    }

    /**
     * Waits until there is enough output or it has ended. False if the deadline comes first, or if it stays open for
     * too long after the exit.
     */
    boolean awaitOutput(BooleanSupplier enough, Deadline deadline) throws InterruptedException {
        readUntil(enough);
        return await(nanos -> isDone(reading, nanos) || !process.isAlive(), deadline)
                && await(nanos -> isDone(reading, nanos), deadline.within(TIME_FOR_LATE_OUTPUT));
    }

    /** Empty while the process runs. */
    OptionalInt exitStatus() {
        return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    /** The command, exit status and output, a line each, for a message. */
    String describe() throws InterruptedException {
        OptionalInt status = exitStatus();
        if (status.isPresent()) {
            Deadline deadline = Deadline.after(TIME_FOR_MESSAGES);
            isDone(reading, deadline.nanosLeft());
            isDone(readingErrors, deadline.nanosLeft());
        }
        return "command: " + CommandTemplate.show(words)
                + (status.isPresent() ? "\nexit status: " + status.getAsInt() : "")
                + quote("output", out.tail())
                + (err.tail().isEmpty() ? "" : quote("error output", err.tail()));
    }

    /** Ends the process with all that it started. */
    void end() {
        tree.end();
        release();
    }

    /** Leaves alone whatever a finished process has started, such as a licence server. */
    void release() {
        closeInput();
        readUntil(() -> false);
        Shutdown.forget(tree);
    }

    private void readUntil(BooleanSupplier enough) {
        reading = reading.thenRunAsync(() -> out.readUntil(enough), STREAMS);
    }

    private boolean await(Attempt attempt, Deadline deadline) throws InterruptedException {
        for (long slice = FIRST_SURVEY_NANOS; ; slice = Math.min(2 * slice, SURVEY_PERIOD_NANOS)) {
            long left = deadline.nanosLeft();
            boolean succeeded = attempt.within(Math.min(slice, left));
            Shutdown.check(Duration.ZERO);
            if (succeeded || left == 0) {
                return succeeded;
            }
            tree.survey();
        }
    }

    private static boolean isDone(Future<?> work, long nanos) throws InterruptedException {
        try {
            work.get(nanos, TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException _) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    static String quote(String label, List<String> lines) {
        return "\n" + label + ":"
                + (lines.isEmpty() ? " (none)" : (lines.size() == 1 ? " " : "\n  ") + String.join("\n  ", lines));
    }

    private interface Attempt {
        boolean within(long nanos) throws InterruptedException;
    }
}
