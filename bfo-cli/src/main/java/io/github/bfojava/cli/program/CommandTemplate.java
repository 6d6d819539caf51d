package io.github.bfojava.cli.program;

import com.google.common.base.Splitter;
import com.google.common.base.StandardSystemProperty;
import io.github.bfojava.api.BadInputException;
import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A program with its arguments, which may hold placeholders such as {@code {width}}. No shell ever sees them.
 *
 * @param folder where the program runs
 */
public record CommandTemplate(List<String> words, File folder) implements Serializable {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./{}-]+");

    public CommandTemplate {
        words = List.copyOf(words);
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw new BadInputException("The command is empty.");
        }
    }

    /** Words as they would be typed in a shell, for people to read. */
    public static String show(List<String> words) {
        return words.stream()
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** Everything that stands between braces. Some of it may be no placeholder, as in an awk program. */
    public Set<String> placeholders() {
        return words.stream()
                .flatMap(word -> PLACEHOLDER.matcher(word).results())
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    /** Refuses a program that cannot be started, so that no budget is spent on finding that out. */
    public void requireProgram() {
        String program = words.get(0);
        boolean windows = String.valueOf(StandardSystemProperty.OS_NAME.value()).startsWith("Windows");
        if (windows || PLACEHOLDER.matcher(program).find()) {
            return;
        }
        File file = inFolder(program);
        if (program.contains("/")) {
            if (!file.isFile()) {
                throw cannotRun("there is no file " + file);
            }
            if (!file.canExecute()) {
                throw cannotRun(file + " is not executable. Use chmod +x, or put its interpreter first");
            }
        } else if (!isOnPath(program)) {
            String hint = file.isFile()
                    ? ". For the file of that name, write ./" + program
                    : program.contains(" ") ? ". Give the program and each argument as a word of its own" : "";
            throw cannotRun("the program '" + program + "' is not found on the PATH" + hint);
        }
    }

    /** The words with the given placeholders replaced, in one pass so that a value is never taken for one. */
    List<String> fill(Map<String, String> values) {
        return words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()))))
                .toList();
    }

    private boolean isOnPath(String program) {
        String path = System.getenv("PATH");
        return path == null
                || Splitter.on(':')
                        .splitToStream(path)
                        .map(entry -> new File(inFolder(entry), program))
                        .anyMatch(file -> file.isFile() && file.canExecute());
    }

    private File inFolder(String name) {
        return new File(name).isAbsolute() ? new File(name) : new File(folder, name);
    }

    private BadInputException cannotRun(String reason) {
        return new BadInputException("Cannot run " + this + ": " + reason + ".");
    }

    @Override
    public String toString() {
        return show(words);
    }
}
