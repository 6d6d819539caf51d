package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of {@code STATS_FILE}. */
record StatsColumns(List<String> words) {
    /** A column's name after an optional C format, such as {@code %.2fOBJ}. */
    private static final Pattern COLUMN =
            Pattern.compile("(?:%([1-9]\\d?)?(?:\\.(\\d\\d?))?([defgi])?)?([A-Za-z]\\w*)");
    /** These describe NOMAD's own state. */
    private static final Pattern UNKNOWN_HERE =
            Pattern.compile("(MESH|POLL|FRAME|DELTA|BLK|GEN|SUCCESS|THREAD|SURROGATE|MODEL|CACHE|ITER|"
                    + "TOTAL|REL|PHASE|H)_\\w+|LAP|(INF|FEAS)_BBE");

    /** What a row tells of one evaluation. */
    record Row(Evaluation evaluation, List<String> answer, long counted, long seconds) {}

    String line(Row row) {
        return words.stream().map(word -> column(word, row)).collect(Collectors.joining(" "));
    }

    private static String column(String word, Row row) {
        Matcher column = COLUMN.matcher(word);
        if (!column.matches()) {
            return word;
        }
        Outcome outcome = row.evaluation().outcome();
        String name = column.group(4).toUpperCase(Locale.ROOT);
        List<String> values = switch (name) {
            case "BBE" -> List.of(Long.toString(row.counted()));
            case "EVAL" -> List.of(Long.toString(row.evaluation().number()));
            case "TIME" -> List.of(Long.toString(row.seconds()));
            case "OBJ" ->
                outcome.isFailure()
                        ? List.of("inf")
                        : Arrays.stream(outcome.objectives())
                                .mapToObj(Numbers::format)
                                .toList();
            case "CONS_H" -> List.of(outcome.isFailure() ? "inf" : Numbers.format(squaredViolation(outcome)));
            case "SOL" -> Executable.words(row.evaluation().point());
            case "BBO" -> row.answer();
            default -> List.of(UNKNOWN_HERE.matcher(name).matches() ? "-" : word);
        };
        return values.stream()
                .map(value -> word.startsWith("%") ? formatted(value, column) : value)
                .collect(Collectors.joining(" "));
    }

    private static String formatted(String text, Matcher column) {
        double value = Numbers.parse(text).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            return text;
        }
        String letter = Objects.requireNonNullElse(column.group(3), "f");
        boolean whole = letter.equals("d") || letter.equals("i");
        String format = "%" + Objects.requireNonNullElse(column.group(1), "") + "."
                + (whole ? "0f" : Objects.requireNonNullElse(column.group(2), "6") + letter);
        return String.format(Locale.ROOT, format, value);
    }

    private static double squaredViolation(Outcome outcome) {
        double[] values = outcome.constraints();
        List<Constraint> constraints = outcome.constraintList();
        return IntStream.range(0, values.length)
                .mapToDouble(j -> constraints.get(j).violation(values[j]))
                .map(c -> c * c)
                .sum();
    }
}
