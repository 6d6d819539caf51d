package io.github.bfojava.api.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as programs print them and people type them, whatever the locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([ed][+-]?\\d++)?");

    /** Fortran drops the letter from an exponent of three digits: 1.5-120. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("[+-]?\\d*+\\.\\d++[+-]\\d{3}");

    private static final Pattern INFINITY = Pattern.compile("[+-]?inf(inity)?");
    private static final Pattern NAN = Pattern.compile("[+-]?nan(\\(\\w*+\\))?");

    private Numbers() {}

    /** Some numbers, with commas between them. */
    public static String format(double[] values) {
        return Arrays.stream(values).mapToObj(Numbers::format).collect(Collectors.joining(", "));
    }

    /**
     * Reads a decimal number with an optional exponent ({@code 1.5e2}, or Fortran's {@code 1.5D+02}), or {@code inf}
     * or {@code nan} in any letter case. Empty for all other text, including Java's {@code 1f} and {@code 0x1p3}.
     */
    public static OptionalDouble parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-');
        if (DECIMAL.matcher(word).matches()) {
            return OptionalDouble.of(Double.parseDouble(word.replace('d', 'e')));
        }
        if (BARE_EXPONENT.matcher(word).matches()) {
            int sign = word.length() - 4;
            return parse(word.substring(0, sign) + "e" + word.substring(sign));
        }
        if (INFINITY.matcher(word).matches()) {
            return OptionalDouble.of(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return NAN.matcher(word).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    /** Text that {@link #parse} reads back exactly. Whole numbers have no decimal point. */
    public static String format(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : Double.toString(value).replace('E', 'e');
    }
}
