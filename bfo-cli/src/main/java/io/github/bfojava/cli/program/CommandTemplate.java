package io.github.bfojava.cli.program;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import java.io.File;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A program with its arguments, which may hold placeholders such as {@code {width}}. No shell ever sees them.
 *
 * @param folder where the program runs
 * @param resolved the words that are absolute here but were written as relative paths, and so move with the study
 */
public record CommandTemplate(List<String> words, File folder, Set<String> resolved) implements Serializable {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./{}-]+");

    /** No argument can hold it. */
    private static final String LEFT_OUT = "\0";

    public CommandTemplate {
        words = List.copyOf(words);
        resolved = Set.copyOf(resolved);
        if (words.isEmpty() || words.getFirst().isBlank()) {
            throw new BadInputException("The command is empty.");
        }
    }

    public CommandTemplate(List<String> words, File folder) {
        this(words, folder, Set.of());
    }

    /** Words as they would be typed in a shell, for people to read. */
    public static String show(List<String> words) {
        return words.stream()
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Those of the names that stand between braces. Other braces are text, as in an awk program. */
    public Set<String> placeholders(Collection<String> names) {
        Set<String> found = new HashSet<>();
        replace(Set.copyOf(names), name -> {
            found.add(name);
            return "";
        });
        return found;
    }

    /** The words with a point's values in place of its names, and without those that name an inactive variable. */
    List<String> fill(Point point) {
        Map<String, Integer> positions = new HashMap<>();
        point.variables().forEach(variable -> positions.put(variable.name(), positions.size()));
        return replace(positions.keySet(), name -> {
                    int index = positions.getOrDefault(name, -1);
                    return point.isActive(index) ? point.text(index) : LEFT_OUT;
                })
                .stream()
                .filter(word -> !word.contains(LEFT_OUT))
                .toList();
    }

    /** In one pass, so that a value is never taken for a placeholder. A name may hold braces; the longest wins. */
    private List<String> replace(Set<String> names, UnaryOperator<String> valueOf) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        return words.stream()
                .map(word -> {
                    StringBuilder filled = new StringBuilder();
                    int at = 0;
                    while (at < word.length()) {
                        int close = word.charAt(at) == '{' ? word.lastIndexOf('}', at + 1 + longest) : -1;
                        while (close > at && !names.contains(word.substring(at + 1, close))) {
                            close = word.lastIndexOf('}', close - 1);
                        }
                        filled.append(close > at ? valueOf.apply(word.substring(at + 1, close)) : word.charAt(at));
                        at = Math.max(at, close) + 1;
                    }
                    return filled.toString();
                })
                .toList();
    }

    /** The file that a name means to the program. */
    File inFolder(String name) {
        return new File(name).isAbsolute() ? new File(name) : new File(folder, name);
    }

    @Override
    public String toString() {
        return show(words);
    }
}
