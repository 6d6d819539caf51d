package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One process of a program. Its streams are served by other threads, so that it can never block ours. */
final class ProgramProcess {
    private static final Executor STREAMS = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("bfo-stream-%d")
            .build());

    private static final long FIRST_SURVEY_NANOS = Duration.ofMillis(20).toNanos();
    private static final long SURVEY_PERIOD_NANOS = Duration.ofMillis(500).toNanos();
    private static final long LAST_OUTPUT_NANOS = Duration.ofSeconds(2).toNanos();

    private final List<String> words;
    private final Process process;
    private final ProcessTree tree;
    private final Output out;
    private final Output err = new Output(0);

    private ProgramProcess(List<String> words, Process process, int firstLines) {
        out = new Output(firstLines);
        this.words = words;
        this.process = process;
        tree = new ProcessTree(process.toHandle());
    }

    /** Starts a process, which must later be ended or released. The variables yield to those already set. */
    static ProgramProcess start(List<String> words, File folder, Map<String, String> environment) throws IOException {
        return start(words, folder, environment, 0);
    }

    /** Starts a process, of whose output so many of the first lines are kept. */
    static ProgramProcess start(List<String> words, File folder, Map<String, String> environment, int firstLines)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Launch.words(new CommandTemplate(words, folder))).directory(folder);
        environment.forEach(builder.environment()::putIfAbsent);
        ProgramProcess child = new ProgramProcess(words, builder.start(), firstLines);
        Shutdown.watch(child.tree);
        STREAMS.execute(() -> child.out.drain(child.process.getInputStream()));
        STREAMS.execute(() -> child.err.drain(child.process.getErrorStream()));
        return child;
    }

    void send(String line) {
        STREAMS.execute(() -> {
            try {
                process.getOutputStream().write((line + "\n").getBytes(UTF_8));
                process.getOutputStream().flush();
            } catch (IOException e) {
                // The process has ended or closed its input, which shows as a missing answer.
            }
        });
    }

    void closeInput() {
        STREAMS.execute(() -> {
            try {
                process.getOutputStream().close();
            } catch (IOException e) {
                // The process has ended.
            }
        });
    }

    /** Waits for the process to end, and gives its last non-empty line. */
    @Nullable
    String lastLine(Duration timeout) throws InterruptedException, TimeoutException {
        await(nanos -> process.waitFor(nanos, TimeUnit.NANOSECONDS) ? process : null, timeout);
        settle();
        return out.last();
    }

    List<String> firstLines() {
        return out.head();
    }

    /** Waits for the next non-empty line; null if the process ends first. */
    @Nullable
    String nextLine(Duration timeout) throws InterruptedException, TimeoutException {
        String line = await(nanos -> process.isAlive() ? out.take(nanos) : "", timeout);
        if (!line.isEmpty()) {
            return line;
        }
        settle();
        return out.take(0);
    }

    /** Whether there is a line that nobody asked for. */
    boolean hasStrayLine() throws InterruptedException {
        return out.take(0) != null;
    }

    /** Empty while the process runs. */
    OptionalInt exitStatus() {
        return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
    }

    /** The command, exit status and output, a line each, for a message. */
    String describe() {
        OptionalInt status = exitStatus();
        return "command: " + CommandTemplate.show(words)
                + (status.isPresent() ? "\nexit status: " + status.getAsInt() : "")
                + quote("output", out.tail())
                + (err.tail().isEmpty() ? "" : quote("error output", err.tail()));
    }

    /** Ends the process with all that it started. */
    void end() {
        tree.end();
        closeInput();
        release();
    }

    /** Gives the process some time to end by itself. */
    void finish(Duration patience) {
        try {
            lastLine(patience);
            release();
        } catch (TimeoutException e) {
            end();
        } catch (InterruptedException e) {
            end();
            Thread.currentThread().interrupt();
        }
    }

    /** Leaves alone whatever a finished process has started, such as a licence server. */
    void release() {
        Shutdown.forget(tree);
    }

    private <T> T await(Attempt<T> attempt, Duration timeout) throws InterruptedException, TimeoutException {
        long start = System.nanoTime();
        for (long slice = FIRST_SURVEY_NANOS; ; slice = Math.min(2 * slice, SURVEY_PERIOD_NANOS)) {
            long left = timeout.toNanos() - (System.nanoTime() - start);
            T result = attempt.within(Math.max(0, Math.min(slice, left)));
            Shutdown.check(Duration.ZERO);
            if (result != null) {
                return result;
            }
            if (left <= 0) {
                throw new TimeoutException();
            }
            tree.survey();
        }
    }

    private void settle() throws InterruptedException {
        long deadline = System.nanoTime() + LAST_OUTPUT_NANOS;
        out.settle(deadline);
        err.settle(deadline);
    }

    private static String quote(String label, List<String> lines) {
        return "\n" + label + ":"
                + (lines.isEmpty() ? " (none)" : (lines.size() == 1 ? " " : "\n  ") + String.join("\n  ", lines));
    }

    private interface Attempt<T> {
        @Nullable
        T within(long nanos) throws InterruptedException;
    }
}
