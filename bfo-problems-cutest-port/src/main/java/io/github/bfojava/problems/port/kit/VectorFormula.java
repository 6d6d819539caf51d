package io.github.bfojava.problems.port.kit;

import java.io.Serializable;

/** Several numbers computed from the values of the variables: residuals, constraints or a model's predictions. */
@FunctionalInterface
public interface VectorFormula extends Serializable {
    /** The values at x. */
    double[] at(double[] x);
}
