package io.github.bfojava.cli.keys;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.command.Values;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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

    /** The key is as it was written. The value is a string, a section, or a list of these. */
    private record Entry(String key, String place, Object value) {}

    /** An empty section at a place, which may be empty. */
    public Section(String place) {
        this.place = place;
    }

    /** Adds a key, whose value is a string, a section, or a list of these. */
    public void put(String key, Object value, String place) {
        if (entries.putIfAbsent(key.toLowerCase(Locale.ROOT), new Entry(key, place, value)) != null) {
            throw refusal(place, "The key '" + key + "' is given twice.");
        }
    }

    /** Adds the key of the option with the same name, if that was given. */
    public void putOption(String key, @Nullable String value) {
        if (value != null) {
            put(key, value, "--" + key);
        }
    }

    /** Adds the values of an option that may be repeated, if there are any. */
    public void putOptions(String key, List<String> values, String option) {
        if (!values.isEmpty()) {
            put(key, values, option);
        }
    }

    /** This section without some keys. */
    public Section without(List<String> keys) {
        Section rest = overriddenBy(this);
        keys.forEach(rest.entries::remove);
        return rest;
    }

    /** This section with one key set anew. */
    public Section with(String key, Object value, String place) {
        Section changed = without(List.of(key));
        changed.put(key, value, place);
        return changed;
    }

    /** This section with a key set to that of another section, if it is there. */
    public Section taking(String key, Section other, String otherKey) {
        return other.entry(otherKey)
                .map(entry -> with(key, entry.value(), entry.place()))
                .orElse(this);
    }

    /** This section with the keys of another in place of its own. */
    public Section overriddenBy(Section other) {
        Section merged = new Section(place);
        merged.entries.putAll(entries);
        merged.entries.putAll(other.entries);
        return merged;
    }

    /** This section with the file names under some keys taken as relative to the folder of a file. */
    public Section besideFile(Path file, List<String> keys) {
        Section resolved = new Section(place);
        for (String key : keys) {
            get(key, Values::path)
                    .ifPresent(
                            path -> resolved.put(key, file.resolveSibling(path).toString(), placeOf(key)));
        }
        return overriddenBy(resolved);
    }

    /** Refuses any other key than the given ones. */
    public void allow(List<String> known) {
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
    public void allowOnly(List<String> keys, String reason) {
        entries.forEach((key, entry) -> {
            if (!keys.contains(key)) {
                throw refusal(entry.place(), reason);
            }
        });
    }

    /** Whether the key is there. */
    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Those of some keys that are there, in the order in which they were given. */
    public List<String> inOrder(List<String> keys) {
        return entries.keySet().stream().filter(keys::contains).toList();
    }

    /** A single value, as a parser reads it. */
    public <T> Optional<T> get(String key, Function<String, T> parser) {
        return entry(key).map(entry -> {
            if (entry.value() instanceof String text) {
                return at(entry.place(), () -> parser.apply(text));
            }
            throw refusal(entry.place(), "Expected a single value.");
        });
    }

    /** Hands a single value to an action, if the key is there. */
    public void use(String key, Consumer<String> action) {
        get(key, Function.identity())
                .ifPresent(text -> at(placeOf(key), () -> {
                    action.accept(text);
                    return text;
                }));
    }

    /** A list of single values. */
    public Optional<List<String>> texts(String key) {
        return entry(key).map(entry -> list(entry, String.class, "Expected a list, such as [\"one\", \"two\"]."));
    }

    /** A single value or a list of them, as a parser reads each; none if the key is absent. */
    public <T> List<T> each(String key, Function<String, T> parser) {
        List<String> texts = entry(key).map(Entry::value).orElse(null) instanceof String single
                ? List.of(single)
                : texts(key).orElse(List.of());
        return blaming(key, () -> texts.stream().map(parser).toList());
    }

    /** For a table whose keys are the user's names: each as it was written, with what a parser makes of both. */
    public <T> Map<String, T> byKey(BiFunction<String, String, T> parser) {
        Map<String, T> values = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            if (entry.value() instanceof Section) {
                throw refusal(entry.place(), "Expected a single value. A name with a dot goes in quotes.");
            }
            values.put(
                    entry.key(),
                    get(key, text -> parser.apply(entry.key(), text)).orElseThrow());
        });
        return values;
    }

    /** A table; an empty one if the key is absent. */
    public Section section(String key) {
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
    public List<Section> sections(String key) {
        return entry(key)
                .map(entry -> list(entry, Section.class, "Expected tables, each headed [[" + key + "]]."))
                .orElse(List.of());
    }

    /** Does some work, and blames a key for what it refuses. */
    public <T> T blaming(String key, Supplier<T> work) {
        return at(placeOf(key), work);
    }

    /** A refusal at a key, or at this section if the key is absent. */
    public BadInputException refuse(String key, String reason) {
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
