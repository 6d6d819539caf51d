package io.github.bfojava.cli.answer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the number in a pattern's group, line by line. Each {@code \n} in the pattern lets it see one line more. */
final class PatternSearch implements Consumer<String> {
    private static final Pattern LINE_BREAK = Pattern.compile("\n|\\\\[nR]");

    private final Pattern pattern;
    private final DoubleConsumer found;
    private final long span;
    private final Deque<String> lines = new ArrayDeque<>();

    PatternSearch(Pattern pattern, DoubleConsumer found) {
        this.pattern = pattern;
        this.found = found;
        span = 1 + LINE_BREAK.matcher(pattern.pattern()).results().count();
    }

    @Override
    public void accept(String line) {
        lines.addLast(line);
        if (lines.size() > span) {
            lines.removeFirst();
        }
        for (Matcher match = pattern.matcher(String.join("\n", lines)); match.find(); ) {
            if (match.group(1) != null) {
                found.accept(PrintedNumber.at(match.group(1), 0).orElse(Double.NaN));
            }
        }
    }
}
