package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.Optimizer;
import java.util.OptionalDouble;

/** Lets a solver work on a function that may be interrupted, and whose faults must end the search. */
final class Minimizer {
    /** A function of parameters. */
    interface Function {
        /** The value; may be empty if it lies above the cutoff. */
        OptionalDouble value(Point point, double cutoff) throws InterruptedException;
    }

    private Minimizer() {}

    static Result solve(Optimizer.Builder optimizer, Problem.Builder problem, Function function)
            throws InterruptedException {
        // As an objective, the function's exceptions would only fail one point; from an evaluator they pass through.
        Result result = optimizer
                .evaluator((_, trials, results) -> {
                    for (Trial trial : trials) {
                        double cutoff = trial.cutoff().orElse(Double.POSITIVE_INFINITY);
                        OptionalDouble value = function.value(trial.point(), cutoff);
                        results.accept(
                                trial, value.isPresent() ? Outcome.of(value.getAsDouble()) : Outcome.cutOff(cutoff));
                    }
                })
                .build()
                .solve(problem.minimize(_ -> Double.NaN));
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return result;
    }
}
