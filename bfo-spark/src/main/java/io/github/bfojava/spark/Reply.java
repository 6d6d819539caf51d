package io.github.bfojava.spark;

import io.github.bfojava.api.Outcome;
import java.io.Serializable;

/** What a task tells the driver. */
sealed interface Reply extends Serializable {
    /** The trial was evaluated. */
    record Evaluated(Outcome outcome) implements Reply {}

    /** Each attempt so far was lost, and one more loss would end the job, so the trial was not tried again. */
    record Lost() implements Reply {}

    /** The executor cannot evaluate this problem at all, which says nothing about the point. */
    record Unusable(String reason) implements Reply {}
}
