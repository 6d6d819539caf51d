package io.github.bfojava.cli.program;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates points by running a program. A serialized copy starts processes of its own. */
public final class Program implements BlackBox, AutoCloseable {
    /** Stands for no timeout. */
    public static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private static final long serialVersionUID = 1L;

    /** A Python script that does not flush its answer would wait for us while we wait for it. */
    private static final Map<String, String> UNBUFFERED = Map.of("PYTHONUNBUFFERED", "1");

    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(3);

    private final CommandTemplate command;
    private final Protocol protocol;
    private final AnswerFormat format;
    private final Duration timeout;

    /** The processes of the lines protocol that wait for a point. There are never more than workers. */
    private final transient Deque<ProgramProcess> idle = new ConcurrentLinkedDeque<>();

    /** Evaluations share it, so that closing can wait until interrupted ones have tidied up. */
    private final transient ReadWriteLock inUse = new ReentrantReadWriteLock();

    /** What a serialized copy takes along. Without it, the copy runs in the same folder. */
    private volatile @Nullable ShippedFiles shipped;

    public Program(CommandTemplate command, Protocol protocol, AnswerFormat format, Duration timeout) {
        this.command = command;
        this.protocol = protocol;
        this.format = format;
        this.timeout = timeout;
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
                case LINES -> ask(line(trial.point()));
            };
        } catch (IOException e) {
            return Failures.notStarted(command, e);
        } finally {
            inUse.readLock().unlock();
        }
    }

    /**
     * Runs the program once on a file with a line for each trial. It answers with a line for each, before any other.
     *
     * @param reader gives the outcome of a trial's line, which is empty if there was none
     */
    public List<Outcome> evaluateBlock(List<Trial> trials, BlockFiles files, BiFunction<Trial, String, Outcome> reader)
            throws InterruptedException {
        Shutdown.check(Duration.ZERO);
        inUse.readLock().lock();
        try {
            List<String> lines =
                    trials.stream().map(trial -> line(trial.point())).toList();
            return new BlockRun(command, timeout, files).run(lines, (k, answer) -> reader.apply(trials.get(k), answer));
        } catch (IOException e) {
            return Collections.nCopies(trials.size(), Failures.notStarted(command, e));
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
        if (Uninterruptibles.tryLockUninterruptibly(inUse.writeLock(), TIME_TO_FINISH)) {
            inUse.writeLock().unlock();
        }
        idle.forEach(ProgramProcess::closeInput);
        long deadline = System.nanoTime() + TIME_TO_FINISH.toNanos();
        for (ProgramProcess child = idle.poll(); child != null; child = idle.poll()) {
            child.finish(Duration.ofNanos(deadline - System.nanoTime()));
        }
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
            List<String> words = new ArrayList<>(command.words());
            words.add(file.toString());
            return runOnce(words);
        } finally {
            // A file that stays behind is no reason to lose the evaluation.
            if (!file.toFile().delete()) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private Outcome runOnce(List<String> words) throws IOException, InterruptedException {
        ProgramProcess child = ProgramProcess.start(words, command.folder(), Map.of());
        try {
            child.closeInput();
            Outcome outcome = judge(child, child.lastLine(timeout)).outcome();
            child.release();
            return outcome;
        } catch (TimeoutException e) {
            return Failures.timedOut(child, timeout, "");
        } catch (InterruptedException e) {
            child.end();
            throw e;
        }
    }

    private Outcome ask(String line) throws IOException, InterruptedException {
        ProgramProcess child = idleOrNew();
        try {
            Answer answer;
            if (child.hasStrayLine()) {
                answer = Answer.unusable("more than one line for a point", child.describe());
            } else {
                child.send(line);
                answer = judge(child, child.nextLine(timeout));
            }
            // After anything else, we could not tell to which point a later line belongs.
            if (answer.understood()) {
                idle.push(child);
            } else {
                child.end();
            }
            return answer.outcome();
        } catch (TimeoutException e) {
            return Failures.timedOut(child, timeout, "; the program must end each answer with a newline and flush it");
        } catch (InterruptedException e) {
            child.end();
            throw e;
        }
    }

    private ProgramProcess idleOrNew() throws IOException {
        for (ProgramProcess child = idle.poll(); child != null; child = idle.poll()) {
            if (child.exitStatus().isEmpty()) {
                return child;
            }
            child.end();
        }
        return ProgramProcess.start(command.words(), command.folder(), UNBUFFERED);
    }

    private Answer judge(ProgramProcess child, @Nullable String line) throws InterruptedException {
        Answer answer = format.read(line);
        int status = child.exitStatus().orElse(0);
        // A line that was answered stands, whatever becomes of its process afterwards.
        if (status != 0 && !(protocol == Protocol.LINES && answer.understood())) {
            answer = Answer.unusable("exit status " + status, "");
        }
        if (!answer.understood()) {
            Failures.ruleOutCtrlC(status);
        }
        return new Answer(Failures.described(answer.outcome(), child), answer.understood());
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
