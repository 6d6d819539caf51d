package io.github.bfojava.engine.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.space.Space;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run that is made of many solver runs, its parts. They share one account, with a gate for each function. */
public final class NestedRun {
    private final Session session;
    private final Account account;
    private final long allowance;
    private final Map<String, Gate> gates = new HashMap<>();
    private @Nullable Evaluation answer;
    private String remark = "";

    private NestedRun(Session session, Account account, Map<String, Problem> functions) {
        this.session = session;
        this.account = account;
        functions.forEach((name, function) -> gates.put(name, new Gate(name, function, account)));
        functions.forEach(session.ledger()::assess);
        // What the journal holds is paid for, so even a lower budget takes all of it in.
        allowance = Math.max(
                settings().budget().orElse(Long.MAX_VALUE),
                session.ledger().contents().paid());
        account.allow(allowance);
        account.observe(latest -> session.announce(account, latest, findings()));
    }

    /**
     * The job of running a search, whose last {@link #answer} is the result.
     *
     * @param functions of the problem's variables, by their names in the journal; the problem's own has the empty name
     * @param search lets pass what this run throws when a limit is reached, and otherwise returns why it has ended,
     *     with the standard error of a noisy answer
     */
    public static Session.Job job(Map<String, Problem> functions, Function<NestedRun, Result> search) {
        return new Session.Job() {
            @Override
            public Result execute(Session session, Account account) {
                return new NestedRun(session, account, functions).execute(search);
            }

            @Override
            public boolean isMultilevel() {
                return true;
            }
        };
    }

    public Settings settings() {
        return session.settings();
    }

    /** The outcomes of a function, evaluated at the same time as far as there are workers. */
    public List<Outcome> evaluate(String function, List<Point> points) {
        try {
            return Objects.requireNonNull(gates.get(function)).outcomes(points);
        } catch (RunEnded e) {
            throw end(e);
        }
    }

    /** Throws if the budget is spent. */
    public void checkBudget() {
        if (evaluations() >= allowance) {
            throw end(new RunEnded(StopReason.BUDGET, ""));
        }
    }

    /** Throws if the run must end. Call it after each part, since a part takes the exception as its own end. */
    public void checkLimits() {
        account.checkLimits();
    }

    /** The result that the journal had when this search started afresh, as it does after a change of settings. */
    public Optional<Evaluation> priorAnswer() {
        Contents contents = session.ledger().contents();
        return contents.priorAnswer()
                .filter(prior -> !prior.outcome().isFailure())
                .flatMap(prior -> contents.header()
                        .adopt(prior.point())
                        .map(point -> Evaluation.of(prior.number(), point, prior.outcome())))
                .filter(prior -> Gate.admits(session.problem(), new Space(session.problem()), prior.point()));
    }

    /** Sets the result so far, which listeners see as the best point. It may be worse, and a failure withdraws it. */
    public void answer(Point point, Outcome outcome) {
        Evaluation latest = Evaluation.of(evaluations(), point, outcome);
        answer = outcome.isFailure() ? null : latest;
        // A replay may yet leave the journal's path, and must not have hidden the journal's answer by then.
        if (evaluations() >= session.ledger().contents().paid()) {
            note(latest, false);
        }
    }

    /** Sets what the result's message says after the reason for the end. */
    public void remark(String text) {
        remark = text;
    }

    /** The number of evaluations so far. */
    public long evaluations() {
        return account.tally().evaluations();
    }

    private Findings findings() {
        Findings findings = new Findings(session.problem().senses());
        Optional.ofNullable(answer).ifPresent(findings::offer);
        return findings;
    }

    private RunEnded end(RunEnded reason) {
        RunEnded explained = new RunEnded(reason.reason(), settings().explain(reason, session.problem()));
        account.end(explained);
        return explained;
    }

    private Result execute(Function<NestedRun, Result> search) {
        RunEnded ended;
        OptionalDouble standardError = OptionalDouble.empty();
        try {
            account.learnPrior();
            Result own = search.apply(this);
            ended = new RunEnded(own.stopReason(), own.message());
            standardError = own.standardError();
        } catch (RunEnded e) {
            ended = e;
        }
        ended = account.finish(ended);
        if (answer != null) {
            note(answer, true);
        }
        Result.Builder result = account.tally().result(ended.reason(), (ended.text() + " " + remark).strip());
        Optional.ofNullable(answer).ifPresent(result::best);
        standardError.ifPresent(result::standardError);
        return result.build();
    }

    private void note(Evaluation found, boolean last) {
        try {
            // An interrupt may have cut the replay short of what the journal already says.
            session.ledger().addAnswer(found, last && !Thread.currentThread().isInterrupted());
        } catch (UncheckedIOException e) {
            account.end(RunEnded.lost(e));
        }
    }
}
