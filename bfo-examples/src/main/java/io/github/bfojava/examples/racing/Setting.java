package io.github.bfojava.examples.racing;

import java.util.Map;
import java.util.Objects;

/** The active parameters of an algorithm, as text, which is how both tuners hand them over. */
record Setting(Map<String, String> values) {
    String word(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    boolean is(String name, String word) {
        return word.equals(values.get(name));
    }

    double real(String name) {
        return Double.parseDouble(word(name));
    }

    int whole(String name) {
        return (int) real(name);
    }
}
