package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;

/** Whether an outcome tells the solver what it asked. That of a user's evaluator may not. */
public final class Outcomes {
    private Outcomes() {}

    /** False for an outcome that was cut off before the trial's cutoff. */
    public static boolean answers(Trial trial, Outcome outcome, Sense sense) {
        return outcome.status() != Outcome.Status.CUT_OFF
                || sense.sign() * (outcome.value() - trial.cutoff().orElse(Double.NaN)) >= 0;
    }

    /** The outcome as the problem assesses it, or a failure if it does not answer the trial. */
    public static Outcome checked(Trial trial, Outcome outcome, Problem problem) {
        return answers(trial, outcome, problem.sense())
                ? problem.assess(trial.point(), outcome)
                : Outcome.failed("cut off before the cutoff was reached");
    }
}
