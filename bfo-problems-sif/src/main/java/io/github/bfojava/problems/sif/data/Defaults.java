package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.functions.Signature;
import java.util.Arrays;

/** What a file leaves unstated is NaN until all its cards are read, and then takes a default or is an error. */
final class Defaults {
    /** On a card, this name stands for all variables, groups or elements that no other card names. */
    static final String NAME = "'DEFAULT'";

    private Defaults() {}

    static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    static double[] unstated(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** The parameters of a type have no defaults. The owner is such as "element E1". */
    static void requireParameters(double[] values, Signature type, String owner, Card place) {
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw place.error("the " + owner + " is not given its parameter "
                        + type.parameters().get(i));
            }
        }
    }
}
