package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.StreamReadException;

/** A JSON object that was read. A key that is missing or of another type is a {@link BadInputException}. */
final class Fields {
    private static final Object NULL = new Object();

    /** Lists, not a map: a line has few keys, and those of a point are asked for in the order in which they stand. */
    private final List<String> keys = new ArrayList<>();

    private final List<Object> values = new ArrayList<>();
    private int next;

    private Fields() {}

    /** Reads the object that makes up a line. */
    static Fields parse(byte[] line) {
        try (JsonParser json = Lines.JSON.createParser(ObjectReadContext.empty(), line)) {
            if (json.nextToken() == JsonToken.START_OBJECT
                    && value(json) instanceof Fields fields
                    && json.nextToken() == null) {
                return fields;
            }
            throw new StreamReadException(json, "not one object");
        }
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    List<String> keys() {
        return keys;
    }

    boolean isNull(String key) {
        return values.get(indexOf(key)).equals(NULL);
    }

    String text(String key) {
        return as(String.class, key, get(key));
    }

    double number(String key) {
        return asNumber(key, get(key));
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** A number, or the index of a choice. */
    double valueOf(Variable variable, String key) {
        return variable.type() == Variable.Type.CATEGORICAL ? variable.parse(text(key)) : number(key);
    }

    <E extends Enum<E>> E word(String key, Class<E> type) {
        return asWord(key, text(key), type);
    }

    <E extends Enum<E>> List<E> words(String key, Class<E> type) {
        return list(key, String.class).stream()
                .map(word -> asWord(key, word, type))
                .toList();
    }

    private static <E extends Enum<E>> E asWord(String key, String word, Class<E> type) {
        try {
            return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("'" + key + "' cannot be '" + word + "'.", e);
        }
    }

    Fields object(String key) {
        return as(Fields.class, key, get(key));
    }

    /** Empty if the key is missing. */
    <T> List<T> list(String key, Class<T> type) {
        List<?> items = has(key) ? as(List.class, key, get(key)) : List.of();
        return items.stream().map(item -> as(type, key, item)).toList();
    }

    /** Empty if the key is missing. */
    double[] numbers(String key) {
        return has(key)
                ? list(key, Object.class).stream()
                        .mapToDouble(item -> asNumber(key, item))
                        .toArray()
                : new double[0];
    }

    private Object get(String key) {
        int index = indexOf(key);
        next = index + 1;
        return values.get(index);
    }

    private int indexOf(String key) {
        int index = next < keys.size() && keys.get(next).equals(key) ? next : keys.indexOf(key);
        if (index < 0) {
            throw new BadInputException("'" + key + "' is missing.");
        }
        return index;
    }

    /** JSON has no infinite number, so that is written as text. */
    private static double asNumber(String key, Object value) {
        OptionalDouble spelled = value instanceof String text ? Numbers.parse(text) : OptionalDouble.empty();
        return spelled.isPresent() ? spelled.getAsDouble() : as(Double.class, key, value);
    }

    private static <T> T as(Class<T> type, String key, Object value) {
        if (!type.isInstance(value)) {
            throw new BadInputException("'" + key + "' has a value of the wrong type.");
        }
        return type.cast(value);
    }

    private static Object value(JsonParser json) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Fields fields = new Fields();
            for (String key = json.nextName(); key != null; key = json.nextName()) {
                json.nextToken();
                fields.keys.add(key);
                fields.values.add(value(json));
            }
            return fields;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return NULL;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getString();
    }
}
