package io.github.bfojava.cli.program;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.folder.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    private final @Nullable Workspace workspace;

    private final transient LinesPool pool;

    /** Evaluations share it, so that closing can wait until interrupted ones have tidied up. */
    private final transient ReadWriteLock inUse = new ReentrantReadWriteLock();

    /** What a serialized copy takes along. Without it, the copy runs in the same folder. */
    private volatile @Nullable ShippedFiles shipped;

    /** A program that runs in its command's folder. */
    public Program(CommandTemplate command, Protocol protocol, AnswerFormat format, Duration timeout) {
        this(command, protocol, format, timeout, null);
    }

    /** With a workspace, each evaluation has a folder of its own. */
    public Program(
            CommandTemplate command,
            Protocol protocol,
            AnswerFormat format,
            Duration timeout,
            @Nullable Workspace workspace) {
        this.command = command;
        this.protocol = protocol;
        this.format = format;
        this.timeout = timeout;
        this.workspace = workspace;
        pool = new LinesPool(command, format);
    }

    /** This program, unless it could not be started with these variables. */
    public Program checkedFor(List<Variable> inputs) {
        String first = command.words().get(0);
        if (workspace == null || !workspace.isTemplate(first)) {
            Launch.check(command);
        } else {
            workspace.checkProgram(first);
        }
        for (Variable input : protocol == Protocol.ARGUMENTS ? inputs : List.<Variable>of()) {
            Launch.checkArguments(input.choices());
            if (!input.dependsOn().isEmpty() && first.contains("{" + input.name() + "}")) {
                throw new BadInputException("'" + input.name() + "' may be inactive, so it cannot name the program.");
            }
        }
        return this;
    }

    /** The names of those variables whose values reach the program. */
    public Set<String> variablesHeard(List<Variable> inputs) {
        List<String> names = inputs.stream().map(Variable::name).toList();
        Set<String> heard = new HashSet<>(protocol == Protocol.ARGUMENTS ? command.placeholders(names) : names);
        workspace()
                .ifPresent(each -> each.templates().values().forEach(template -> heard.addAll(template.variables())));
        return heard;
    }

    /** A warning for each flag that would stand without its value while a variable is inactive. */
    public List<String> strandedFlags(List<Variable> inputs) {
        List<String> words = command.words();
        return inputs.stream()
                .filter(input ->
                        protocol == Protocol.ARGUMENTS && !input.dependsOn().isEmpty())
                .map(input -> words.indexOf("{" + input.name() + "}"))
                .filter(at -> at > 0 && words.get(at - 1).matches("--?\\p{L}[\\w-]*"))
                .map(at -> "While " + words.get(at) + " is inactive it is left out, but " + words.get(at - 1)
                        + " stays. If it is that flag's value, make one argument of them.")
                .toList();
    }

    /** What each evaluation's folder holds, if it has one. */
    public Optional<Workspace> workspace() {
        return Optional.ofNullable(workspace);
    }

    /** Those of its folders that stay. */
    public KeptFolders keptFolders() {
        return workspace().map(Workspace::kept).orElseGet(KeptFolders::none);
    }

    /** How it would be run for a point, for people to read. */
    public String show(Point point) {
        return switch (protocol) {
            case ARGUMENTS -> CommandTemplate.show(command.fill(point));
            case FILE -> command + " FILE, which holds: " + line(point);
            case LINES -> command + ", which reads: " + line(point);
        };
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        return whileInUse(() -> switch (protocol) {
            case ARGUMENTS -> runOnce(command.fill(trial.point()), trial);
            case FILE -> runOnFile(trial);
            case LINES -> pool.ask(line(trial.point()), timeout);
        });
    }

    /** Runs the program once, in its folder, with further arguments. */
    public Outcome evaluate(List<String> arguments) throws InterruptedException {
        List<String> words =
                Stream.concat(command.words().stream(), arguments.stream()).toList();
        return whileInUse(() -> new PointRun(new CommandTemplate(words, command.folder()), format, timeout).inPlace());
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
        try {
            pool.close();
        } finally {
            OutputPipe.deleteSpare();
            keptFolders().close();
        }
    }

    private interface Work {
        Outcome outcome() throws IOException, InterruptedException;
    }

    private Outcome whileInUse(Work work) throws InterruptedException {
        Shutdown.check(Duration.ZERO);
        inUse.readLock().lock();
        try {
            return work.outcome();
        } catch (IOException e) {
            return Failures.notStarted(command, e);
        } finally {
            inUse.readLock().unlock();
        }
    }

    private Outcome runOnFile(Trial trial) throws IOException, InterruptedException {
        Path file;
        try {
            file = Files.createTempFile("bfo-point-", ".txt").toAbsolutePath();
        } catch (IOException e) {
            return Outcome.failed("cannot create a temporary file", e.getMessage() + ": " + TextFiles.reason(e));
        }
        try {
            Files.writeString(file, line(trial.point()) + "\n");
            return runOnce(wordsWith(file), trial);
        } finally {
            // A file that stays behind is no reason to lose the evaluation.
            if (!file.toFile().delete()) {
                file.toFile().deleteOnExit();
            }
        }
    }

    private Outcome runOnce(List<String> words, Trial trial) throws IOException, InterruptedException {
        PointRun run = new PointRun(new CommandTemplate(words, command.folder()), format, timeout);
        return workspace == null ? run.inPlace() : run.inFolder(workspace, trial);
    }

    private List<Outcome> runOnBlock(
            Path input, int size, BlockFiles files, Function<List<String>, List<Outcome>> reader)
            throws IOException, InterruptedException {
        FirstLines printed = new FirstLines();
        SingleRun run = SingleRun.of(
                new CommandTemplate(wordsWith(input), command.folder()), timeout, printed, !files.answersInFile());
        if (run.failure().isPresent()) {
            return Collections.nCopies(size, run.failure().get());
        }
        List<Outcome> outcomes;
        try {
            outcomes = new ArrayList<>(reader.apply(files.answers(input, printed)));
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

    private Object readResolve() {
        return shipped == null
                ? new Program(command, protocol, format, timeout, workspace)
                : new Program(shipped.relocate(command), protocol, format, timeout, workspace).checkedFor(List.of());
    }
}
