package io.github.bfojava.engine;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.journal.Contents;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Header;
import io.github.bfojava.engine.journal.JournalFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a journal held when it was read. {@link Optimizer.Builder#journal} writes one. */
public final class Journal {
    private final Header header;
    private final List<Evaluation> evaluations;
    private final List<Evaluation> answers;
    private final List<Entry> paid;

    private Journal(Header header, List<Evaluation> evaluations, List<Evaluation> answers, List<Entry> paid) {
        this.paid = paid;
        this.answers = answers;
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
            long number = entry.isPaid() ? ++paid : 0;
            if (entry.function().isEmpty()) {
                evaluations.add(Evaluation.of(number, point, entry.outcome()));
            }
        }
        List<Evaluation> given = contents.answers();
        int standing = Iterables.indexOf(
                Lists.reverse(given), answer -> answer.outcome().isFailure());
        List<Evaluation> answers = given.stream()
                .skip(standing < 0 ? 0 : given.size() - standing)
                .flatMap(answer -> header.adopt(answer.point()).stream()
                        .map(point -> Evaluation.of(answer.number(), point, answer.outcome())))
                .toList();
        return new Journal(
                header,
                List.copyOf(evaluations),
                answers,
                entries.stream().filter(Entry::isPaid).toList());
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

    /**
     * The evaluations of the problem's own function in order, numbered from 1. Those that the user gave, as in a warm
     * start, have the number 0.
     */
    public List<Evaluation> evaluations() {
        return evaluations;
    }

    /** The number of evaluations that were paid for, of any function. */
    public long count() {
        return paid.size();
    }

    /** How many of those failed or timed out. */
    public long failures() {
        return paid.stream().filter(entry -> entry.outcome().isFailure()).count();
    }

    /** The last of the {@link #answers}, or else the best feasible evaluation, or else the one of least violation. */
    public Optional<Evaluation> best() {
        if (header.hasMethod()) {
            return answers.isEmpty() ? Optional.empty() : Optional.of(answers.get(answers.size() - 1));
        }
        return evaluations.stream()
                .filter(each -> each.outcome().status() == Outcome.Status.SUCCEEDED)
                .min(Comparator.<Evaluation>comparingDouble(
                                each -> each.outcome().violation())
                        .thenComparingDouble(
                                each -> sense().sign() * each.outcome().value()));
    }

    /** Whether this is the journal of a {@link Method}, whose result is not its best evaluation. */
    public boolean hasMethod() {
        return header.hasMethod();
    }

    /**
     * For a {@link Method} of several runs, such as a multilevel solve, each result that it had on its way, numbered
     * with the evaluations until then. The last one is its result, which need not be the best evaluation.
     */
    public List<Evaluation> answers() {
        return answers;
    }
}
