package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Writes the lines of a journal, as docs/files.md describes them. */
final class Lines {
    static final int VERSION = 3;
    static final String HEADER = "bfo-journal";
    static final String EVALUATION = "evaluation";
    static final String QUESTION = "ask";
    static final String ANSWER = "answer";
    static final String REVISION = "revision";

    /** A line ends with this, eight hex digits, a quote and a brace. The checksum covers all that comes before. */
    static final String CHECKSUM_KEY = ",\"crc\":\"";

    /** Surrogates are written as escapes, which also keeps one that has lost its other half. */
    static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private Lines() {}

    static byte[] of(Header header) {
        Problem problem = header.problem();
        return line(HEADER, json -> {
            json.writeNumberProperty("version", header.version());
            json.writeObjectPropertyStart("problem");
            json.writeStringProperty("name", problem.name());
            json.writeStringProperty("sense", Header.word(problem.sense()));
            if (problem.senses().size() > 1) {
                writeTexts(
                        json,
                        "senses",
                        problem.senses().stream().map(Header::word).toList());
                writeTexts(json, "objectives", problem.objectiveNames());
            }
            json.writeNumberProperty("constraints", problem.constraints());
            writeConstraints(json, problem.constraintList());
            writeTexts(json, "rules", problem.rules().stream().map(Rule::name).toList());
            if (problem.goal().isPresent()) {
                json.writeBooleanProperty("derived", true);
            }
            if (problem.residuals() > 0) {
                json.writeNumberProperty("residuals", problem.residuals());
            }
            if (problem.isNoisy()) {
                json.writeBooleanProperty("noisy", true);
            }
            if (header.multilevel()) {
                json.writeBooleanProperty("multilevel", true);
            }
            json.writeArrayPropertyStart("variables");
            for (Variable variable : problem.variables()) {
                writeVariable(json, variable);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    static byte[] of(Question question) {
        return line(QUESTION, json -> {
            writePoint(json, question.number(), question.origin(), question.point());
            writeFunction(json, question.function());
        });
    }

    static byte[] of(Entry entry) {
        return line(EVALUATION, json -> {
            writePoint(json, entry.number(), entry.origin(), entry.point());
            writeFunction(json, entry.function());
            writeOutcome(json, entry.outcome());
        });
    }

    static byte[] ofAnswer(Evaluation answer) {
        return line(ANSWER, json -> {
            writePoint(json, answer.number(), Origin.SOLVER, answer.point());
            writeOutcome(json, answer.outcome());
        });
    }

    static byte[] ofRevision(int index, Outcome outcome) {
        return line(REVISION, json -> {
            json.writeNumberProperty("index", index);
            writeOutcome(json, outcome);
        });
    }

    static String checksum(byte[] line, int length) {
        CRC32 crc = new CRC32();
        crc.update(line, 0, length);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private static byte[] line(String type, Consumer<JsonGenerator> body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
            json.writeStartObject();
            json.writeStringProperty("type", type);
            body.accept(json);
            json.writeStringProperty(
                    "time", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
            json.flush();
            json.writeStringProperty("crc", checksum(bytes.toByteArray(), bytes.size()));
            json.writeEndObject();
            json.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    /** Inequalities without names need only their count. */
    private static void writeConstraints(JsonGenerator json, List<Constraint> constraints) {
        if (constraints.equals(
                Outcome.of(0).withConstraints(new double[constraints.size()]).constraintList())) {
            return;
        }
        json.writeArrayPropertyStart("constraintList");
        for (Constraint constraint : constraints) {
            json.writeStartObject();
            json.writeStringProperty("name", constraint.name());
            writeIfFinite(json, "tolerance", constraint.isEquality() ? constraint.tolerance() : Double.NaN);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeVariable(JsonGenerator json, Variable variable) {
        json.writeStartObject();
        json.writeStringProperty("name", variable.name());
        json.writeStringProperty("type", Header.word(variable.type()));
        if (variable.type() == Variable.Type.CATEGORICAL) {
            writeTexts(json, "choices", variable.choices());
        } else {
            writeTexts(
                    json,
                    "values",
                    variable.values().stream().map(variable::format).toList());
            writeIfFinite(json, "min", variable.min());
            writeIfFinite(json, "max", variable.max());
            writeIfFinite(json, "step", variable.step().orElse(Double.NaN));
            writeIfFinite(json, "scale", variable.scale().orElse(Double.NaN));
        }
        writeTexts(json, "dependsOn", variable.dependsOn());
        if (variable.isLogScaled()) {
            json.writeBooleanProperty("log", true);
        }
        if (variable.start().isPresent()) {
            writeValue(json, "start", variable, variable.start().getAsDouble());
        }
        json.writeEndObject();
    }

    private static void writePoint(JsonGenerator json, long number, Origin origin, Point point) {
        json.writeNumberProperty("number", number);
        json.writeStringProperty("origin", Header.word(origin));
        json.writeObjectPropertyStart("point");
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            if (point.isActive(i)) {
                writeValue(json, variable.name(), variable, point.get(i));
            } else {
                json.writeNullProperty(variable.name());
            }
        }
        json.writeEndObject();
    }

    private static void writeFunction(JsonGenerator json, String function) {
        if (!function.isEmpty()) {
            json.writeStringProperty("function", function);
        }
    }

    private static void writeOutcome(JsonGenerator json, Outcome outcome) {
        json.writeStringProperty("status", Header.word(outcome.status()));
        if (outcome.isFailure()) {
            json.writeStringProperty("cause", outcome.cause());
            json.writeStringProperty("detail", outcome.detail());
        } else {
            json.writeNumberProperty("value", outcome.value());
        }
        if (outcome.objectives().length > 1) {
            writeNumbers(json, "values", outcome.objectives());
        }
        writeNumbers(json, "constraints", outcome.constraints());
        writeNumbers(json, "residuals", outcome.residuals());
        writeNumbers(json, "terms", outcome.terms());
        if (!outcome.outputs().isEmpty()) {
            json.writeObjectPropertyStart("outputs");
            for (String name : outcome.outputs().keySet()) {
                json.writeNumberProperty(name, outcome.output(name));
            }
            json.writeEndObject();
        }
    }

    private static void writeValue(JsonGenerator json, String key, Variable variable, double value) {
        json.writeName(key);
        if (variable.type() == Variable.Type.CATEGORICAL) {
            json.writeString(variable.format(value));
        } else {
            json.writeNumber(variable.format(value));
        }
    }

    private static void writeIfFinite(JsonGenerator json, String key, double value) {
        if (Double.isFinite(value)) {
            json.writeNumberProperty(key, value);
        }
    }

    private static void writeTexts(JsonGenerator json, String key, List<String> texts) {
        if (!texts.isEmpty()) {
            json.writeName(key);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    private static void writeNumbers(JsonGenerator json, String key, double[] values) {
        if (values.length > 0) {
            json.writeName(key);
            json.writeArray(values, 0, values.length);
        }
    }
}
