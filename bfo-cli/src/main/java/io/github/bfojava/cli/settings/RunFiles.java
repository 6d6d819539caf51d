package io.github.bfojava.cli.settings;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of {@code [run]} that name files. */
public record RunFiles(
        Optional<Path> parameters,
        Optional<Path> journal,
        Optional<Path> warmStart,
        Optional<Path> report,
        Optional<Path> history,
        Optional<Path> front) {
    public static final List<String> KEYS =
            List.of("parameters", "journal", "warm-start", "report", "history", "front");

    static RunFiles read(Section run) {
        return new RunFiles(
                run.get("parameters", Values::path),
                run.get("journal", Values::path),
                run.get("warm-start", Values::path),
                run.get("report", Values::path),
                run.get("history", Values::path),
                run.get("front", Values::path));
    }

    /** The journal, for a command that cannot do without one. */
    public Path requireJournal() {
        return journal.orElseThrow(() ->
                new BadInputException("A journal must keep the points between commands. Add --journal run.jsonl."));
    }

    /** Whether anything is to be written about the run. */
    public boolean hasOutput() {
        return !outputs().isEmpty();
    }

    private List<Path> outputs() {
        return Stream.of(report, history, front).flatMap(Optional::stream).toList();
    }

    /** Those that no output may replace. */
    public List<Path> inputs() {
        return Stream.of(parameters, journal, warmStart)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Refuses an output that could not be written, or would replace one of these files or of some others. */
    public void checkOutputs(List<Path> others) {
        List<Path> inputs = new ArrayList<>(others);
        inputs.addAll(inputs());
        Outputs.check(outputs(), inputs);
    }
}
