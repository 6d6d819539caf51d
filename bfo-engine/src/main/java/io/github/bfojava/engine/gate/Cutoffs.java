package io.github.bfojava.engine.gate;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;

/** When an evaluation that stopped early still tells the solver what it asked. */
public final class Cutoffs {
    private Cutoffs() {}

    /** False for an outcome that was cut off before the trial's cutoff. */
    public static boolean answers(Trial trial, Outcome outcome, Sense sense) {
        return outcome.status() != Outcome.Status.CUT_OFF
                || sense.sign() * (outcome.value() - trial.cutoff().orElse(Double.NaN)) >= 0;
    }

    /** The outcome, or a failure if it does not answer the trial. */
    public static Outcome checked(Trial trial, Outcome outcome, Sense sense) {
        return answers(trial, outcome, sense) ? outcome : Outcome.failed("cut off before the cutoff was reached");
    }
}
