package io.github.bfojava.cli.command;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options and keys. The caller adds the place to a refusal. */
public final class Values {
    private static final Pattern TIME = Pattern.compile("(.*?) ?(ms|s|m|min|h|d)?", Pattern.DOTALL);
    private static final Map<String, Double> SECONDS =
            Map.of("ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

    private Values() {}

    /** A number, which may be infinite. */
    public static double number(String text) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            throw new BadInputException("'" + text + "' is not a number.");
        }
        return value;
    }

    /** A whole number, also as {@code 1e4}. */
    public static long whole(String text) {
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadInputException("'" + text + "' is not a whole number of up to 18 digits.", e);
        }
    }

    /** A whole number from 0 that an {@code int} can hold. */
    public static int count(String text) {
        return count(text, Integer.MAX_VALUE);
    }

    /** A whole number from 0 up to a limit. */
    public static int count(String text, int limit) {
        long value = whole(text);
        if (value < 0 || value > limit) {
            throw new BadInputException(value < 0 ? "It cannot be negative." : "The limit is " + limit + ".");
        }
        return (int) value;
    }

    /** A positive time: seconds, or a number with a unit. */
    public static Duration time(String text) {
        Matcher parts = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        double amount = parts.matches() ? Numbers.parse(parts.group(1)).orElse(0) : 0;
        if (!(amount > 0)) {
            throw new BadInputException("'" + text + "' is not a positive time, such as 30, 30s, 5m, 1.5h or 2d.");
        }
        double unit = parts.group(2) == null ? 1 : SECONDS.getOrDefault(parts.group(2), 1.0);
        return Duration.ofNanos(Math.max(1, Math.round(amount * unit * 1e9)));
    }

    /** The name of a file. */
    public static Path path(String text) {
        if (text.isBlank()) {
            throw new BadInputException("The name of the file is empty.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + text + "' is not the name of a file: " + e.getReason() + ".", e);
        }
    }

    /** True or false, in any letter case. */
    public static boolean flag(String text) {
        return keyword(text, List.of("false", "true")) == 1;
    }

    /** A constant by its name, in any letter case. */
    public static <E extends Enum<E>> E keyword(String text, Class<E> type) {
        E[] constants = type.getEnumConstants();
        return constants[
                keyword(text, Arrays.stream(constants).map(Values::word).toList())];
    }

    /** A constant as users type it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static int keyword(String text, List<String> words) {
        int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException("'" + text + "' is not one of " + String.join(", ", words) + ".");
        }
        return index;
    }
}
