package io.github.bfojava.engine.evaluation;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import java.util.List;
import java.util.function.BiConsumer;

/** Evaluates one trial after the other on the calling thread. */
public final class CallerEvaluator implements Evaluator {
    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        for (int k = 0; k < trials.size(); k++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Outcome outcome = problem.evaluate(trials.get(k));
            // A failure during an interrupt says nothing about the point.
            if (outcome.isFailure() && Thread.interrupted()) {
                throw new InterruptedException();
            }
            results.accept(trials.get(k), outcome);
        }
    }
}
