package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.evaluation.CallerEvaluator;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.gate.Tally;
import io.github.bfojava.engine.journal.Contents;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Replay;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.solver.Convergence;
import io.github.bfojava.engine.solver.Estimate;
import io.github.bfojava.engine.solver.Surrogate;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve: joins a solver to the gate, and turns how it ended into a result. */
final class Run {
    private static final int LONGEST_DETAIL = 200;

    private final Problem problem;
    private final Settings settings;
    private final Space space;
    private final Gate gate;
    private final Convergence convergence;
    private final @Nullable SurrogateCalls surrogate;

    private final Contents known;
    private final Replay replay;
    private final long budget;
    private final @Nullable Estimate estimate;
    private boolean searching = true;
    private @Nullable Sample foundAside;

    /** A run that takes from the journal what it can, and has the payer evaluate the rest. */
    Run(Problem problem, Settings settings, Contents known, Evaluator payer, Audience audience) {
        this.problem = problem;
        this.settings = settings;
        this.known = known;

        space = new Space(problem);
        Limits limits = settings.limits(problem);
        replay = new Replay(known, payer, limits);
        gate = new Gate(problem, space, limits, replay, audience);
        budget = limits.budget();
        estimate = problem.isNoisy() ? new Estimate(gate, problem.sense(), limits.target()) : null;
        gate.afterEachBatch(this::afterBatch);
        convergence = new Convergence(gate, settings.effectiveRestarts());
        surrogate = problem.surrogate()
                .map(cheap -> new SurrogateCalls(cheap, space, gate, settings))
                .orElse(null);
    }

    /** The best of what is known, without running the solver. */
    static Optional<Evaluation> bestOf(Problem problem, Settings settings, Contents known) {
        Run run = new Run(problem, settings, known, new CallerEvaluator(), new Audience(List.of()));
        run.learn(known.all());
        return run.gate.tally().best();
    }

    Result execute() {
        RunEnded ended = estimate == null ? runSolver() : runAndSettle(estimate);
        // A solver that ends sooner than it did before has not met all that was paid for.
        learn(replay.takeRest());
        return result(ended);
    }

    private RunEnded runAndSettle(Estimate noisy) {
        gate.holdBack(Estimate.reserve(budget));
        RunEnded ended = runSolver();
        searching = false;
        if (ended.reason() != StopReason.BUDGET && ended.reason() != StopReason.CONVERGED) {
            return ended;
        }
        gate.holdBack(0);
        try {
            noisy.settle(
                    convergence.favourite(),
                    Math.min(Estimate.reserve(budget), budget - gate.tally().evaluations()));
            return ended;
        } catch (RunEnded sooner) {
            return sooner;
        }
    }

    private void afterBatch() {
        learnAsides();
        if (estimate != null && searching) {
            estimate.checkTarget();
        }
    }

    private void learn(List<Entry> entries) {
        for (Entry entry : entries) {
            gate.learn(known.header().adopt(entry.point()).orElse(entry.point()), entry.outcome(), entry.isPaid());
        }
    }

    private void learnAsides() {
        List<Entry> asides = replay.takeAsides();
        if (!asides.isEmpty()) {
            Optional<Sample> before = gate.best();
            learn(asides);
            foundAside = gate.best().equals(before) ? foundAside : gate.best().orElseThrow();
        }
    }

    private RunEnded runSolver() {
        List<Variable> declared = settings.solver().parameters(problem);
        double[] values = declared.stream()
                .mapToDouble(parameter -> parameter.start().orElseThrow())
                .toArray();
        Task task = new Task(
                space,
                gate,
                new Rng(settings.seed()),
                Point.of(declared, values),
                settings.effectiveTolerance(),
                settings.workers(),
                problem.isNoisy(),
                this::proposals,
                surrogate == null ? Surrogate.NONE : surrogate,
                convergence);
        try (surrogate) {
            learn(known.prior());
            gate.checkLimits();
            List<Point> starts = problem.starts();
            if (starts.size() > 1) {
                gate.evaluateAll(starts.stream()
                        .map(start -> start.equals(starts.get(0)) ? space.start() : space.coordinates(start))
                        .toList());
            }
            settings.solver().algorithm().run(task);
            return new RunEnded(StopReason.CONVERGED, "Converged: no small step improves the best point.");
        } catch (RunEnded ended) {
            return ended;
        }
    }

    /** The user's guesses, and a better point than the solver's that came from ask/tell. */
    private List<double[]> proposals(Sample current, double stepSize) {
        List<double[]> proposals = new ArrayList<>();
        if (foundAside != null && foundAside.isBetterThan(current)) {
            proposals.add(foundAside.x());
        }
        foundAside = null;
        if (settings.searchStep().isPresent() && current.succeeded()) {
            for (Point point : settings.searchStep().get().propose(new SearchState(gate, current, stepSize))) {
                proposals.add(space.coordinates(problem.point(point.toArray())));
            }
        }
        return proposals;
    }

    private Result result(RunEnded ended) {
        Tally tally = gate.tally();
        Optional<Evaluation> mean = estimate == null ? Optional.empty() : estimate.evaluation();
        boolean lucky = estimate != null && mean.isEmpty() && tally.best().isPresent();
        String caution = lucky ? " The value is the best single draw, and so probably too good." : "";
        Result.Builder result = tally.result(ended.reason(), ended.text() + shortfall(tally) + caution)
                .surrogateCalls(surrogate == null ? 0 : surrogate.calls());
        mean.or(tally::best).ifPresent(result::best);
        if (estimate != null && mean.isPresent()) {
            result.standardError(estimate.standardError());
        }

        convergence.first().ifPresent(result::firstConvergence);
        convergence.criticality().ifPresent(result::criticality);
        return result.build();
    }

    private static String shortfall(Tally tally) {
        if (tally.best().isEmpty()) {
            return " No evaluation succeeded."
                    + tally.firstFailure()
                            .map(first -> " The first cause: " + inBrief(first.outcome()))
                            .orElse("");
        }
        return tally.best().get().outcome().isFeasible()
                ? ""
                : " No feasible point was found; this one violates the constraints least.";
    }

    /** A failure as the end of a sentence. A detail of several lines, such as a program's output, is left out. */
    private static String inBrief(Outcome failure) {
        boolean isBrief =
                failure.detail().length() <= LONGEST_DETAIL && !failure.detail().contains("\n");
        String text = isBrief ? failure.toString() : failure.cause();
        return text.endsWith(".") ? text : text + ".";
    }
}
