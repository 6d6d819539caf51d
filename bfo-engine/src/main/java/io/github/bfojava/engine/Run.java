package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.gate.Tally;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.solver.Convergence;
import io.github.bfojava.engine.solver.Surrogate;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve: joins a solver to the gate, and turns how it ended into a result. */
final class Run {
    private final Problem problem;
    private final Settings settings;
    private final Space space;
    private final Gate gate;
    private final Convergence convergence;
    private final @Nullable SurrogateCalls surrogate;
    private @Nullable String listenersReason;

    Run(Problem problem, Settings settings, Evaluator evaluator) {
        this.problem = problem;
        this.settings = settings;
        space = new Space(problem);
        gate = new Gate(problem, space, settings.limits(problem), evaluator, this::inform);
        convergence = new Convergence(gate, settings.effectiveRestarts());
        surrogate = problem.surrogate()
                .map(cheap -> new SurrogateCalls(cheap, space, gate, settings))
                .orElse(null);
    }

    Result execute() {
        Result result = result(runSolver());
        settings.listeners().forEach(listener -> listener.finished(result));
        return result;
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

    private List<double[]> proposals(Sample current, double stepSize) {
        if (settings.searchStep().isEmpty() || !current.succeeded()) {
            return List.of();
        }
        return settings.searchStep().get().propose(new SearchState(gate, current, stepSize)).stream()
                .map(point -> space.coordinates(problem.point(point.toArray())))
                .toList();
    }

    private boolean inform(Evaluation evaluation, Tally tally) {
        if (settings.listeners().isEmpty()) {
            return true;
        }
        Progress progress = new Progress(evaluation, tally);
        settings.listeners().forEach(listener -> listener.evaluated(progress));
        listenersReason = progress.isStopped() ? progress.reason() : listenersReason;
        return !progress.isStopped();
    }

    private Result result(RunEnded ended) {
        Tally tally = gate.tally();
        String reason =
                ended.reason() == StopReason.LISTENER && listenersReason != null ? listenersReason : ended.text();
        Result.Builder result = Result.builder(ended.reason(), reason + shortfall(tally))
                .evaluations(tally.evaluations())
                .failures(tally.failures())
                .surrogateCalls(surrogate == null ? 0 : surrogate.calls());
        tally.best().ifPresent(result::best);
        tally.firstFailure().ifPresent(result::firstFailure);
        convergence.first().ifPresent(result::firstConvergence);
        convergence.criticality().ifPresent(result::criticality);
        return result.build();
    }

    private static String shortfall(Tally tally) {
        if (tally.best().isEmpty()) {
            return " No evaluation succeeded."
                    + tally.firstFailure()
                            .map(first -> " The first cause: " + first.outcome().cause() + ".")
                            .orElse("");
        }
        return tally.best().get().outcome().isFeasible()
                ? ""
                : " No feasible point was found; this one violates the constraints least.";
    }
}
