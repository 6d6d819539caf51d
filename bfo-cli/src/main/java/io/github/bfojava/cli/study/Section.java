package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.command.Values;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keys with values, each with the place where the user gave it: a table of a study file, or some options. So a key
 * means the same wherever it stands, and every refusal says where to look. The letter case of keys does not count.
 */
public final class Section {
    private final String place;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** The value is a string, a section, or a list of these. */
    private record Entry(String place, Object value) {}

    /** An empty section at a place, which may be empty. */
    public Section(String place) {
        this.place = place;
    }

    /** Adds a key, whose value is a string, a section, or a list of these. */
    public void put(String key, Object value, String place) {
        if (entries.putIfAbsent(key.toLowerCase(Locale.ROOT), new Entry(place, value)) != null) {
            throw refusal(place, "The key '" + key + "' is given twice.");
        }
    }

    /** Adds the key of the option with the same name, if that was given. */
    public void putOption(String key, @Nullable String value) {
        if (value != null) {
            put(key, value, "--" + key);
        }
    }

    /** This section with the keys of another in place of its own. */
    public Section overriddenBy(Section other) {
        Section merged = new Section(place);
        merged.entries.putAll(entries);
        merged.entries.putAll(other.entries);
        return merged;
    }

    /** This section with the file names under some keys taken as relative to the folder of a file. */
    Section besideFile(Path file, List<String> keys) {
        Section resolved = new Section(place);
        for (String key : keys) {
            get(key, Values::path)
                    .ifPresent(
                            path -> resolved.put(key, file.resolveSibling(path).toString(), placeOf(key)));
        }
        return overriddenBy(resolved);
    }

    /** Refuses any other key than the given ones. */
    void allow(List<String> known) {
        entries.forEach((key, entry) -> {
            if (!known.contains(key)) {
                throw refusal(
                        entry.place(),
                        "Unknown key. The nearest is '"
                                + Spelling.nearest(key, known).orElseThrow() + "'; the keys here are "
                                + String.join(", ", known) + ".");
            }
        });
    }

    /** Refuses any key but the given ones, for a reason of its own. */
    void allowOnly(List<String> keys, String reason) {
        entries.forEach((key, entry) -> {
            if (!keys.contains(key)) {
                throw refusal(entry.place(), reason);
            }
        });
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** A single value, as a parser reads it. */
    <T> Optional<T> get(String key, Function<String, T> parser) {
        return entry(key).map(entry -> {
            if (entry.value() instanceof String text) {
                return at(entry.place(), () -> parser.apply(text));
            }
            throw refusal(entry.place(), "Expected a single value.");
        });
    }

    /** Hands a single value to an action, if the key is there. */
    void use(String key, Consumer<String> action) {
        get(key, Function.identity())
                .ifPresent(text -> at(placeOf(key), () -> {
                    action.accept(text);
                    return text;
                }));
    }

    /** A list of single values. */
    Optional<List<String>> texts(String key) {
        return entry(key).map(entry -> list(entry, String.class, "Expected a list, such as [\"one\", \"two\"]."));
    }

    /** A table; an empty one if the key is absent. */
    Section section(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            return new Section(place);
        }
        if (entry.value() instanceof Section section) {
            return section;
        }
        throw refusal(entry.place(), "Expected one table, headed [" + key + "].");
    }

    /** A list of tables; an empty one if the key is absent. */
    List<Section> sections(String key) {
        return entry(key)
                .map(entry -> list(entry, Section.class, "Expected tables, each headed [[" + key + "]]."))
                .orElse(List.of());
    }

    /** Does some work, and blames a key for what it refuses. */
    <T> T blaming(String key, Supplier<T> work) {
        return at(placeOf(key), work);
    }

    /** A refusal at a key, or at this section if the key is absent. */
    BadInputException refuse(String key, String reason) {
        return refusal(placeOf(key), reason);
    }

    private Optional<Entry> entry(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    private String placeOf(String key) {
        return entry(key).map(Entry::place).orElse(place);
    }

    private static <T> List<T> list(Entry entry, Class<T> type, String expected) {
        if (entry.value() instanceof List<?> items && items.stream().allMatch(type::isInstance)) {
            return items.stream().map(type::cast).toList();
        }
        throw refusal(entry.place(), expected);
    }

    private static <T> T at(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw refusal(place, String.valueOf(e.getMessage()));
        }
    }

    private static BadInputException refusal(String place, String reason) {
        return new BadInputException(place.isEmpty() ? reason : place + ": " + reason);
    }
}
