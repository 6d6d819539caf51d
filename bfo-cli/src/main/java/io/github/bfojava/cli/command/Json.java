package io.github.bfojava.cli.command;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes what {@code --json} prints. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes the fields of an object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json);
    }

    private Json() {}

    /** One object on one line. */
    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        return text.toString();
    }

    /** A field with a number, or with null for one that JSON cannot hold. */
    public static void writeNumber(JsonGenerator json, String key, double value) {
        if (Double.isFinite(value)) {
            json.writeNumberProperty(key, value);
        } else {
            json.writeNullProperty(key);
        }
    }

    public static void writeNumbers(JsonGenerator json, String key, double[] values) {
        json.writeName(key);
        json.writeArray(values, 0, values.length);
    }

    /** The field {@code point}, from each name to its number or choice, or to null if it is inactive. */
    public static void writePoint(JsonGenerator json, Point point) {
        json.writeObjectPropertyStart("point");
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            json.writeName(variable.name());
            if (!point.isActive(i)) {
                json.writeNull();
            } else {
                writeValue(json, variable, point.get(i));
            }
        }
        json.writeEndObject();
    }

    /** A variable's number or choice. */
    public static void writeValue(JsonGenerator json, Variable variable, double value) {
        if (variable.type() == Variable.Type.CATEGORICAL) {
            json.writeString(variable.format(value));
        } else {
            json.writeNumber(variable.format(value));
        }
    }
}
