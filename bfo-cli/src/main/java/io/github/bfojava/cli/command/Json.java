package io.github.bfojava.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes what {@code --json} prints. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes the fields of an object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** One object on one line. */
    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A field with a number, or with null for one that JSON cannot hold. */
    public static void writeNumber(JsonGenerator json, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }

    public static void writeNumbers(JsonGenerator json, String key, double[] values) throws IOException {
        json.writeFieldName(key);
        json.writeArray(values, 0, values.length);
    }

    /** The field {@code point}, from each name to its number or choice, or to null if it is inactive. */
    public static void writePoint(JsonGenerator json, Point point) throws IOException {
        json.writeObjectFieldStart("point");
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            json.writeFieldName(variable.name());
            if (!point.isActive(i)) {
                json.writeNull();
            } else {
                writeValue(json, variable, point.get(i));
            }
        }
        json.writeEndObject();
    }

    /** A variable's number or choice. */
    public static void writeValue(JsonGenerator json, Variable variable, double value) throws IOException {
        if (variable.type() == Variable.Type.CATEGORICAL) {
            json.writeString(variable.format(value));
        } else {
            json.writeNumber(variable.format(value));
        }
    }
}
