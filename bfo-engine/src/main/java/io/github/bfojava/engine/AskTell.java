package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.Session;
import io.github.bfojava.engine.run.dispatch.AskTellDispatcher;
import io.github.bfojava.engine.run.dispatch.Outcomes;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.run.journal.Question;
import io.github.bfojava.engine.space.Space;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run in which the user evaluates: ask for points, and tell their outcomes in any order and at any time. The
 * problem's own function is never called. With a journal, the run can be closed and taken up again, by another process
 * too. Its methods may be called from several threads, and throw {@link UncheckedIOException} if the journal cannot be
 * written.
 */
public final class AskTell implements AutoCloseable {
    private final Session session;
    private final Ledger ledger;
    private final Contents contents;
    private final Space space;
    private final Findings findings;

    /** What the findings have yet to see. Many callers never ask for them. */
    private final List<Entry> unseen;

    private @Nullable AskTellDispatcher run;
    private boolean closed;

    AskTell(Session session) {
        this.session = session;
        ledger = session.ledger();
        contents = ledger.contents();
        space = new Space(session.problem());
        findings = new Findings(session.problem().senses());
        unseen = new ArrayList<>(contents.all());
    }

    /** A new point; empty if the run has ended, or must first hear of those that are outstanding. */
    public Optional<Trial> ask() {
        return ask(1).stream().findFirst();
    }

    /**
     * Up to the given number of new points; fewer if the budget or the problem has no more. Each is chosen as for a
     * free worker of an {@linkplain Optimizer.Builder#async asynchronous} run, with the outstanding points in mind.
     */
    public synchronized List<Trial> ask(int count) {
        List<Question> questions = advance(count);
        try {
            ledger.addAll(questions);
        } catch (UncheckedIOException e) {
            dropRun();
            throw e;
        }
        return questions.stream().map(Question::trial).toList();
    }

    /**
     * Whose objective an outstanding trial is for. It is empty for the problem's own, and such as "level 2" for that of
     * a follower in a multilevel problem.
     *
     * @throws BadInputException if no such trial is outstanding
     */
    public synchronized String function(long number) {
        return question(number).function();
    }

    /** The points that were asked for and not yet told, oldest first. */
    public synchronized List<Trial> outstanding() {
        return contents.open().stream().map(Question::trial).toList();
    }

    /** Tells the value of the trial with a number. NaN is a failure. */
    public void tell(long number, double value) {
        tell(number, Outcome.of(value));
    }

    /**
     * Tells the outcome of the trial with a number.
     *
     * @throws BadInputException if no such trial is outstanding
     */
    public synchronized void tell(long number, Outcome outcome) {
        Question question = question(number);
        Outcome checked = question.function().isEmpty()
                ? Outcomes.checked(question.trial(), session.complete(question.point(), outcome), session.problem())
                : outcome;
        add(new Entry(number, question.point(), checked, question.origin(), question.function()));
    }

    /**
     * Tells the outcome of any point. One that is not outstanding is used like a warm start: it does not count against
     * the budget, and it is ignored while it lies outside the bounds.
     */
    public synchronized void tell(Point point, Outcome outcome) {
        Entry given = session.given(point, outcome);
        Optional<Question> asked = contents.open().stream()
                .filter(question -> question.point().equals(given.point())
                        && question.function().isEmpty())
                .findFirst();
        if (asked.isPresent()) {
            tell(asked.get().number(), outcome);
        } else {
            add(given);
        }
    }

    /** The best evaluation so far, as {@link Result#best()} defines it; for a noisy problem the luckiest draw. */
    public synchronized Optional<Evaluation> best() {
        if (contents.header().multilevel()) {
            return contents.answers().stream()
                    .reduce((_, b) -> b)
                    .filter(last -> !last.outcome().isFailure());
        }
        return findings().best();
    }

    /** The front so far, as {@link Result#front()} defines it; for a noisy problem that of single draws. */
    public synchronized List<Evaluation> front() {
        return contents.header().multilevel()
                ? best().stream().toList()
                : findings().front();
    }

    /** The result, once the run has ended. Outcomes that are told later still go into it. */
    public synchronized Optional<Result> result() {
        advance(0);
        return Objects.requireNonNull(run).result();
    }

    /**
     * The result as it would be if the run were interrupted now, or its real one if it has ended. The run can go on,
     * at the cost of a resume.
     */
    public synchronized Result resultSoFar() {
        advance(0);
        AskTellDispatcher current = Objects.requireNonNull(run);
        if (!current.hasEnded()) {
            dropRun();
        }
        return current.result().orElseThrow();
    }

    /** All that has been told, as a journal would hold it. The run need not have one, and may be closed. */
    public synchronized Journal journal() {
        return new Journal(contents);
    }

    /** Releases the journal. Outstanding points stay so. */
    @Override
    public synchronized void close() {
        closed = true;
        dropRun();
        session.close();
    }

    private Question question(long number) {
        boolean told = number >= 1 && number <= contents.lastNumber();
        return contents.open(number)
                .orElseThrow(() -> new BadInputException(
                        "Point " + number + (told ? " has been told already." : " was never asked for.")));
    }

    private void add(Entry entry) {
        requireOpen();
        ledger.add(entry);
        unseen.add(entry);
        // Neither a run that has ended nor one that has yet to see its prior knowledge can take this in.
        if (run != null && (run.hasEnded() || !contents.hasBegun())) {
            dropRun();
        }
    }

    private Findings findings() {
        unseen.forEach(this::consider);
        unseen.clear();
        return findings;
    }

    private void consider(Entry entry) {
        contents.header()
                .adopt(entry.point())
                .filter(point -> Gate.admits(session.problem(), space, point))
                .ifPresent(point -> findings.offer(Evaluation.of(entry.number(), point, entry.outcome())));
    }

    private List<Question> advance(int count) {
        requireOpen();
        run = run == null ? new AskTellDispatcher(contents, session::execute) : run;
        List<Question> questions = run.advance(count);
        // This throws what a search step has thrown.
        return run.result().isPresent() ? List.of() : questions;
    }

    private void dropRun() {
        if (run != null) {
            run.close();
            run = null;
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("This run has been closed.");
        }
    }
}
