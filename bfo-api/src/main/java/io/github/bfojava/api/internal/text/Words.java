package io.github.bfojava.api.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Counts, lists and rounded numbers, as messages and pages show them. */
public final class Words {
    private Words() {}

    /** Text of at most the given length, with an ellipsis in place of its middle. */
    public static String shorten(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, length / 2) + "…" + text.substring(text.length() - (length - 1) / 2);
    }

    /** The first names of a list, and how many more it has. */
    public static String some(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    /** A number with at most the given significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return number(new BigDecimal(value).round(new MathContext(digits)));
    }

    /** A number in full, with an exponent if it is very large or small. */
    public static String number(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -3 && exponent < 7
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A number with one decimal. */
    public static String tenths(double value) {
        return new BigDecimal(value).setScale(1, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** A count with its noun, such as "1 problem" or "1,200 problems". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
