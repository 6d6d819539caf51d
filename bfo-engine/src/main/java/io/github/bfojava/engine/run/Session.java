package io.github.bfojava.engine.run;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.dispatch.BatchDispatcher;
import io.github.bfojava.engine.run.dispatch.Dispatcher;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import io.github.bfojava.engine.run.dispatch.Replay;
import io.github.bfojava.engine.run.dispatch.ThreadDispatcher;
import io.github.bfojava.engine.run.dispatch.TimeLimited;
import io.github.bfojava.engine.run.dispatch.Watched;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.Ledger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The time from opening a problem's journal to closing it. It sets up the dispatcher and the account, and resumes. */
public final class Session implements AutoCloseable {
    /** Jobs of a scheduler may tell at the same moment, so ask/tell waits this long for the journal. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Problem problem;
    private final Settings settings;
    private final Job job;
    private final boolean askTell;
    private final Header header;
    private final Ledger ledger;
    private final long started = System.nanoTime();

    /** Listeners hear of an evaluation once, even if the solver starts again and passes it a second time. */
    private long announced;

    /** What is done with the account: a solver's run, or a search of many. It must be deterministic. */
    public interface Job {
        Result execute(Session session, Account account);

        default boolean isMultilevel() {
            return false;
        }
    }

    private Session(Problem problem, Settings settings, Job job, boolean askTell) {
        settings.check(problem);
        this.problem = problem;
        this.settings = settings;
        this.job = job;
        this.askTell = askTell;
        header = Header.of(problem, job.isMultilevel());
        List<Entry> given = settings.warmStart().stream()
                .map(evaluation -> given(evaluation.point(), evaluation.outcome()))
                .toList();
        ledger = Ledger.open(header, settings.journal(), askTell ? PATIENCE : Duration.ZERO);
        try {
            ledger.warmStart(given);
        } catch (BadInputException e) {
            ledger.close();
            throw e;
        }
    }

    /** Does a job that evaluates by itself. */
    public static Result solve(Problem problem, Settings settings, Job job) {
        Result result;
        try (Session session = new Session(problem, settings, job, false);
                Dispatcher dispatcher = session.dispatcher()) {
            long paid = session.ledger.contents().paid();
            settings.watcher().filter(_ -> paid > 0).ifPresent(watcher -> watcher.resumed(paid));
            result = session.execute(settings.watcher()
                    .<Dispatcher>map(watcher -> new Watched(dispatcher, watcher::started, watcher::ended))
                    .orElse(dispatcher));
        }
        settings.watcher().ifPresent(watcher -> watcher.finished(result));
        return result;
    }

    /** Opens a session in which the user evaluates. Listeners and time limits have no part in it. */
    public static Session forAskTell(Problem problem, Settings settings, Job job) {
        return new Session(problem, settings, job, true);
    }

    /** As {@link #forAskTell}, but with the rounds, the time limit and the lone use of the journal that a solve has. */
    static Session stepwise(Problem problem, Settings settings, Job job) {
        return new Session(problem, settings, job, false);
    }

    public Problem problem() {
        return problem;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Runs the job through the journal and on. If it takes another path, it starts again from all that is known. */
    public Result execute(Dispatcher live) {
        if (ledger.contents().header().multilevel() != job.isMultilevel()) {
            throw new BadInputException(settings.journal().orElseThrow() + ": this is the journal of a problem with"
                    + (job.isMultilevel() ? "out levels." : " levels. Name its study."));
        }
        try {
            return job.execute(this, account(live));
        } catch (Account.Diverged _) {
            ledger.beginStage();
            return job.execute(this, account(live));
        }
    }

    /** A user's evaluation in this problem's variables, which are found by name. */
    public Entry given(Point point, Outcome outcome) {
        List<Variable> variables = problem.variables();
        if (point.variables().equals(variables)) {
            return given(point.toArray(), outcome);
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
        return given(values, outcome);
    }

    private Entry given(double[] values, Outcome outcome) {
        Point point = problem.point(values);
        return Entry.given(point, complete(point, outcome));
    }

    /** A user's outcome as one of this problem, if it has all that those have. */
    public Outcome complete(Point point, Outcome outcome) {
        Optional<String> misfit = header.misfit(outcome);
        if (misfit.isPresent() && (problem.goal().isEmpty() || outcome.outputs().isEmpty())) {
            throw new BadInputException("The outcome " + outcome + " has " + misfit.get() + ".");
        }
        Outcome assessed = problem.assess(point, outcome);
        if (assessed.isBadInput()) {
            throw new BadInputException(assessed.detail());
        }
        return assessed;
    }

    @Override
    public void close() {
        ledger.close();
    }

    Settings settings() {
        return settings;
    }

    /** Tells the listeners of an evaluation that was paid for, and ends the run if one asks for that. */
    void announce(Account account, Evaluation latest, Findings findings) {
        if (!askTell && settings.watcher().isPresent() && account.tally().evaluations() > announced) {
            announced = account.tally().evaluations();
            settings.watcher()
                    .get()
                    .evaluated(latest, findings, account.tally())
                    .ifPresent(message -> account.end(new RunEnded(StopReason.LISTENER, message)));
        }
    }

    private Account account(Dispatcher live) {
        long nanos = settings.time().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
        BooleanSupplier late =
                askTell || nanos == Long.MAX_VALUE ? () -> false : () -> System.nanoTime() - started >= nanos;
        return new Account(ledger, new Replay(ledger.contents(), live), askTell || settings.async(), late);
    }

    /** In rounds, a user's evaluator gets whole batches. */
    private Dispatcher dispatcher() {
        Evaluator place = settings.evaluator().orElseGet(LocalEvaluator::new);
        Evaluator evaluator = settings.timeout()
                .map(timeout -> TimeLimited.on(place, timeout))
                .orElse(place);
        if (settings.evaluator().isPresent() && !settings.async()) {
            return new BatchDispatcher(evaluator, Integer.MAX_VALUE, ledger);
        }
        return ThreadDispatcher.unlessAlone(evaluator, settings.workers(), ledger);
    }
}
