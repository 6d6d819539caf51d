package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.nested.NestedSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** What a user has set on an {@link Optimizer}. */
record Settings(
        Solver solver,
        OptionalLong budget,
        OptionalDouble target,
        Optional<Duration> time,
        long seed,
        OptionalInt restarts,
        OptionalDouble tolerance,
        int workers,
        Optional<Evaluator> evaluator,
        Optional<SearchStep> searchStep,
        List<Listener> listeners,
        Optional<Duration> timeout,
        Optional<Path> journal,
        List<Evaluation> warmStart) {

    /** Without a budget or a time, a run that does not converge ends after this many simplex gradients. */
    private static final long GRADIENTS_WITHOUT_BUDGET = 10_000;

    /** Whether the user has said how much may be spent. */
    boolean hasBudget() {
        return budget.isPresent() || time.isPresent();
    }

    long effectiveRestarts() {
        if (restarts.isPresent()) {
            return restarts.getAsInt();
        }
        return hasBudget() && solver.algorithm().restartsByDefault() ? Long.MAX_VALUE : 0;
    }

    double effectiveTolerance() {
        return tolerance.orElse(solver.algorithm().defaultTolerance(hasBudget()));
    }

    /** These settings without what needs the run to do its own evaluations. */
    Settings forAskTell() {
        return new Settings(
                solver,
                budget,
                target,
                Optional.empty(),
                seed,
                restarts,
                tolerance,
                workers,
                evaluator,
                searchStep,
                List.of(),
                Optional.empty(),
                journal,
                warmStart);
    }

    NestedSettings forNestedRun() {
        return new NestedSettings(solver.toString(), seed, workers, budget, target, restarts, tolerance);
    }

    Limits limits(Problem problem) {
        long guard = hasBudget()
                ? Long.MAX_VALUE
                : GRADIENTS_WITHOUT_BUDGET * (problem.variables().size() + 1);
        return new Limits(
                budget.orElse(guard),
                hasBudget(),
                target.isPresent() ? problem.sense().sign() * target.getAsDouble() : Double.NEGATIVE_INFINITY,
                time.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE));
    }
}
