package io.github.bfojava.cli.keys;

import io.github.bfojava.api.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads a JSON object as a {@link Section}. The place of a key is its path, and a key with null is absent. */
public final class JsonLine {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final String line;
    private final Set<String> verbatim;
    private final JsonParser parser;

    private JsonLine(String line, Set<String> verbatim, JsonParser parser) {
        this.line = line;
        this.verbatim = verbatim;
        this.parser = parser;
    }

    /**
     * The keys of an object.
     *
     * @param verbatim the keys whose lists and objects stay JSON text
     */
    public static Section read(String line, Set<String> verbatim) {
        return parse(line, verbatim, object -> object.section(""));
    }

    /** An object of single values under the user's names, whose letter case counts. */
    public static Map<String, String> names(String text) {
        return parse(text, Set.of(), JsonLine::names);
    }

    private static <T> T parse(String line, Set<String> verbatim, Function<JsonLine, T> reader) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), line)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("Expected a JSON object.");
            }
            T read = reader.apply(new JsonLine(line, verbatim, parser));
            if (parser.nextToken() != null) {
                throw new BadInputException("Expected one JSON object on a line, but more follows it.");
            }
            return read;
        } catch (JacksonException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at column " + e.getLocation().getColumnNr();
            // What follows the colon is advice for those who configure the parser.
            String reason = e.getOriginalMessage().replaceFirst("(?s)(: | \\(\\d).*", "");
            throw new BadInputException("This is not valid JSON" + place + ". " + reason + ".", e);
        }
    }

    private Section section(String path) {
        Section section = new Section(path);
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            String place = path.isEmpty() ? key : path + "." + key;
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                section.put(key, verbatim.contains(key) ? text() : value(place), place);
            }
        }
        return section;
    }

    private Map<String, String> names() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                values.put(name, text());
            }
        }
        return values;
    }

    private Object value(String path) {
        if (parser.isExpectedStartObjectToken()) {
            return section(path);
        }
        if (!parser.isExpectedStartArrayToken()) {
            return parser.getString();
        }
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(path + "[" + items.size() + "]"));
        }
        return items;
    }

    private String text() {
        if (parser.currentToken().isScalarValue()) {
            return parser.getString();
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren();
        return line.substring(start, (int) parser.currentTokenLocation().getCharOffset() + 1);
    }
}
