package io.github.bfojava.engine.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Convergence;
import io.github.bfojava.engine.search.Surrogate;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.model.Lookahead;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One solve: joins a solver to the gate, and turns how it ended into a result. */
public final class Run {
    private final Problem problem;
    private final Settings settings;
    private final Account account;
    private final Gate gate;
    private final Convergence convergence;
    private final long budget;
    private final double target;
    private final @Nullable Estimate estimate;

    /** What the reserve of a noisy run with several objectives has measured. */
    private final Findings means;

    private Run(Session session, Account account) {
        this.account = account;
        problem = session.problem();
        settings = session.settings();
        gate = new Gate("", problem, account);
        convergence = new Convergence(gate, settings.effectiveRestarts());
        budget = settings.effectiveBudget(problem);
        target = settings.target().isPresent()
                ? problem.sense().sign() * settings.target().getAsDouble()
                : Double.NEGATIVE_INFINITY;
        estimate = problem.isNoisy() && gate.objectives() == 1 ? new Estimate(gate, target) : null;
        means = new Findings(problem.senses());
        account.observe(latest -> {
            if (estimate == null
                    && gate.standing()
                            .best()
                            .filter(best -> best.isFeasible() && best.value() <= target)
                            .isPresent()) {
                account.end(RunEnded.targetReached());
            }
            session.announce(account, latest, gate.standing().findings());
        });
    }

    /** The {@link Session.Job} of a problem without levels. */
    public static Result execute(Session session, Account account) {
        return new Run(session, account).execute();
    }

    private Result execute() {
        int reserve =
                estimate != null ? Estimate.reserve(budget) : problem.isNoisy() ? FrontEstimate.reserve(budget) : 0;
        try (SurrogateGate surrogate = problem.surrogate()
                .map(cheap -> new SurrogateGate(cheap, gate, settings))
                .orElse(null)) {
            Task task = new Task(
                    gate,
                    new Rng(settings.seed()),
                    settings.method().values(gate.space()),
                    settings.effectiveTolerance(),
                    settings.workers(),
                    reserve / 2,
                    this::guesses,
                    surrogate == null ? Surrogate.NONE : surrogate,
                    convergence);
            account.allow(budget - reserve);
            RunEnded ended = search(task);
            if (problem.isNoisy() && (ended.reason() == StopReason.BUDGET || ended.reason() == StopReason.CONVERGED)) {
                ended = settle(reserve).orElse(ended);
            }
            return result(account.finish(ended))
                    .surrogateCalls(surrogate == null ? 0 : surrogate.calls())
                    .build();
        }
    }

    private RunEnded search(Task task) {
        try {
            account.learnPrior();
        } catch (RunEnded ended) {
            return ended;
        }
        gate.standing().takeBestUnasked();
        gate.sparesFrom(new Lookahead(task, settings.seed()));
        if (estimate != null) {
            gate.afterEachSearch(estimate::checkTarget);
        }
        return settings.method().solve(problem, task);
    }

    /** Spends the reserve of a noisy run. Gives the reason if that ends the run sooner. */
    private Optional<RunEnded> settle(int reserve) {
        gate.sparesFrom(Gate.SpareSource.NONE);

        account.allow(budget);
        int evaluations = (int) Math.min(reserve, budget - gate.evaluations());
        try {
            if (estimate != null) {
                estimate.settle(convergence.favourite(), evaluations);
            } else {
                FrontEstimate.measure(gate, evaluations, means);
            }
            return Optional.empty();
        } catch (RunEnded sooner) {
            return Optional.of(sooner);
        }
    }

    /** The user's guesses, and a better point than the solver's that it has not asked for. */
    private List<double[]> guesses(Sample current, double stepSize) {
        List<double[]> guesses = new ArrayList<>();
        gate.standing()
                .takeBestUnasked()
                .filter(found -> found.isBetterThan(current))
                .ifPresent(found -> guesses.add(found.x().clone()));
        if (settings.searchStep().isPresent() && current.succeeded()) {
            for (Point point : settings.searchStep().get().propose(gate.history(), current, stepSize)) {
                guesses.add(gate.space().coordinates(problem.point(point.toArray())));
            }
        }
        return guesses;
    }

    private Result.Builder result(RunEnded ended) {
        Optional<Evaluation> mean = estimate == null ? means.best() : estimate.evaluation();
        Findings findings = means.best().isPresent() ? means : gate.standing().findings();
        Optional<Evaluation> best = mean.or(findings::best);
        String message = settings.explain(ended, problem) + Remarks.on(best, mean.isPresent(), gate, account.tally());
        String broken = RuleStart.broken(problem);
        message += broken.isEmpty() ? "" : " The start was moved, since it breaks " + broken + ".";
        Result.Builder result = account.tally().result(ended.reason(), message);
        best.ifPresent(result::best);
        if (gate.objectives() > 1) {
            result.front(findings.front());
        }
        result.objectiveNames(problem.objectiveNames());
        if (estimate != null && mean.isPresent()) {
            result.standardError(estimate.standardError());
        }
        convergence.first().ifPresent(result::firstConvergence);
        Stream<Evaluation> history = gate.history().since(0).stream().map(Sample::evaluation);
        best.ifPresent(at -> result.activeConstraints(ActiveConstraints.at(at, history, gate.space())));
        // A poll whose points a rule has moved gives no gradient.
        if (best.isEmpty() || ActiveConstraints.rules(best.get(), gate.space()).isEmpty()) {
            convergence.criticality().ifPresent(result::criticality);
        }
        return result;
    }
}
