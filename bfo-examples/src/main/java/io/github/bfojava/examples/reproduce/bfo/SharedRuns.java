package io.github.bfojava.examples.reproduce.bfo;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Serves several searches of one training, whose paths are the same until their accuracies part them. No run is made
 * twice, but each search is told what it would have paid alone.
 */
final class SharedRuns implements Evaluator {
    private final Map<Point, Outcome> known = new HashMap<>();
    private double evaluations;

    @Override
    public void evaluate(Problem runs, List<Trial> trials, BiConsumer<Trial, Outcome> results) {
        for (Trial trial : trials) {
            double limit = trial.cutoff().orElse(Double.POSITIVE_INFINITY);
            Outcome outcome = known.get(trial.point());
            if (outcome == null || (outcome.status() == Outcome.Status.CUT_OFF && outcome.value() < limit)) {
                outcome = runs.evaluate(trial);
                known.put(trial.point(), outcome);
            }
            evaluations += Math.min(outcome.value(), Math.ceil(limit));
            results.accept(trial, outcome);
        }
    }

    /** The evaluations that were asked for since the last call. */
    double takeEvaluations() {
        double taken = evaluations;
        evaluations = 0;
        return taken;
    }
}
