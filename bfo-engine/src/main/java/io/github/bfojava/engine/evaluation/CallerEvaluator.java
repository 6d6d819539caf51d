package io.github.bfojava.engine.evaluation;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.RunEnded;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Evaluates one trial after the other on the calling thread. */
public final class CallerEvaluator implements Evaluator {
    private final BooleanSupplier late;

    /** An evaluator that starts no further trial of a batch once it is late. */
    public CallerEvaluator(BooleanSupplier late) {
        this.late = late;
    }

    public CallerEvaluator() {
        this(() -> false);
    }

    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        for (int k = 0; k < trials.size(); k++) {
            if (k > 0 && late.getAsBoolean()) {
                throw RunEnded.timeIsOver();
            }
            results.accept(trials.get(k), outcome(problem, trials.get(k)));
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
