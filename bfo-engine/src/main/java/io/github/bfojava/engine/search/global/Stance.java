package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.List;

/**
 * How far global steps go. Either they keep apart from all known points, as in CORS (Regis and Shoemaker, 2005), or
 * they close in on the best one in a window that shrinks while they fail, as in TuRBO (Eriksson et al., 2019). Each
 * stance is held for as long as it gains.
 */
final class Stance {
    // The window's reach, and the logarithms of its factors after n + 1 gains and after as many failures.
    private static final double WIDEST = 1.1;
    private static final double NARROWEST = 0.02;
    private static final double GROWTH = 0.3;
    private static final double SHRINKING = -1.1;

    /** The distance to keep in each coordinate, in the model's units. It falls to 0 with the budget. */
    private static final double GAP = 0.64;

    /** A stance ends after so many gradients without a gain of this share of the descent. */
    private static final double PATIENCE = 0.5;

    private static final double GAIN = 0.003;

    /** A near point with the very same value shows a plateau, so steps keep apart for so many gradients more. */
    private static final double AFTER_TIE = 3;

    private final Task task;
    private boolean apart = true;
    private double nearReach = WIDEST;
    private double failures;

    Stance(Task task) {
        this.task = task;
    }

    double reach() {
        return apart ? WIDEST : nearReach;
    }

    double gap() {
        return apart
                ? GAP * (1 - (double) task.gate().evaluations() / task.gate().budget())
                : 0;
    }

    /** Takes note of the samples of a step, and of the best one before it. */
    void note(Sample before, List<Sample> samples) {
        int gradient = before.x().length + 1;
        if (!apart) {
            double change = task.best().isBetterThan(before) ? GROWTH : SHRINKING;
            nearReach *= StrictMath.exp(change * Math.sqrt(samples.size()) / gradient);
            nearReach = nearReach < NARROWEST || nearReach > WIDEST ? WIDEST : nearReach;
        }
        boolean gained = !before.isFeasible() || before.value() - task.best().value() > GAIN * task.descentTo(before);
        failures = gained ? 0 : failures + samples.size();
        if (!apart && samples.stream().anyMatch(sample -> sample.value() == before.value())) {
            apart = true;
            failures = -AFTER_TIE * gradient;
        } else if (failures >= PATIENCE * gradient) {
            apart = !apart;
            failures = 0;
        }
    }
}
