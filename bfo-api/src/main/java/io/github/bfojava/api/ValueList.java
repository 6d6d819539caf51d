package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The values of an ordered variable, ascending, with the text that each was given as. */
final class ValueList implements Serializable {
    static final ValueList NONE = new ValueList(new TreeMap<>());

    private static final long serialVersionUID = 1L;

    /** The numbers that JSON allows, and so every program reads. */
    private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d++)?");

    private final double[] values;
    private final String[] texts;

    private ValueList(Map<Double, String> sorted) {
        values = sorted.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        texts = sorted.values().toArray(String[]::new);
    }

    static ValueList parse(Variable owner, List<String> texts) {
        Map<Double, String> sorted = new TreeMap<>();
        for (String text : texts) {
            double value = owner.parse(text);
            if (sorted.put(value, PLAIN.matcher(text.strip()).matches() ? text.strip() : Numbers.format(value))
                    != null) {
                throw owner.refusal("the value " + text.strip() + " is given twice");
            }
        }
        if (sorted.isEmpty()) {
            throw owner.refusal("it needs at least one value");
        }
        return new ValueList(sorted);
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    List<Double> values() {
        return Arrays.stream(values).boxed().toList();
    }

    List<String> texts() {
        return List.of(texts);
    }

    double first() {
        return values[0];
    }

    double middle() {
        return values[(values.length - 1) / 2];
    }

    double last() {
        return values[values.length - 1];
    }

    boolean contains(double value) {
        return Arrays.binarySearch(values, value) >= 0;
    }

    ValueList within(double min, double max) {
        Map<Double, String> kept = new TreeMap<>();
        for (int k = 0; k < values.length; k++) {
            if (min <= values[k] && values[k] <= max) {
                kept.put(values[k], texts[k]);
            }
        }
        return new ValueList(kept);
    }

    /** The value nearest to one that lies between the first and the last. */
    double nearest(double value, boolean byRatio) {
        int found = Arrays.binarySearch(values, value + 0.0);
        if (found >= 0 || Double.isNaN(value)) {
            return value + 0.0;
        }
        double below = values[-found - 2];
        double above = values[-found - 1];
        return (byRatio ? value / below <= above / value : value - below <= above - value) ? below : above;
    }

    String format(double value) {
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? texts[found] : Numbers.format(value);
    }
}
