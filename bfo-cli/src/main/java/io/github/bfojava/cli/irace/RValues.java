package io.github.bfojava.cli.irace;

import io.github.bfojava.api.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;

/** R's values, and its rules for mixing them. A value is a text, a number, a truth, {@link #NA}, or a list of these. */
final class RValues {
    /** The missing value, which an inactive parameter has. */
    static final Object NA = Double.NaN;

    private RValues() {}

    static boolean isTrue(Object value) {
        return !isMissing(value) && !(value instanceof String) && number(value) != 0;
    }

    static boolean isMissing(Object value) {
        return NA.equals(value);
    }

    /** NaN if it is none. */
    static double number(Object value) {
        return switch (value) {
            case Boolean truth -> truth ? 1 : 0;
            case Double number -> number;
            default -> Numbers.parse(value.toString()).orElse(Double.NaN);
        };
    }

    static String text(Object value) {
        return switch (value) {
            case Double number
            when Double.isFinite(number) ->
                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
            case Boolean truth -> truth ? "TRUE" : "FALSE";
            default -> value.toString();
        };
    }

    static List<?> elements(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    /** If either side is a text, both are compared as texts, so that "5" lies above 10. */
    static Object compare(Object left, Object right, IntPredicate order) {
        if (isMissing(left) || isMissing(right)) {
            return NA;
        }
        return order.test(
                left instanceof String || right instanceof String
                        ? text(left).compareTo(text(right))
                        : Double.compare(number(left) + 0.0, number(right) + 0.0));
    }

    static Object not(Object value) {
        return isMissing(value) ? NA : !isTrue(value);
    }

    /** One side that is true is enough, even if the other is missing. */
    static Object or(Object left, Object right) {
        if (isTrue(left) || isTrue(right)) {
            return true;
        }
        return isMissing(left) || isMissing(right) ? NA : false;
    }

    static Object and(Object left, Object right) {
        return not(or(not(left), not(right)));
    }

    static boolean isIn(Object value, Object set) {
        return elements(set).stream()
                .anyMatch(element ->
                        isMissing(value) ? isMissing(element) : isTrue(compare(value, element, order -> order == 0)));
    }
}
