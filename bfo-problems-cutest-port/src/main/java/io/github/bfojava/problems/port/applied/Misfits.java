package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.kit.Maths.largest;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;

/** How far predictions are from data, and a quantity from its limit. */
final class Misfits {
    private Misfits() {}

    static double squaredError(double[] predicted, double[] data) {
        return sum(data.length, i -> square(predicted[i] - data[i]));
    }

    static double absoluteError(double[] predicted, double[] data) {
        return sum(data.length, i -> abs(predicted[i] - data[i]));
    }

    static double worstError(double[] predicted, double[] data) {
        return largest(data.length, i -> abs(predicted[i] - data[i]));
    }

    static double excess(double value, double limit) {
        return max(0, value - limit);
    }
}
