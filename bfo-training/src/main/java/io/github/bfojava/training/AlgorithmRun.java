package io.github.bfojava.training;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import io.github.bfojava.engine.run.dispatch.TimeLimited;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One run of an algorithm in tuning. Its point has the parameters, the instance, and whether it is a repeat.
 *
 * @param problem the user's function of the parameters and the instance
 * @param timed whether the cost is the time in seconds
 * @param timeout in seconds; infinite for none
 */
record AlgorithmRun(Problem problem, boolean timed, double timeout) implements BlackBox {
    static final double NANOS = 1e9;

    @Override
    public Outcome evaluate(Trial request) throws InterruptedException {
        double[] values =
                Arrays.copyOf(request.point().toArray(), request.point().size() - 1);
        Trial trial = Trial.of(request.number(), problem.point(values));
        double limit = request.cutoff().orElse(Double.POSITIVE_INFINITY);
        if (!timed) {
            return judged(within(timeout, trial.withCutoff(limit)));
        }
        long started = System.nanoTime();
        Outcome outcome = judged(within(Math.min(timeout, limit), trial));
        double seconds = (double) Math.max(1, System.nanoTime() - started) / NANOS;
        if (outcome.status() == Outcome.Status.TIMED_OUT && limit < timeout && seconds >= limit) {
            return Outcome.cutOff(seconds);
        }
        return outcome.isFailure() ? outcome : Outcome.of(seconds);
    }

    private Outcome within(double seconds, Trial trial) throws InterruptedException {
        if (Double.isInfinite(seconds)) {
            return problem.evaluate(trial);
        }
        List<Outcome> outcomes = new ArrayList<>();
        TimeLimited.on(new LocalEvaluator(), Duration.ofNanos((long) Math.ceil(seconds * NANOS)))
                .evaluate(problem, List.of(trial), (unused, outcome) -> outcomes.add(outcome));
        return outcomes.get(0);
    }

    private static Outcome judged(Outcome outcome) {
        if (outcome.status() != Outcome.Status.SUCCEEDED) {
            return outcome;
        }
        return outcome.isFeasible()
                ? Outcome.of(outcome.value())
                : Outcome.failed("a constraint is violated", outcome.toString());
    }
}
