package io.github.bfojava.examples.reproduce.lab;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The figures of the jobs that have ended, so that an interrupted experiment goes on where it was. After its header the
 * file has a line for each job, with tabs between its name, its CPU seconds, its names and numbers, and a full stop.
 */
final class Notes {
    private static final String HEADER = "Notes of a reproduction, version 2";
    private static final String END = ".";

    private final Optional<Path> file;
    private final Map<String, Entry> entries = new HashMap<>();

    /** What a job found, and the CPU time that it took. */
    record Entry(Figures figures, double seconds) {}

    /** Without a file, nothing outlasts the process. */
    Notes(Optional<Path> file) {
        this.file = file;
        file.filter(Files::exists).ifPresent(this::read);
    }

    synchronized Optional<Entry> find(String job) {
        return Optional.ofNullable(entries.get(job));
    }

    /** Where a job may keep a journal of its own until it ends. */
    Optional<Path> journalOf(String job) {
        // A job's name may be too long for a file.
        String tag = Integer.toHexString(job.hashCode());
        return file.map(notes -> notes.resolveSibling(notes.getFileName() + "." + tag + ".jsonl"));
    }

    synchronized void add(String job, Entry entry) {
        entries.put(job, entry);
        if (file.isEmpty()) {
            return;
        }
        // The line break comes first, since a crash may have torn the last line.
        StringJoiner line = new StringJoiner("\t", Files.exists(file.get()) ? "\n" : HEADER + "\n", "\t" + END);
        line.add(job).add(Double.toString(entry.seconds()));
        entry.figures().all().forEach((name, value) -> line.add(name).add(value.toString()));
        try {
            Files.writeString(file.get(), line.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            Files.deleteIfExists(journalOf(job).orElseThrow());
        } catch (IOException e) {
            throw new BadInputException(file.get() + ": cannot write it: " + TextFiles.reason(e) + ".", e);
        }
    }

    private void read(Path notes) {
        List<String> lines;
        try {
            // A torn line may end within a character, which only this way of decoding allows.
            lines = new String(Files.readAllBytes(notes), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(notes + ": cannot read it: " + TextFiles.reason(e) + ".", e);
        }
        if (lines.isEmpty() || !lines.getFirst().equals(HEADER)) {
            throw new BadInputException(
                    notes + ": its first line is not '" + HEADER + "'. Move it away to start anew.");
        }
        for (int k = 1; k < lines.size(); k++) {
            List<String> cells = Splitter.on('\t').splitToList(lines.get(k));
            try {
                if (cells.size() > 2 && cells.getLast().equals(END)) {
                    entries.put(cells.getFirst(), entry(cells));
                }
            } catch (NumberFormatException e) {
                throw new BadInputException(notes + ", line " + (k + 1) + ": it is damaged. Delete that line.", e);
            }
        }
    }

    private static Entry entry(List<String> cells) {
        Figures figures = new Figures();
        for (int k = 2; k + 1 < cells.size(); k += 2) {
            figures.put(cells.get(k), Double.parseDouble(cells.get(k + 1)));
        }
        return new Entry(figures, Double.parseDouble(cells.get(1)));
    }
}
