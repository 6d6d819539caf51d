package io.github.bfojava.api;

import java.io.Serializable;

/**
 * The function to optimize, when it gives one number. {@link BlackBox} is the form that gives more. It is {@link
 * Serializable} only so that a lambda can be sent to another machine; a local run never serializes it.
 */
@FunctionalInterface
public interface Objective extends Serializable {
    /**
     * The value at a point. With several workers this is called from several threads at once.
     *
     * @throws Exception if the point has no value; that, like NaN or an infinity, fails this evaluation only
     */
    double value(Point point) throws Exception;
}
