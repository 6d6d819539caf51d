package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.evaluation.CallerEvaluator;
import io.github.bfojava.engine.evaluation.PoolEvaluator;
import io.github.bfojava.engine.evaluation.TimeLimited;
import io.github.bfojava.engine.journal.Diverged;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Header;
import io.github.bfojava.engine.journal.Ledger;
import io.github.bfojava.engine.journal.Recorder;
import io.github.bfojava.engine.nested.NestedRun;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The time from opening a problem's journal to closing it. A study that is resumed takes several sittings. */
final class Sitting implements AutoCloseable {
    private final Problem problem;
    private final Header header;
    private final Settings settings;
    private final Ledger ledger;
    private final long started = System.nanoTime();
    private @Nullable PoolEvaluator pool;

    /** Opens the journal, waiting for some time if another process has it, and adds the warm start. */
    Sitting(Problem problem, Settings settings, boolean multilevel, Duration patience) {
        header = Header.of(problem, multilevel);
        this.problem = problem;
        this.settings = settings;
        List<Entry> given = settings.warmStart().stream()
                .map(evaluation -> given(evaluation.point(), evaluation.outcome()))
                .toList();
        ledger = Ledger.open(header, settings.journal(), patience);
        try {
            ledger.warmStart(given);
        } catch (UncheckedIOException e) {
            ledger.close();
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }

    Problem problem() {
        return problem;
    }

    Settings settings() {
        return settings;
    }

    Ledger ledger() {
        return ledger;
    }

    /** Where new points are evaluated. */
    private Evaluator place() {
        if (settings.evaluator().isEmpty() && settings.workers() > 1) {
            pool = new PoolEvaluator(settings.workers(), this::isLate);
        }
        Evaluator place = pool != null ? pool : settings.evaluator().orElseGet(() -> new CallerEvaluator(this::isLate));
        return settings.timeout().map(timeout -> TimeLimited.on(place, timeout)).orElse(place);
    }

    /** Runs the solver, and records what it pays for. */
    Result solve() {
        return solve(new Recorder(ledger, place(), ""));
    }

    /** Runs a search of many solver runs; see {@link NestedRun#execute}. */
    Result solveNested(Function<NestedRun, Result> search) {
        Audience audience = new Audience(settings.listeners());
        return new NestedRun(settings.forNestedRun(), ledger, place(), this::isLate, audience).execute(search);
    }

    /** Runs the solver through the journal and on. If it takes another path, it starts again from all that is known. */
    Result solve(Evaluator payer) {
        Audience audience = new Audience(settings.listeners());
        try {
            return new Run(problem, settings, ledger.contents(), payer, audience).execute();
        } catch (Diverged e) {
            ledger.beginStage();
            return new Run(problem, settings, ledger.contents(), payer, audience).execute();
        }
    }

    /** A user's evaluation in this problem's variables, which are found by name. */
    Entry given(Point point, Outcome outcome) {
        List<Variable> variables = problem.variables();
        if (point.variables().equals(variables)) {
            return Entry.given(problem.point(point.toArray()), complete(outcome));
        }
        if (point.size() != variables.size()) {
            throw new BadInputException(
                    "The point " + point + " has " + point.size() + " variables, not " + variables.size() + ".");
        }
        double[] values = variables.stream()
                .mapToDouble(variable -> variable.type() == Variable.Type.CATEGORICAL
                        ? variable.parse(point.choice(variable.name()))
                        : point.real(variable.name()))
                .toArray();
        return Entry.given(problem.point(values), complete(outcome));
    }

    /** A user's outcome, if it has all that this problem's outcomes have. */
    Outcome complete(Outcome outcome) {
        int count = outcome.constraints().length;
        if (!header.fits(outcome)) {
            throw new BadInputException("The outcome " + outcome + " has " + count
                    + " constraint values, but the problem has " + problem.constraints() + ".");
        }
        return outcome;
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.close();
        }
        ledger.close();
    }

    private boolean isLate() {
        return settings.time().isPresent()
                && Duration.ofNanos(System.nanoTime() - started)
                                .compareTo(settings.time().get())
                        >= 0;
    }
}
