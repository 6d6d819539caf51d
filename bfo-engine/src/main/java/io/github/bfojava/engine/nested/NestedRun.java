package io.github.bfojava.engine.nested;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Watcher;
import io.github.bfojava.engine.journal.Ledger;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One budget, journal, pool of workers and set of listeners for a search that is made of many solver runs, its parts. A
 * point is paid for once. Use it only from the thread that runs the search.
 */
public final class NestedRun {
    private final NestedSettings settings;
    private final Ledger ledger;
    private final BooleanSupplier late;
    private final Watcher watcher;
    private final Account account;
    private @Nullable Evaluation answer;
    private String remark = "";
    private @Nullable RunEnded ending;

    public NestedRun(NestedSettings settings, Ledger ledger, Evaluator place, BooleanSupplier late, Watcher watcher) {
        this.settings = settings;
        this.ledger = ledger;
        this.late = late;
        this.watcher = watcher;
        account = new Account(ledger, place, settings.budget().orElse(Long.MAX_VALUE), this::inform);
    }

    public NestedSettings settings() {
        return settings;
    }

    /**
     * The outcomes of a function of the problem's variables, evaluated at the same time as far as there are workers.
     *
     * @param function its name in the journal; empty for the problem's own
     */
    public List<Outcome> evaluate(String function, Problem problem, List<Point> points) {
        checkLimits();
        try {
            return account.evaluate(function, problem, points);
        } catch (RunEnded e) {
            ending = e;
            throw e;
        }
    }

    /** Throws if the run must end. Call it after each part, since a part takes the exception as its own end. */
    public void checkLimits() {
        if (ending == null && Thread.currentThread().isInterrupted()) {
            ending = RunEnded.interrupted();
        }
        if (ending == null && evaluations() > 0 && !account.isReplaying() && late.getAsBoolean()) {
            ending = RunEnded.timeIsOver();
        }
        if (ending != null) {
            throw ending;
        }
    }

    /** Sets the result so far, which listeners see as the best point. It may be worse, and a failure withdraws it. */
    public void answer(Point point, Outcome outcome) {
        Evaluation latest = Evaluation.of(evaluations(), point, outcome);
        answer = outcome.isFailure() ? null : latest;
        note(latest, false);
    }

    /** Sets what the result's message says after the reason for the end. */
    public void remark(String text) {
        remark = text;
    }

    /** The number of evaluations so far. */
    public long evaluations() {
        return account.tally().evaluations();
    }

    /**
     * Runs a search, and gives its last {@link #answer} as the result.
     *
     * @param search is deterministic, lets pass what this run throws when a limit is reached, and otherwise returns why
     *     it has ended
     */
    public Result execute(Function<NestedRun, Result> search) {
        RunEnded ended;
        try {
            Result own = search.apply(this);
            ended = new RunEnded(own.stopReason(), own.message());
        } catch (RunEnded e) {
            ended = e;
        }
        account.countSaved();
        if (answer != null) {
            note(answer, true);
        }
        Result.Builder result = account.tally().result(ended.reason(), (ended.text() + " " + remark).strip());
        Optional.ofNullable(answer).ifPresent(result::best);
        return result.build();
    }

    private void note(Evaluation found, boolean last) {
        try {
            // An interrupt may have cut the replay short of what the journal already says.
            ledger.addAnswer(found, last && !Thread.currentThread().isInterrupted());
        } catch (UncheckedIOException e) {
            ending = RunEnded.lost(e);
        }
    }

    private void inform(Evaluation latest) {
        Optional<RunEnded> wanted = watcher.evaluated(latest, Optional.ofNullable(answer), account.tally());
        ending = ending == null ? wanted.orElse(null) : ending;
    }
}
