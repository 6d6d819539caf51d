package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import java.util.List;
import java.util.function.BiConsumer;

/** Evaluates one trial after the other on the calling thread. */
public final class LocalEvaluator implements Evaluator {
    public LocalEvaluator() {}

    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        for (Trial trial : trials) {
            results.accept(trial, outcome(problem, trial));
        }
    }

    static Outcome outcome(Problem problem, Trial trial) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        Outcome outcome = problem.evaluate(trial);
        // A failure during an interrupt says nothing about the point.
        if (outcome.isFailure() && Thread.interrupted()) {
            throw new InterruptedException();
        }
        return outcome;
    }
}
