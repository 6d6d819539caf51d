package io.github.bfojava.cli.study;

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
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a TOML file as a {@link Section}. */
final class TomlFile {
    private static final int MAX_MEGABYTES = 16;

    /** TOML knows these words in lower case only. Strings are matched too, so as to skip them. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|(=\\s*+[+-]?(?:true|false|inf)\\b)", Pattern.CASE_INSENSITIVE);

    private final Path file;

    private record Item(int line, Object value) {}

    private TomlFile(Path file) {
        this.file = file;
    }

    static Section read(Path file) {
        String text = TextFiles.read(file, MAX_MEGABYTES);
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            toml = Toml.parse(withLowerCaseLiterals(text, toml.errors()));
        }
        TomlFile reader = new TomlFile(file);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new BadInputException(
                    reader.place(line(error.position())) + ": this is not valid TOML. " + error.getMessage() + ".");
        }
        return reader.section(toml, file.toString());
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
        table.entrySet().forEach(entry -> {
            if (entry.getValue() instanceof TomlArray array && !array.isEmpty() && array.isTable(0)) {
                // [[variable]] and [[Variable]] are one list, in the order of the file.
                lists.computeIfAbsent(entry.getKey().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .addAll(items(array));
            } else {
                int line = line(table.inputPositionOf(List.of(entry.getKey())));
                section.put(entry.getKey(), value(entry.getValue(), line), place(line, entry.getKey()));
            }
        });
        lists.forEach((key, items) -> {
            items.sort(Comparator.comparingInt(Item::line));
            section.put(key, values(items), place(items.get(0).line(), key));
        });
        return section;
    }

    private Object value(Object value, int line) {
        if (value instanceof TomlTable table) {
            return section(table, place(line));
        }
        if (value instanceof TomlArray array) {
            return values(items(array));
        }
        return value instanceof Double ? value.toString().replace('E', 'e') : value.toString();
    }

    private List<Item> items(TomlArray array) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            items.add(new Item(line(array.inputPositionOf(i)), array.get(i)));
        }
        return items;
    }

    private List<Object> values(List<Item> items) {
        return items.stream().map(item -> value(item.value(), item.line())).toList();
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
