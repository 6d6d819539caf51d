package io.github.bfojava.cli.program;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.program.SingleRun.Reads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates points by running a program. A serialized copy starts processes of its own.
 *
 * <p>Under every protocol, a value is always its point's own answer: it is handed on only when the program can print no
 * more for that point, and if the lines could be paired with the points in another way, the evaluation fails.
 */
public final class Program implements BlackBox, AutoCloseable {
    /** Stands for no timeout. */
    public static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private static final long serialVersionUID = 1L;

    private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(3);

    private final CommandTemplate command;
    private final Protocol protocol;
    private final AnswerFormat format;
    private final Duration timeout;

    private final transient LinesPool pool;

    /** Evaluations share it, so that closing can wait until interrupted ones have tidied up. */
    private final transient ReadWriteLock inUse = new ReentrantReadWriteLock();

    /** What a serialized copy takes along. Without it, the copy runs in the same folder. */
    private volatile @Nullable ShippedFiles shipped;

    public Program(CommandTemplate command, Protocol protocol, AnswerFormat format, Duration timeout) {
        this.command = command;
        this.protocol = protocol;
        this.format = format;
        this.timeout = timeout;
        pool = new LinesPool(command, format);
    }

    public Protocol protocol() {
        return protocol;
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        Shutdown.check(Duration.ZERO);
        inUse.readLock().lock();
        try {
            return switch (protocol) {
                case ARGUMENTS -> runOnce(command.fill(byName(trial.point())));
                case FILE -> runOnFile(line(trial.point()));
                case LINES -> pool.ask(line(trial.point()), timeout);
            };
        } catch (IOException e) {
            return Failures.notStarted(command, e);
        } finally {
            inUse.readLock().unlock();
        }
    }

    /**
     * Runs the program once on a file with a line for each point.
     *
     * @param reader gives each point's outcome from the lines of the answer, which include the empty ones
     */
    public List<Outcome> evaluateBlock(
            List<String> points, BlockFiles files, Function<List<String>, List<Outcome>> reader)
            throws InterruptedException {
        Shutdown.check(Duration.ZERO);
        inUse.readLock().lock();
        try {
            Path input = files.create(points);
            try {
                return runOnBlock(input, points.size(), files, reader);
            } finally {
                files.delete(input);
            }
        } catch (IOException e) {
            return Collections.nCopies(points.size(), Failures.notStarted(command, e));
        } finally {
            inUse.readLock().unlock();
        }
    }

    /** The command, with its folder. */
    public CommandTemplate command() {
        return command;
    }

    /** Makes every serialized copy run among its own copies of these files. */
    public void shipWith(ShippedFiles shipped) {
        this.shipped = shipped;
    }

    /** Closes the input of the processes that still run, and ends those that do not take the hint. */
    @Override
    public void close() {
        if (Uninterruptibles.tryLockUninterruptibly(inUse.writeLock(), TIME_TO_TIDY_UP)) {
            inUse.writeLock().unlock();
        }
        pool.close();
    }

    private Outcome runOnFile(String line) throws IOException, InterruptedException {
        Path file;
        try {
            file = Files.createTempFile("bfo-point-", ".txt").toAbsolutePath();
        } catch (IOException e) {
            return Outcome.failed("cannot create a temporary file", e.getMessage() + ": " + TextFiles.reason(e));
        }
        try {
            Files.writeString(file, line + "\n");
            return runOnce(wordsWith(file));
        } finally {
            // A file that stays behind is no reason to lose the evaluation.
            if (!file.toFile().delete()) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private Outcome runOnce(List<String> words) throws IOException, InterruptedException {
        Reads reads = format.equals(AnswerFormat.IGNORED) ? Reads.NO_OUTPUT : Reads.LAST_LINE;
        SingleRun run = SingleRun.of(words, command.folder(), timeout, reads);
        return run.failure().isPresent()
                ? run.failure().get()
                : Failures.of(format.read(run.process().output().last()), run.process());
    }

    private List<Outcome> runOnBlock(
            Path input, int size, BlockFiles files, Function<List<String>, List<Outcome>> reader)
            throws IOException, InterruptedException {
        SingleRun run = SingleRun.of(
                wordsWith(input),
                command.folder(),
                timeout,
                files.answersInFile() ? Reads.NO_OUTPUT : Reads.FIRST_LINES);
        if (run.failure().isPresent()) {
            return Collections.nCopies(size, run.failure().get());
        }
        List<Outcome> outcomes;
        try {
            outcomes = new ArrayList<>(
                    reader.apply(files.answers(input, run.process().output())));
        } catch (BadInputException e) {
            Outcome unread = Outcome.failed("no answer", String.valueOf(e.getMessage()));
            return Collections.nCopies(size, Failures.described(unread, run.process()));
        }
        for (int k = 0; k < size; k++) {
            outcomes.set(k, Failures.described(outcomes.get(k), run.process()));
        }
        return outcomes;
    }

    private List<String> wordsWith(Path file) {
        return Stream.concat(command.words().stream(), Stream.of(file.toString()))
                .toList();
    }

    private static String line(Point point) {
        return IntStream.range(0, point.size()).mapToObj(point::text).collect(Collectors.joining(" "));
    }

    private static Map<String, String> byName(Point point) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < point.size(); i++) {
            values.put(point.variables().get(i).name(), point.text(i));
        }
        return values;
    }

    private Object readResolve() {
        CommandTemplate here = command;
        if (shipped != null) {
            here = shipped.relocate(command);
            Launch.check(here);
        }
        return new Program(here, protocol, format, timeout);
    }
}
