package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.engine.Progress;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes {@code HISTORY_FILE}, {@code STATS_FILE} and {@code SOLUTION_FILE}. */
final class ResultFiles {
    private static final Logger LOG = LoggerFactory.getLogger(ResultFiles.class);
    private static final StatsColumns EVERYTHING = new StatsColumns(List.of("SOL", "BBO"));

    private final Optional<Path> history;
    private final Optional<Path> stats;
    private final Optional<Path> solution;
    private final StatsColumns columns;
    private final boolean statsOfAll;
    private final boolean solutionAtEnd;
    private final Set<Path> begun = new HashSet<>();
    private final Set<Path> broken = new HashSet<>();
    /** The line of each point of the front, which with one objective is the best point. */
    private final Map<Evaluation, String> solutionLines = new LinkedHashMap<>();

    ResultFiles(NomadFile file, long seed) {
        String mark = file.flag("ADD_SEED_TO_FILE_NAMES", true) ? Long.toString(seed) : "";
        history = file.find("HISTORY_FILE").map(line -> path(file, line, line.word(), mark));
        solution = file.find("SOLUTION_FILE").map(line -> path(file, line, line.word(), mark));
        stats = file.find("STATS_FILE")
                .map(line -> path(file, line, line.values().get(0), mark));
        columns = new StatsColumns(file.find("STATS_FILE")
                .map(line -> line.afterFirst().split(0).values())
                .filter(words -> !words.isEmpty())
                .orElse(List.of("BBE", "OBJ")));
        statsOfAll = file.flag("DISPLAY_ALL_EVAL", false);
        solutionAtEnd = file.flag("SOLUTION_FILE_FINAL", false);
    }

    void add(StatsColumns.Row row, Progress progress) {
        Evaluation latest = row.evaluation();
        boolean isOnFront = progress.front().contains(latest);
        boolean improves = isOnFront || progress.best().equals(Optional.of(latest));
        history.ifPresent(path -> write(path, EVERYTHING.line(row), !begun.add(path)));
        if (improves || statsOfAll) {
            stats.ifPresent(path -> write(path, columns.line(row), !begun.add(path)));
        }
        if (isOnFront) {
            solutionLines.put(latest, EVERYTHING.line(row));
            solutionLines.keySet().retainAll(new HashSet<>(progress.front()));
            if (!solutionAtEnd) {
                writeSolution();
            }
        }
    }

    void writeSolution() {
        if (!solutionLines.isEmpty() && solution.isPresent()) {
            write(solution.get(), String.join("\n", solutionLines.values()), false);
        }
    }

    /** A file that cannot be written is no reason to end the run. */
    private void write(Path path, String line, boolean append) {
        try {
            Files.writeString(
                    path,
                    line + "\n",
                    StandardOpenOption.CREATE,
                    append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            if (broken.add(path)) {
                LOG.warn("Cannot write {}: {}. The run goes on.", path, TextFiles.reason(e));
            }
        }
    }

    private static Path path(NomadFile file, Line line, String name, String mark) {
        String stem = name.replaceFirst("\\.[^./\\\\]+$", "");
        boolean asItIs = new File(name).isAbsolute() || stem.endsWith(mark);
        String marked = asItIs ? name : stem + "." + mark + name.substring(stem.length());
        Path path = file.resolve(line, marked);
        Path folder = path.getParent();
        if (folder == null || Files.isDirectory(path) || !Files.isWritable(Files.exists(path) ? path : folder)) {
            throw line.refuse("Cannot write " + path + ".");
        }
        return path;
    }
}
