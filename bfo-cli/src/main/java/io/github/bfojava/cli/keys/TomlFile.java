package io.github.bfojava.cli.keys;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a TOML file as a {@link Section}. */
public final class TomlFile {
    private static final int MAX_MEGABYTES = 16;

    /** TOML knows these words in lower case only. Strings are matched too, so as to skip them. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|(=\\s*+[+-]?(?:true|false|inf)\\b)", Pattern.CASE_INSENSITIVE);

    private static final Pattern VARIABLE_HEADING =
            Pattern.compile("\\n(?=[ \\t]*+\\[\\[ *+variable *+]])", Pattern.CASE_INSENSITIVE);

    /** The parser needs over 100 bytes for each character, so a long file is parsed in pieces of about this length. */
    private static final int PIECE_LENGTH = 1 << 16;

    private final Path file;
    private int linesBefore;

    private record Item(int line, Object value) {}

    private TomlFile(Path file) {
        this.file = file;
    }

    /** The tables of a file. */
    public static Section read(Path file) {
        return new TomlFile(file).read(TextFiles.read(file, MAX_MEGABYTES));
    }

    private Section read(String text) {
        Section section = new Section(file.toString());
        Map<String, List<Item>> lists = new HashMap<>();
        Matcher heading = VARIABLE_HEADING.matcher(text);
        int from = 0;
        int to = 0;
        while (to < text.length()) {
            to = to + PIECE_LENGTH < text.length() && heading.find(to + PIECE_LENGTH) ? heading.end() : text.length();
            String piece = text.substring(from, to);
            TomlParseResult toml = parse(piece);
            if (!toml.hasErrors()) {
                putKeys(toml, section, lists);
                linesBefore += CharMatcher.is('\n').countIn(piece);
                from = to;
            } else if (to == text.length() || !endsInLongString(piece)) {
                TomlParseError error = toml.errors().get(0);
                throw new BadInputException(place(linesBefore + line(error.position())) + ": this is not valid TOML. "
                        + error.getMessage() + ".");
            }
        }
        return withLists(section, lists);
    }

    private static TomlParseResult parse(String text) {
        TomlParseResult toml = Toml.parse(text);
        return toml.hasErrors() ? Toml.parse(withLowerCaseLiterals(text, toml.errors())) : toml;
    }

    /** Then the heading that ends the piece was only text. */
    private static boolean endsInLongString(String piece) {
        return Stream.of("\"\"\"", "'''")
                .filter(piece::contains)
                .flatMap(quotes -> Stream.of(quotes, quotes + "]"))
                .anyMatch(ending -> !parse(piece + ending).hasErrors());
    }

    /** Only lines with an error are touched, since others may lie inside a long string. */
    private static String withLowerCaseLiterals(String text, List<TomlParseError> errors) {
        String[] lines = text.split("\n", -1);
        errors.stream()
                .mapToInt(error -> Math.min(line(error.position()), lines.length) - 1)
                .distinct()
                .forEach(i -> lines[i] = LITERAL.matcher(lines[i])
                        .replaceAll(match -> Matcher.quoteReplacement(
                                match.group(1) == null
                                        ? match.group()
                                        : match.group().toLowerCase(Locale.ROOT))));
        return String.join("\n", lines);
    }

    private Section section(TomlTable table, String place) {
        Section section = new Section(place);
        Map<String, List<Item>> lists = new HashMap<>();
        putKeys(table, section, lists);
        return withLists(section, lists);
    }

    private void putKeys(TomlTable table, Section section, Map<String, List<Item>> lists) {
        table.entrySet().forEach(entry -> {
            if (entry.getValue() instanceof TomlArray array && !array.isEmpty() && array.isTable(0)) {
                // [[variable]] and [[Variable]] are one list, in the order of the file.
                lists.computeIfAbsent(entry.getKey().toLowerCase(Locale.ROOT), _ -> new ArrayList<>())
                        .addAll(items(array));
            } else {
                int line = linesBefore + line(table.inputPositionOf(List.of(entry.getKey())));
                section.put(entry.getKey(), value(entry.getValue(), line), place(line, entry.getKey()));
            }
        });
    }

    private Section withLists(Section section, Map<String, List<Item>> lists) {
        lists.forEach((key, items) -> {
            items.sort(Comparator.comparingInt(Item::line));
            section.put(key, values(items), place(items.getFirst().line(), key));
        });
        return section;
    }

    private Object value(Object value, int line) {
        return switch (value) {
            case TomlTable table -> section(table, place(line));
            case TomlArray array -> values(items(array));
            case Double number -> number.toString().replace('E', 'e');
            default -> value.toString();
        };
    }

    private List<Item> items(TomlArray array) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            int line = linesBefore + line(array.inputPositionOf(i));
            items.add(new Item(line, value(array.get(i), line)));
        }
        return items;
    }

    private static List<Object> values(List<Item> items) {
        return items.stream().map(Item::value).toList();
    }

    private String place(int line) {
        return file + ", line " + line;
    }

    private String place(int line, String key) {
        return place(line) + ", '" + key + "'";
    }

    private static int line(@Nullable TomlPosition position) {
        return position == null ? 1 : position.line();
    }
}
