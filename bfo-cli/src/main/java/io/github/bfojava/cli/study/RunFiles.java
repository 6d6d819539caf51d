package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The keys of {@code [run]} that name files. */
public record RunFiles(Optional<Path> journal) {
    static final List<String> KEYS = List.of("journal");

    static RunFiles read(Section run) {
        return new RunFiles(run.get("journal", Values::path));
    }

    /** The journal, for a command that cannot do without one. */
    public Path requireJournal() {
        return journal.orElseThrow(() ->
                new BadInputException("A journal must keep the points between commands. Add --journal run.jsonl."));
    }
}
