package io.github.bfojava.training;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import io.github.bfojava.engine.run.dispatch.TimeLimited;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * One run of an algorithm in tuning. Its point has the parameters, the instance, and whether it is a repeat.
 *
 * @param problem the user's function of the parameters and the instance
 * @param timed whether the cost is the time in seconds
 * @param timeout in seconds; infinite for none
 */
record AlgorithmRun(Problem problem, boolean timed, double timeout) implements BlackBox {
    static final double NANOS = 1e9;

    static final String SECONDS = "seconds";

    static double seconds(Duration time) {
        return (double) TimeUnit.NANOSECONDS.convert(time) / NANOS;
    }

    @Override
    public Outcome evaluate(Trial request) throws InterruptedException {
        Trial trial = Trial.of(request.number(), withoutRepeat(request.point()));
        double limit = request.cutoff().orElse(Double.POSITIVE_INFINITY);
        if (!timed) {
            Outcome outcome = within(timeout, trial.withCutoff(limit));
            return isForGoal(outcome) ? outcome : judged(outcome, outcome.value());
        }
        long started = System.nanoTime();
        Outcome outcome = within(Math.min(timeout, limit), trial);
        double seconds = (double) Math.max(1, System.nanoTime() - started) / NANOS;
        if (outcome.status() == Outcome.Status.TIMED_OUT && limit < timeout && seconds >= limit) {
            return Outcome.cutOff(seconds);
        }
        if (isForGoal(outcome)) {
            Map<String, Double> outputs = new LinkedHashMap<>(outcome.outputs());
            outputs.put(SECONDS, seconds);
            return outcome.withOutputs(outputs);
        }
        return outcome.status() == Outcome.Status.CUT_OFF ? Outcome.of(seconds) : judged(outcome, seconds);
    }

    /** The goal of the runs, if the user's problem has one. */
    Outcome cost(Point request, Outcome measured) {
        Outcome outcome = problem.assess(withoutRepeat(request), measured);
        return judged(outcome, timed ? measured.output(SECONDS) : outcome.value());
    }

    /** Such an outcome is left to {@link #cost}, so that a run that breaks a limit may count under another. */
    private boolean isForGoal(Outcome outcome) {
        return problem.goal().isPresent() && !outcome.outputs().isEmpty();
    }

    private Point withoutRepeat(Point request) {
        return problem.point(Arrays.copyOf(request.toArray(), request.size() - 1));
    }

    private Outcome within(double seconds, Trial trial) throws InterruptedException {
        if (Double.isInfinite(seconds)) {
            return problem.evaluate(trial);
        }
        List<Outcome> outcomes = new ArrayList<>();
        TimeLimited.on(new LocalEvaluator(), Duration.ofNanos((long) Math.ceil(seconds * NANOS)))
                .evaluate(problem, List.of(trial), (_, outcome) -> outcomes.add(outcome));
        return outcomes.getFirst();
    }

    private static Outcome judged(Outcome outcome, double cost) {
        if (outcome.status() != Outcome.Status.SUCCEEDED) {
            return outcome;
        }
        Outcome judged = outcome.isFeasible()
                ? Outcome.of(cost)
                : Outcome.failed("a constraint is violated", outcome.toString());
        return judged.withOutputs(outcome.outputs());
    }
}
