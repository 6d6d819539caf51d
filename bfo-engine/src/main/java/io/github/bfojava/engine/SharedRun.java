package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.journal.Account;
import io.github.bfojava.engine.journal.Recorder;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One budget, journal, pool of workers and set of listeners for all parts of a {@link Method}. A point is paid for
 * once, even if the problem is noisy. Use it only from the thread that runs the method.
 */
public final class SharedRun {
    private final Sitting sitting;
    private final Settings settings;
    private final Audience audience;
    private final Account account;
    private @Nullable Evaluation answer;
    private String remark = "";
    private @Nullable RunEnded ending;

    SharedRun(Sitting sitting) {
        this.sitting = sitting;
        settings = sitting.settings();
        audience = new Audience(settings.listeners());
        account =
                new Account(sitting.ledger(), sitting.place(), settings.budget().orElse(Long.MAX_VALUE), this::inform);
    }

    /** The outcomes of points of the problem, evaluated at the same time as far as there are workers. */
    public List<Outcome> evaluate(List<Point> points) {
        return evaluate("", sitting.problem(), points);
    }

    /**
     * The outcomes of another function of the same variables.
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
            ending = Limits.interrupted();
        }
        if (ending == null && account.count() > 0 && !account.isReplaying() && sitting.isLate()) {
            ending = Limits.timeIsOver();
        }
        if (ending != null) {
            throw ending;
        }
    }

    /** Sets the result so far, which listeners see as the best point. It may be worse, and a failure withdraws it. */
    public void answer(Point point, Outcome outcome) {
        Evaluation latest = Evaluation.of(account.count(), point, outcome);
        answer = outcome.isFailure() ? null : latest;
        note(latest, false);
    }

    /** Sets what the result's message says after the reason for the end. */
    public void remark(String text) {
        remark = text;
    }

    /** The number of evaluations so far. */
    public long evaluations() {
        return account.count();
    }

    /** The budget, if there is one. */
    public OptionalLong budget() {
        return settings.budget();
    }

    /** Settings for a part: the user's solver, seed and workers, and no restarts. Give it an evaluator. */
    public Optimizer.Builder part() {
        return Optimizer.builder()
                .solver(settings.solver())
                .seed(settings.seed())
                .workers(settings.workers())
                .restarts(0);
    }

    /** Settings for the part that finds the answer: also the target, restarts and tolerance, if the user set them. */
    public Optimizer.Builder mainPart(double defaultTolerance) {
        Optimizer.Builder part = part().tolerance(settings.tolerance().orElse(defaultTolerance));
        settings.target().ifPresent(part::target);
        settings.restarts().ifPresent(part::restarts);
        return part;
    }

    Result execute(Method method) {
        RunEnded ended;
        try {
            Result own = method.run(this);
            ended = new RunEnded(own.stopReason(), own.message());
        } catch (RunEnded e) {
            ended = e;
        }
        account.countSaved();
        if (answer != null) {
            note(answer, true);
        }
        Result.Builder result = Result.builder(ended.reason(), (audience.explain(ended) + " " + remark).strip())
                .evaluations(account.count())
                .failures(account.failures());
        Optional.ofNullable(answer).ifPresent(result::best);
        account.firstFailure().ifPresent(result::firstFailure);
        return result.build();
    }

    private void note(Evaluation found, boolean last) {
        try {
            // An interrupt may have cut the replay short of what the journal already says.
            sitting.ledger().addAnswer(found, last && !Thread.currentThread().isInterrupted());
        } catch (UncheckedIOException e) {
            ending = Recorder.ending(e);
        }
    }

    private void inform(Evaluation latest) {
        if (!audience.tell(new Progress(latest, answer, account.count(), account.failures())) && ending == null) {
            ending = Limits.listenerSaidSo();
        }
    }
}
