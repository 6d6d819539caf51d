package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A line of one of irace's files, without its comment. */
record Line(String place, String text) {
    /** A text in quotes of either kind. */
    static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";

    private static final int MOST_MEGABYTES = 16;
    private static final Pattern COMMENT = Pattern.compile("^((?:" + QUOTED + "|[^#])*+)#.*", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)++");
    private static final Pattern QUOTES = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

    /** The lines that are not empty. */
    static List<Line> read(Path file) {
        List<String> texts = TextFiles.read(file, MOST_MEGABYTES, StandardCharsets.ISO_8859_1)
                .lines()
                .toList();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            String text = COMMENT.matcher(texts.get(i))
                    .replaceFirst("$1")
                    .replace('\u00a0', ' ')
                    .strip();
            if (!text.isEmpty()) {
                lines.add(new Line(file + ", line " + (i + 1), text));
            }
        }
        return lines;
    }

    /** The words of a text, parted by the spaces outside quotes, as a shell would hand them on. */
    static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> QUOTES.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    /** A text without the quotes around it, if it has any. */
    static String unquoted(String text) {
        return text.matches(QUOTED) ? text.substring(1, text.length() - 1) : text;
    }

    /** Does some work, and blames this line for what it refuses. */
    <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
    }

    BadInputException refuse(String reason) {
        return new BadInputException(place + ": " + reason);
    }
}
