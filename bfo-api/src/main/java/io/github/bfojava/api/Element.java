package io.github.bfojava.api;

import java.io.Serializable;
import java.util.Arrays;

/**
 * One term of a sum, which depends on a few of the variables. A solver that knows which can try many changes in one
 * evaluation; see {@link Problem.Builder#minimizeSum}.
 */
public final class Element implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Function function;
    private final int[] positions;

    /** The value of an element. */
    @FunctionalInterface
    public interface Function extends Serializable {
        /**
         * The term, given the values of the element's own variables in the order in which it lists them. With several
         * workers this is called from several threads at once.
         *
         * @throws Exception if the term has no value; that, like NaN or an infinity, fails the evaluation
         */
        double value(double[] values) throws Exception;
    }

    private Element(Function function, int[] positions) {
        this.function = function;
        this.positions = positions;
    }

    /** A function of the variables at the given positions of the problem, counted from 0. */
    public static Element of(Function function, int... positions) {
        return new Element(function, positions.clone());
    }

    /** A copy of the positions of the variables. */
    public int[] positions() {
        return positions.clone();
    }

    double value(Point point) throws Exception {
        double[] values = new double[positions.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = point.get(positions[k]);
        }
        return function.value(values);
    }

    @Override
    public String toString() {
        return "element of " + Arrays.toString(positions);
    }
}
