package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.List;

/** What a {@link SearchStep} may base its guesses on. It is valid only during the call. */
public final class SearchState {
    private final History history;
    private final Sample current;
    private final double stepSize;

    SearchState(History history, Sample current, double stepSize) {
        this.history = history;
        this.current = current;
        this.stepSize = stepSize;
    }

    /** The point that the solver is trying to improve. */
    public Evaluation current() {
        return current.evaluation();
    }

    /** Up to the given number of the latest evaluations, oldest first. */
    public List<Evaluation> latest(int count) {
        return history.latest(count).stream().map(Sample::evaluation).toList();
    }

    /** The solver's step size, in units of the variables' scales. */
    public double stepSize() {
        return stepSize;
    }
}
