package io.github.bfojava.cli.answer;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds each {@code name = value} and {@code name: value} in lines of text. */
final class Pairs implements Consumer<String> {
    private static final int LONGEST_LABEL = 80;

    /** A table's leading dots, and the quote that ends a key. */
    private static final CharMatcher FILLER = CharMatcher.whitespace().or(CharMatcher.anyOf(".\"'"));

    private static final CharMatcher SIGNS = CharMatcher.anyOf("=:");

    private static final Set<String> ASSIGNMENTS = Set.of("=", ":", ":=", "=>");
    private static final CharMatcher SEPARATORS = CharMatcher.anyOf(",;|\t");
    private static final int MOST_LABELS = 1000;

    private static final String BRACKETS = "[(\\[][^()\\[\\]]*+[)\\]]";

    /** As in {@code loss}, {@code val/loss}, {@code v(out)}, or {@code mass (kg)} without its unit. */
    private static final Pattern LAST_WORD =
            Pattern.compile("(?<![\\p{L}\\p{N}_])([\\p{L}_](?:[-./]?[\\p{L}\\p{N}_])*+(?:" + BRACKETS + ")*+)(?: ++"
                    + BRACKETS + ")?$");

    /** Two or three words that stand by themselves. With a number among them, each epoch would bring a new name. */
    private static final Pattern PHRASE =
            Pattern.compile("(?:^\\W*+|] *+|  )(\\p{L}[^\\s,;|]*+(?: [^\\s\\d,;|][^\\s,;|]*+){1,2}+)$");

    /** After a colon, these are a sentence or a heading, and no failed attempt at a value. */
    private static final Pattern PROSE = Pattern.compile("\\h*+(?:$|(?!(?i:none|null|n/a)\\b)[\\p{L}/])");

    private final Set<String> wanted;
    private final ObjDoubleConsumer<String> found;

    /** A long log repeats a few labels. */
    private final Map<String, List<String>> namesByLabel = new HashMap<>();

    /** What follows a name and is no number is found as NaN. A wanted name is found whatever signs it has. */
    Pairs(Set<String> wanted, ObjDoubleConsumer<String> found) {
        this.wanted = wanted;
        this.found = found;
    }

    @Override
    public void accept(String line) {
        int from = 0;
        for (int at = SIGNS.indexIn(line); at >= 0; at = SIGNS.indexIn(line, from)) {
            int end = at + 1;
            while (end < line.length() && (SIGNS.matches(line.charAt(end)) || line.charAt(end) == '>')) {
                end++;
            }
            String sign = line.substring(at, end);
            if (ASSIGNMENTS.contains(sign)) {
                read(FILLER.trimTrailingFrom(line.substring(from, at)), sign, line, end);
            }
            from = end;
        }
    }

    private void read(String before, String sign, String line, int valueStart) {
        if (namesByLabel.size() == MOST_LABELS) {
            namesByLabel.clear();
        }
        List<String> names = namesByLabel.computeIfAbsent(label(before), this::names);
        if (names.isEmpty()) {
            return;
        }
        OptionalDouble value = PrintedNumber.at(line, valueStart);
        if (value.isPresent()
                || !sign.equals(":")
                || !PROSE.matcher(line).region(valueStart, line.length()).lookingAt()) {
            names.forEach(name -> found.accept(name, value.orElse(Double.NaN)));
        }
    }

    /** The text since the last separator outside brackets. */
    private static String label(String before) {
        int limit = Math.max(0, before.length() - LONGEST_LABEL);
        int start = before.length();
        for (int depth = 0; start > limit && (depth > 0 || !SEPARATORS.matches(before.charAt(start - 1))); start--) {
            char next = before.charAt(start - 1);
            depth += next == ')' || next == ']' ? 1 : next == '(' || next == '[' ? -1 : 0;
        }
        return before.substring(start);
    }

    private List<String> names(String label) {
        Stream<String> usual = Stream.of(LAST_WORD.matcher(label), PHRASE.matcher(label))
                .filter(Matcher::find)
                .map(match -> match.group(1));
        Stream<String> asWanted = wanted.stream().filter(name -> label.equals(name) || label.endsWith(" " + name));
        return Stream.concat(usual, asWanted).distinct().toList();
    }
}
