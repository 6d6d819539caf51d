package io.github.bfojava.api;

import java.io.Serializable;

/**
 * Turns the outputs that a black box measured into a value and constraints. It is applied to stored outputs too, so
 * it may change between the runs of one journal.
 */
@FunctionalInterface
public interface Goal extends Serializable {
    /**
     * The value and the constraints at a point. The answer must depend on the point and the outputs alone. An
     * exception fails the evaluation, and a {@link BadInputException} does so {@linkplain Outcome#asBadInput as bad
     * input}.
     *
     * @param measured has the outputs; see {@link Outcome#output}
     */
    Outcome of(Point point, Outcome measured);
}
