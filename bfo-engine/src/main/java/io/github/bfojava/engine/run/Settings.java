package io.github.bfojava.engine.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.gate.Tally;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What a user has set on an optimizer. */
public record Settings(
        Method method,
        OptionalLong budget,
        OptionalDouble target,
        Optional<Duration> time,
        long seed,
        OptionalInt restarts,
        OptionalDouble tolerance,
        int workers,
        boolean async,
        Optional<Evaluator> evaluator,
        Optional<Guesser> searchStep,
        Optional<Watcher> watcher,
        Optional<Duration> timeout,
        Optional<Path> journal,
        List<Evaluation> warmStart) {
    /** Without a budget or a time, a run that does not converge ends after this many simplex gradients. */
    private static final long GRADIENTS_WITHOUT_BUDGET = 10_000;

    /** The user's search step. */
    public interface Guesser {
        List<Point> propose(History history, Sample current, double stepSize);
    }

    /** The user's listeners. */
    public interface Watcher {
        void resumed(long evaluations);

        /** Gives the message with which to end the run, if it must end. */
        Optional<String> evaluated(Evaluation latest, Optional<Evaluation> best, Tally tally);

        void finished(Result result);
    }

    /** Whether the user has said how much may be spent. */
    boolean hasBudget() {
        return budget.isPresent() || time.isPresent();
    }

    long effectiveBudget(Problem problem) {
        return budget.orElse(
                hasBudget()
                        ? Long.MAX_VALUE
                        : GRADIENTS_WITHOUT_BUDGET * (problem.variables().size() + 1));
    }

    long effectiveRestarts() {
        if (restarts.isPresent()) {
            return restarts.getAsInt();
        }
        return hasBudget() && method.algorithm().restartsByDefault() ? Long.MAX_VALUE : 0;
    }

    double effectiveTolerance() {
        return tolerance.orElse(method.algorithm().defaultTolerance(hasBudget()));
    }

    /** Why a run has ended, for people to read. */
    String explain(RunEnded ended, Problem problem) {
        long most = effectiveBudget(problem);
        if (!ended.text().isEmpty()) {
            return ended.text();
        }
        return hasBudget()
                ? "The budget of " + most + (most == 1 ? " evaluation" : " evaluations") + " is spent."
                : "No convergence in " + most + " evaluations, the limit of a run without a budget.";
    }
}
