package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;

/** Follows a training or a tuning. */
public interface TrainingListener {
    /** Called when a run of some parameters on one instance has ended. */
    default void ran(Point parameters, String instance, Outcome outcome) {}

    /** Called after each trial of the search, with the best gain so far as {@link Gain#share()} defines it. */
    default void tried(int trials, double gain) {}
}
