package io.github.bfojava.cli.nomad;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One line of a parameter file.
 *
 * @param keyword in capitals
 * @param values without their quotes
 * @param place the file, line and keyword, for messages
 */
record Line(String keyword, List<String> values, String place) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    BadInputException refuse(String reason) {
        return new BadInputException(place + ": " + reason);
    }

    /** Does some work, and blames this line for what it refuses. */
    <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
    }

    String word() {
        if (values.size() != 1) {
            throw refuse("Expected one value, not " + values.size() + ". A comment starts with #.");
        }
        return values.getFirst();
    }

    boolean flag() {
        return switch (word().toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw refuse("Expected yes or no, not '" + word() + "'.");
        };
    }

    /** A positive whole number; {@link Long#MAX_VALUE} for INF. */
    long count() {
        double count = number(word());
        if (count < 1 || count != Math.rint(count)) {
            throw refuse("Expected a positive whole number or INF, not '" + word() + "'.");
        }
        return (long) count;
    }

    double number(String word) {
        double number = Numbers.parse(word).orElse(Double.NaN);
        if (Double.isNaN(number)) {
            throw refuse("'" + word + "' is not a number.");
        }
        return number;
    }

    Line afterFirst() {
        return new Line(keyword, values.subList(1, values.size()), place);
    }

    /** This line with each parenthesis or bracket and a leading * split off, less the first few values. */
    Line split(int skipped) {
        String spaced = String.join(" ", values).replaceAll("[()\\[\\]]|^\\*", " $0 ");
        return new Line(
                keyword,
                Splitter.on(' ')
                        .omitEmptyStrings()
                        .splitToStream(spaced)
                        .skip(skipped)
                        .toList(),
                place);
    }

    /** What an array form sets, by index: {@code ( v0 v1 … )}, {@code * v}, {@code i v} or {@code i-j v}. */
    Map<Integer, String> entries(int dimension) {
        List<String> words = split(0).values;
        Map<Integer, String> entries = new TreeMap<>();
        if (words.size() >= 2 && words.getFirst().equals("(") && words.getLast().equals(")")) {
            if (words.size() - 2 != dimension) {
                throw refuse(
                        "Expected " + dimension + " values between the parentheses, not " + (words.size() - 2) + ".");
            }
            IntStream.range(0, dimension).forEach(i -> entries.put(i, words.get(i + 1)));
        } else if (words.size() == 2) {
            indices(words.get(0), dimension).forEach(i -> entries.put(i, words.get(1)));
        } else {
            throw refuse(
                    "Expected " + dimension + " values in parentheses, or one value after *, an index or a range i-j.");
        }
        entries.values().removeIf("-"::equals);
        return entries;
    }

    /** The indices that {@code *}, {@code i} or {@code i-j} stands for. */
    IntStream indices(String word, int dimension) {
        if (word.equals("*")) {
            return IntStream.range(0, dimension);
        }
        Matcher range = RANGE.matcher(word);
        int first = range.matches() ? Integer.parseInt(range.group(1)) : dimension;
        int last = first < dimension && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
        if (first > last || last >= dimension) {
            throw refuse("Expected *, an index or a range i-j within 0-" + (dimension - 1) + ", not '" + word + "'.");
        }
        return IntStream.rangeClosed(first, last);
    }
}
