package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.journal.Contents;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Header;
import io.github.bfojava.engine.journal.JournalFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a journal held when it was read. {@link Optimizer.Builder#journal} writes one. */
public final class Journal {
    private final Header header;
    private final List<Evaluation> evaluations;

    private Journal(Header header, List<Evaluation> evaluations) {
        this.header = header;
        this.evaluations = evaluations;
    }

    /**
     * Reads a journal, which may be in use by a run.
     *
     * @throws BadInputException if the file is missing, damaged or no journal
     */
    public static Journal read(Path file) {
        Contents contents = JournalFile.peek(file);
        List<Entry> entries = contents.all();
        Header header = contents.header().withChoicesOf(entries);
        List<Evaluation> evaluations = new ArrayList<>();
        long paid = 0;
        for (Entry entry : entries) {
            Point point = header.adopt(entry.point()).orElseThrow();
            evaluations.add(Evaluation.of(entry.isPaid() ? ++paid : 0, point, entry.outcome()));
        }
        return new Journal(header, List.copyOf(evaluations));
    }

    /** The name of the problem; may be empty. */
    public String name() {
        return header.name();
    }

    /** Whether the value was minimized or maximized. */
    public Sense sense() {
        return header.sense();
    }

    /** The number of constraint values in each outcome. */
    public int constraints() {
        return header.constraints();
    }

    /** The variables as the latest run had them, with any choices that only earlier runs had. */
    public List<Variable> variables() {
        return header.variables();
    }

    /** The evaluations in order, numbered from 1. Those that the user gave, as in a warm start, have the number 0. */
    public List<Evaluation> evaluations() {
        return evaluations;
    }
}
