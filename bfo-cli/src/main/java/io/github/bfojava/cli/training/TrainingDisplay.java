package io.github.bfojava.cli.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.terminal.FirstFailures;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.training.TrainingListener;
import java.util.Optional;
import java.util.function.LongBinaryOperator;

/** Shows the gain so far, and the first failures of programs. */
final class TrainingDisplay implements TrainingListener {
    private final ProgressDisplay display;
    private final FirstFailures firstFailures;
    private final boolean showsFailures;
    private final LongBinaryOperator done;
    private Optional<String> greeting;
    private long runs;
    private long failures;
    private int trials;
    private double gain = Double.NaN;

    /**
     * Nothing is shown yet.
     *
     * @param greeting held back until there is progress, since the work may still be refused
     * @param done the count to show, from the trials and the new runs
     */
    TrainingDisplay(
            ProgressDisplay display, boolean showsFailures, Optional<String> greeting, LongBinaryOperator done) {
        this.done = done;
        this.display = display;
        this.showsFailures = showsFailures;
        this.greeting = greeting;
        firstFailures = new FirstFailures(display);
    }

    /** The gain of the best trial; NaN before the first. */
    synchronized double gain() {
        return gain;
    }

    @Override
    public synchronized void ran(Point parameters, String instance, Outcome outcome) {
        runs++;
        if (outcome.isFailure()) {
            failures++;
            if (showsFailures) {
                firstFailures.show("A run on the instance '" + instance + "'", parameters, outcome);
            }
        }
        update();
    }

    @Override
    public synchronized void tried(int trials, double gain) {
        this.trials = trials;
        this.gain = gain;
        update();
    }

    private void update() {
        greeting.ifPresent(display::warn);
        greeting = Optional.empty();
        String note = Words.count(runs, "new run")
                + (failures == 0 ? "" : ", " + failures + " failed")
                + (Double.isFinite(100 * gain) ? ", gain " + Words.tenths(100 * gain) + "%" : "");
        display.update(done.applyAsLong(trials, runs), () -> note);
    }
}
