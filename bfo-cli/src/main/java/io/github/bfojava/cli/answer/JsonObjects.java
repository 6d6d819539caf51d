package io.github.bfojava.cli.answer;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Finds the numbers of JSON objects among lines of text. Nested ones are named as in {@code fit.errors[0]}. */
final class JsonObjects implements Consumer<String> {
    private static final int MAX_CHARACTERS = 4 << 20;

    /** Lenient, since a Python program may print its dict as it is. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .build();

    private static final Pattern OPENING = Pattern.compile("\\{\\s*+(?:[\"']|$)");

    private final ObjDoubleConsumer<String> found;
    private final Consumer<String> otherText;

    /** An object that has begun. */
    private final StringBuilder open = new StringBuilder();

    private int depth;

    /** All that is no JSON goes on as other text, in its order. */
    JsonObjects(ObjDoubleConsumer<String> found, Consumer<String> otherText) {
        this.found = found;
        this.otherText = otherText;
    }

    @Override
    public void accept(String line) {
        if (depth > 0 && !mayGoOn(line)) {
            end();
        }
        if (depth == 0 && line.indexOf('{') < 0) {
            otherText.accept(line);
            return;
        }
        Matcher opening = OPENING.matcher(line);
        int at = depth > 0 ? take(line, 0) : 0;
        while (at < line.length() && opening.find(at)) {
            otherText.accept(line.substring(at, opening.start()));
            at = take(line, opening.start());
        }
        otherText.accept(line.substring(at));
    }

    /** Reads the object that has begun, or hands it on as text. */
    void end() {
        String text = open.toString();
        open.setLength(0);
        depth = 0;
        try {
            numbers(text).forEach(found::accept);
        } catch (JacksonException _) {
            text.lines().forEach(otherText);
        }
    }

    /** A stray brace must not swallow the objects after it. */
    private boolean mayGoOn(String line) {
        return open.length() < MAX_CHARACTERS && !(line.startsWith("{") && !endsWithAny(",[:"));
    }

    private boolean endsWithAny(String signs) {
        int last = CharMatcher.whitespace().negate().lastIndexIn(open);
        return signs.indexOf(open.charAt(last)) >= 0;
    }

    /** Adds the part of a line that belongs to the object, and gives its end. */
    private int take(String line, int from) {
        char quote = 0;
        for (int at = from; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
            char next = line.charAt(at);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == '{') {
                depth++;
            } else if (next == '}' && --depth == 0) {
                open.append(line, from, at + 1);
                end();
                return at + 1;
            }
        }
        open.append(line, from, line.length()).append('\n');
        return line.length();
    }

    private static Map<String, Double> numbers(String text) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    double value = token.isBoolean()
                            ? (parser.getBooleanValue() ? 1 : 0)
                            : Numbers.parse(parser.getString()).orElse(Double.NaN);
                    numbers.put(path(parser.streamReadContext()), value);
                }
            }
        }
        return numbers;
    }

    private static String path(TokenStreamContext place) {
        if (place.inRoot()) {
            return "";
        }
        String outer = path(place.getParent());
        return place.inArray()
                ? outer + "[" + place.getCurrentIndex() + "]"
                : (outer.isEmpty() ? "" : outer + ".") + place.currentName();
    }
}
