package io.github.bfojava.engine.run.journal;

import com.google.common.primitives.Doubles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a problem, with the journal that keeps it if there is one. Whatever writes throws {@link
 * UncheckedIOException} if the disk fails.
 */
public final class Ledger implements AutoCloseable {
    /** The bytes that {@link #prepare} asks for. A disk that was too full for one line has less. */
    private static final long LEAST_ROOM = 1 << 10;

    private static final long MOST_ROOM = 1 << 24;

    private final Contents contents;
    private final @Nullable JournalFile file;

    /** The header of a new stage is written with its first line, so that a run that adds nothing changes nothing. */
    private boolean headerIsDue;

    private boolean hasRoom;
    private volatile @Nullable UncheckedIOException failure;

    private Ledger(Header header, @Nullable JournalFile file) {
        this.file = file;
        Optional<Contents> read = file == null ? Optional.empty() : file.read(header);
        contents = read.orElseGet(() -> new Contents(header));
        // An outcome is told to a multilevel run without its levels.
        Header next = Header.of(header.problem(), contents.header().multilevel());
        if (read.isEmpty() || !contents.header().saysTheSameAs(next)) {
            contents.beginStage(next);
            headerIsDue = true;
        }
        assess("", header.problem());
    }

    /**
     * Opens the ledger of a problem.
     *
     * @param patience how long to wait for another process that has the journal
     * @throws BadInputException if the journal is damaged, in use or of another problem
     */
    public static Ledger open(Header header, Optional<Path> journal, Duration patience) {
        JournalFile file = journal.map(path -> JournalFile.lock(path, patience)).orElse(null);
        try {
            return new Ledger(header, file);
        } catch (RuntimeException e) {
            if (file != null) {
                file.close();
            }
            throw e;
        }
    }

    public Contents contents() {
        return contents;
    }

    /** Why an evaluation could not be saved, if one could not. */
    public Optional<UncheckedIOException> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * Has the problem of a function assess what is known of it. What a new goal changes is written at once, since a
     * reader of the journal has no goal.
     */
    public void assess(String function, Problem problem) {
        List<Entry> before = contents.all();
        contents.assess(function, problem);
        List<Entry> after = contents.all();
        int[] changed = IntStream.range(0, after.size())
                .filter(k -> !derived(before.get(k)).equals(derived(after.get(k))))
                .toArray();
        if (changed.length > 0) {
            beginStage();
            writeOrRefuse(IntStream.of(changed)
                    .mapToObj(k -> Lines.ofRevision(k, after.get(k).outcome())));
        }
    }

    /** Adds those of a user's evaluations that are new, for a solver to start from. */
    public void warmStart(List<Entry> given) {
        if (given.isEmpty()) {
            return;
        }
        Set<Object> known = contents.all().stream().map(Ledger::identity).collect(Collectors.toSet());
        List<Entry> fresh =
                given.stream().filter(entry -> !known.contains(identity(entry))).toList();
        if (fresh.isEmpty()) {
            return;
        }
        if (contents.hasBegun()) {
            beginStage();
        }
        fresh.forEach(contents::add);
        writeOrRefuse(fresh.stream().map(Lines::of));
    }

    /** Makes all that is known the starting knowledge of the next solver. */
    public void beginStage() {
        contents.beginStage(contents.header());
        headerIsDue = true;
    }

    /** Makes sure, before anything is paid for, that the disk has room for the lines of so many workers. */
    public void prepare(int workers) {
        if (file != null && !hasRoom) {
            long line = contents.stage().stream()
                    .reduce((_, b) -> b)
                    .map(last -> Lines.of(last).length)
                    .orElse(0);
            file.tryRoom(Math.min(
                    MOST_ROOM, workers * Math.max(line, Lines.of(contents.header()).length) + LEAST_ROOM));
            write(Stream.empty());
            hasRoom = true;
        }
    }

    /** Saves an evaluation that the run itself keeps. If that fails the run must still get it, so nothing is thrown. */
    public void save(Entry entry) {
        try {
            if (file != null) {
                write(Stream.of(Lines.of(entry)));
            }
        } catch (UncheckedIOException e) {
            failure = e;
        }
    }

    /** Saves an evaluation, and holds it for the replay. */
    public void add(Entry entry) {
        write(Stream.of(entry).map(Lines::of));
        contents.add(entry);
    }

    public void addAll(List<Question> questions) {
        if (!questions.isEmpty()) {
            write(questions.stream().map(Lines::of));
            questions.forEach(contents::add);
        }
    }

    /** Saves a nested run's result so far, unless a replay has only found it again. The last must stand last. */
    public void addAnswer(Evaluation answer, boolean last) {
        List<Evaluation> answers = contents.answers();
        int index = answers.lastIndexOf(answer);
        if (index < 0 || (last && index < answers.size() - 1)) {
            write(Stream.of(answer).map(Lines::ofAnswer));
            contents.addAnswer(answer);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    private synchronized void write(Stream<byte[]> lines) {
        if (file == null) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (headerIsDue) {
            bytes.writeBytes(Lines.of(contents.header()));
        }
        lines.forEach(bytes::writeBytes);
        file.append(bytes.toByteArray());
        headerIsDue = false;
    }

    /** Before a run has begun, it has no result to end with. */
    private void writeOrRefuse(Stream<byte[]> lines) {
        try {
            write(lines);
        } catch (UncheckedIOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** What a goal decides. */
    private static Object derived(Entry entry) {
        Outcome outcome = entry.outcome();
        return outcome.outputs().isEmpty() ? "" : outcome + Arrays.toString(outcome.residuals());
    }

    private static Object identity(Entry entry) {
        return List.of(entry.point(), Doubles.asList(entry.outcome().objectives()));
    }
}
