package io.github.bfojava.engine.run;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.gate.Findings;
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

        void started(Trial trial);

        void ended(Evaluation evaluation);

        /** Gives the message with which to end the run, if it must end. */
        Optional<String> evaluated(Evaluation latest, Findings findings, Tally tally);

        void finished(Result result);
    }

    /** Refuses what cannot be done with several objectives, before anything is written or paid for. */
    void check(Problem problem) {
        if (problem.senses().size() == 1) {
            return;
        }
        String reason =
                " one objective, but the problem has " + problem.senses().size() + ". ";
        if (!method.algorithm().findsFronts()) {
            throw new BadInputException("The solver '" + method.text() + "' takes" + reason + "Use 'auto'.");
        }
        if (target.isPresent()) {
            throw new BadInputException("A target needs" + reason + "Limit an objective by a constraint.");
        }
        if (problem.surrogate().isPresent()) {
            throw new BadInputException("A surrogate ranks points by" + reason + "Leave it out.");
        }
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
