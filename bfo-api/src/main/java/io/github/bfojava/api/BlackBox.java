package io.github.bfojava.api;

import java.io.Serializable;

/** The general form of an {@link Objective}: it may stop at a cutoff, and give constraints, residuals or terms. */
@FunctionalInterface
public interface BlackBox extends Serializable {
    /**
     * Evaluates one trial. With several workers this is called from several threads at once.
     *
     * @throws InterruptedException if the thread was interrupted; the point then counts as not evaluated
     * @throws Exception if the point has no value, which fails this evaluation only
     */
    Outcome evaluate(Trial trial) throws Exception;
}
