package io.github.bfojava.spark;

import io.github.bfojava.api.Outcome;
import java.io.Serializable;

/** What becomes of a trial's task. */
sealed interface Reply extends Serializable {
    /** The trial was evaluated. */
    record Evaluated(Outcome outcome) implements Reply {}

    /** Spark gave up on the task, since so many attempts were lost. */
    record Lost(int attempts) implements Reply {}

    /** The executor cannot evaluate this problem at all, which says nothing about the point. */
    record Unusable(String reason) implements Reply {}
}
