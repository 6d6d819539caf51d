package io.github.bfojava.cli.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the folders of evaluations, and removes those that are not to stay. One that stays is named by the evaluation's
 * number and a mark of its point. Only such names are ever deleted, and only in the root that this class has made.
 */
public final class KeptFolders implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(KeptFolders.class);
    private static final long serialVersionUID = 1L;
    private static final String BESIDE_JOURNAL = ".folders";
    private static final String WITHOUT_JOURNAL = "bfo-folders-";
    private static final String RUNNING = "bfo-running-";
    private static final Pattern KEPT = Pattern.compile("\\d{4,}-\\p{XDigit}{10}");

    private final Keep keep;
    private final File home;
    private final Verdict verdict;

    /** So many of a point's first variables make its mark. */
    private final int marked;

    /** Nothing is kept until a command opens it. */
    private volatile @Nullable File root;

    private volatile boolean madeRoot;

    /** Tells whether an evaluation has failed, which may depend on what the study makes of its outputs. */
    @FunctionalInterface
    public interface Verdict extends Serializable {
        /** Whether it has failed. */
        boolean failed(Point point, Outcome outcome);
    }

    /** Without a journal, the folders are kept in a new one under {@code home}. */
    public KeptFolders(Keep keep, File home, Verdict verdict) {
        this(keep, home, verdict, Integer.MAX_VALUE);
    }

    private KeptFolders(Keep keep, File home, Verdict verdict, int marked) {
        this.marked = marked;
        this.keep = keep;
        this.home = home;
        this.verdict = verdict;
    }

    /** Keeps no folder. */
    public static KeptFolders none() {
        return new KeptFolders(Keep.NONE, new File(""), (_, _) -> false);
    }

    /** Folders whose mark is that of the parameters in tuning, which are so many of a run's first variables. */
    public KeptFolders byParameters(int count) {
        return new KeptFolders(keep, home, verdict, count);
    }

    /** Whether a folder holds evaluations, and so is no part of a study. */
    public static boolean isOurs(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return name.endsWith(BESIDE_JOURNAL) || name.startsWith(WITHOUT_JOURNAL) || name.startsWith(RUNNING);
    }

    /** Which folders stay. */
    public Keep keep() {
        return keep;
    }

    /** Makes the root, if anything is to be kept. A journal has the same one in each of its runs. */
    public void open(Optional<Path> journal) {
        if (keep == Keep.NONE) {
            return;
        }
        Path path = journal.map(file -> Path.of(file + BESIDE_JOURNAL)).orElse(null);
        try {
            madeRoot = path == null || !Files.isDirectory(path);
            root = (path == null ? newRoot() : madeRoot ? Files.createDirectory(path) : path)
                    .toAbsolutePath()
                    .normalize()
                    .toFile();
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot make a folder to keep evaluations in, at " + (path == null ? home : path) + ": "
                            + TextFiles.reason(e) + ".",
                    e);
        }
    }

    /** Removes a root that was made in vain, or says where it is. */
    public void close() {
        root().filter(path -> !(madeRoot && path.toFile().delete()) && keep != Keep.BEST)
                .ifPresent(path -> LOG.warn(
                        "The folders of {} evaluations are in {}.", keep == Keep.ALL ? "all" : "failed", path));
    }

    /** An empty folder for one evaluation, which must later be settled. */
    public Path create() throws IOException {
        Optional<Path> parent = root();
        return (parent.isPresent()
                        ? Files.createTempDirectory(parent.get(), RUNNING)
                        : Files.createTempDirectory(RUNNING))
                .toAbsolutePath();
    }

    /**
     * Keeps a folder under its name, or removes it. Whether it is the best shows only later.
     *
     * @param outcome null if the evaluation was broken off
     */
    public void settle(Path folder, Trial trial, @Nullable Outcome outcome) {
        Optional<Path> target = path(trial.number(), trial.point());
        if (target.isPresent() && outcome != null && (keep != Keep.FAILED || verdict.failed(trial.point(), outcome))) {
            FileTrees.delete(target.get());
            if (folder.toFile().renameTo(target.get().toFile())) {
                return;
            }
        }
        FileTrees.delete(folder);
    }

    /** The folder of an evaluation, or of another one at its point. */
    public Optional<Path> of(Evaluation evaluation) {
        String mark = mark(evaluation.point());
        return path(evaluation.number(), evaluation.point())
                .filter(Files::isDirectory)
                .or(() -> all().filter(path -> path.toString().endsWith(mark)).findFirst());
    }

    /** Says that an evaluation will not be the best. */
    public void beaten(Evaluation evaluation) {
        if (keep == Keep.BEST) {
            path(evaluation.number(), evaluation.point()).ifPresent(FileTrees::delete);
        }
    }

    /** Says which evaluations are the best of all. */
    public void won(List<Evaluation> best) {
        if (keep == Keep.BEST) {
            Set<Path> staying = best.stream().flatMap(each -> of(each).stream()).collect(Collectors.toSet());
            all().filter(path -> !staying.contains(path)).forEach(FileTrees::delete);
        }
    }

    /** Says which parameters are the best of a tuning. All their runs stay. */
    public void won(Point parameters) {
        if (keep == Keep.BEST) {
            all().filter(path -> !path.toString().endsWith(mark(parameters))).forEach(FileTrees::delete);
            root().ifPresent(path -> LOG.warn("The folders of the best parameters' runs are in {}.", path));
        }
    }

    /** Empty on a machine of a cluster that does not share it. */
    private Optional<Path> root() {
        return Optional.ofNullable(root).filter(File::isDirectory).map(File::toPath);
    }

    private Optional<Path> path(long number, Point point) {
        return root().map(path -> path.resolve(String.format(Locale.ROOT, "%04d-%s", number, mark(point))));
    }

    private Stream<Path> all() {
        return root().map(path -> path.toFile().listFiles()).stream()
                .flatMap(Arrays::stream)
                .filter(file -> KEPT.matcher(file.getName()).matches())
                .map(File::toPath)
                .sorted();
    }

    private Path newRoot() throws IOException {
        for (int number = 1; ; number++) {
            try {
                return Files.createDirectory(new File(home, WITHOUT_JOURNAL + number).toPath());
            } catch (FileAlreadyExistsException _) {
                // It is another run's.
            }
        }
    }

    /** The same for any order of the variables, which in a multilevel study differs between program and result. */
    private String mark(Point point) {
        String values = IntStream.range(0, Math.min(marked, point.size()))
                .filter(point::isActive)
                .mapToObj(i -> point.variables().get(i).name() + "=" + point.text(i))
                .sorted()
                .collect(Collectors.joining("\n"));
        return Hashing.sha256().hashString(values, UTF_8).toString().substring(0, 10);
    }
}
