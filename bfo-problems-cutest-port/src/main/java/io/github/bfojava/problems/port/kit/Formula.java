package io.github.bfojava.problems.port.kit;

import io.github.bfojava.api.Objective;
import java.io.Serializable;

/** A number computed from the values of the variables. {@code x[0]} is the x1 of the sources. */
@FunctionalInterface
public interface Formula extends Serializable {
    /** The value at x. */
    double at(double[] x);

    /** This formula as a problem's objective. */
    default Objective asObjective() {
        return point -> at(point.toArray());
    }
}
