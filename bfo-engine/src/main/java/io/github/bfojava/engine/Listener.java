package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;

/**
 * Follows a run, and may end it with {@link Progress#stop()}. It is called on the thread that called {@link
 * Optimizer#solve}, which throws whatever a listener throws.
 */
@FunctionalInterface
public interface Listener {
    /** Called once for each evaluation: in the order of their numbers, or in an asynchronous run as they end. */
    void evaluated(Progress progress);

    /** Called first if a journal holds evaluations. They then come to {@link #evaluated} again, but cost nothing. */
    default void resumed(long evaluations) {}

    /** Called when a worker gets a trial. Those that a journal answers do not start. */
    default void started(Trial trial) {}

    /** Called when the worker is done with it. {@link #evaluated} follows, in rounds only when the round is over. */
    default void ended(Evaluation evaluation) {}

    /** Called once at the end, with the result that {@link Optimizer#solve} then returns. */
    default void finished(Result result) {}
}
