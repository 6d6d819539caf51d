package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.gate.Outcomes;
import io.github.bfojava.engine.journal.Contents;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Ledger;
import io.github.bfojava.engine.journal.Origin;
import io.github.bfojava.engine.journal.Question;
import io.github.bfojava.engine.numeric.Rng;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run in which the user evaluates: ask for points, and tell their outcomes in any order and at any time. The
 * problem's own function is never called. With a journal, the run can be closed and taken up again, by another process
 * too. Its methods may be called from several threads, and throw {@link UncheckedIOException} if the journal cannot be
 * written.
 */
public final class AskTell implements AutoCloseable {
    private final Sitting sitting;
    private final Ledger ledger;
    private final Contents contents;
    private @Nullable SteppedSolver solver;
    private boolean hasNews;
    private boolean closed;

    AskTell(Sitting sitting) {
        this.sitting = sitting;
        ledger = sitting.ledger();
        contents = ledger.contents();
    }

    /** A new point; empty if the run has ended, or must first hear of those that are outstanding. */
    public Optional<Trial> ask() {
        return ask(1).stream().findFirst();
    }

    /**
     * Up to the given number of new points; fewer if the budget or the problem has no more. The solver prepares for as
     * many at once as there are {@link Optimizer.Builder#workers}; further ones are spread around the best point.
     */
    public synchronized List<Trial> ask(int count) {
        List<Trial> awaited = solver().waiting();
        long budget = sitting.settings().limits(sitting.problem()).budget();
        long room = Math.min(count, budget - contents.paid() - contents.open().size());
        List<Trial> asked = new ArrayList<>();
        List<Point> outstanding =
                new ArrayList<>(contents.open().stream().map(Question::point).toList());
        for (Trial trial : awaited) {
            if (asked.size() < room && !outstanding.remove(trial.point())) {
                asked.add(handOut(trial.point(), Origin.SOLVER));
            }
        }
        if (asked.size() < room && !awaited.isEmpty()) {
            addExtras(asked, room, awaited.get(0).point());
        }
        return List.copyOf(asked);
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
        Question question = contents.open().stream()
                .filter(open -> open.number() == number)
                .findFirst()
                .orElseThrow(() -> new BadInputException("Point " + number
                        + (number >= 1 && number <= contents.lastNumber()
                                ? " has been told already."
                                : " was never asked for.")));
        Outcome checked = Outcomes.checked(question.trial(), sitting.complete(outcome), sitting.problem());
        add(new Entry(number, question.point(), checked, question.origin()));
    }

    /**
     * Tells the outcome of any point. One that is not outstanding is used like a warm start: it does not count against
     * the budget, and it is ignored while it lies outside the bounds.
     */
    public synchronized void tell(Point point, Outcome outcome) {
        Entry given = sitting.given(point, outcome);
        Optional<Question> asked = contents.open().stream()
                .filter(question -> question.point().equals(given.point()))
                .findFirst();
        if (asked.isPresent()) {
            tell(asked.get().number(), outcome);
        } else {
            add(given);
        }
    }

    /** The best feasible evaluation so far, else the one of least violation; for a noisy problem the luckiest draw. */
    public synchronized Optional<Evaluation> best() {
        return Run.bestOf(sitting.problem(), sitting.settings(), contents);
    }

    /** The result, once the run has ended. Outcomes that are told later still go into it. */
    public synchronized Optional<Result> result() {
        SteppedSolver current = solver();
        return current.hasEnded() ? Optional.of(current.result()) : Optional.empty();
    }

    /** Releases the journal. Outstanding points stay so. */
    @Override
    public synchronized void close() {
        closed = true;
        dropSolver();
        sitting.close();
    }

    private void addExtras(List<Trial> asked, long room, Point awaited) {
        ExtraPoints extras = new ExtraPoints(sitting.problem(), contents);
        Optional<Point> best = best().map(Evaluation::point);
        Rng rng = new Rng(sitting.settings().seed() ^ (contents.lastNumber() << 32));
        while (asked.size() < room) {
            Optional<Point> extra = extras.next(best, awaited, rng);
            if (extra.isEmpty()) {
                return;
            }
            asked.add(handOut(extra.get(), Origin.EXTRA));
        }
    }

    private Trial handOut(Point point, Origin origin) {
        Question question = new Question(contents.lastNumber() + 1, point, origin);
        ledger.add(question);
        return question.trial();
    }

    private void add(Entry entry) {
        requireOpen();
        ledger.add(entry);
        hasNews = true;
        // Neither a solver that has ended nor one that has yet to see its prior knowledge can take this in.
        if (solver != null && (solver.hasEnded() || !contents.hasBegun())) {
            dropSolver();
        }
    }

    private SteppedSolver solver() {
        requireOpen();
        SteppedSolver current = solver == null ? new SteppedSolver(sitting) : solver;
        if (solver == null || hasNews) {
            solver = current;
            hasNews = false;
            current.advance();
        }
        if (current.hasEnded()) {
            current.result(); // Throws what a search step has thrown.
        }
        return current;
    }

    private void dropSolver() {
        if (solver != null) {
            solver.close();
            solver = null;
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("This run has been closed.");
        }
    }
}
