package io.github.bfojava.cli.training;

import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Finalist;
import io.github.bfojava.training.Gain;
import io.github.bfojava.training.TrainingResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/** The result of a training or a tuning for programs to read. Keys may be added, but never changed. */
final class TrainingJson {
    private TrainingJson() {}

    /** One object on one line. The solver is the trained one; there is none in tuning. */
    static String of(Findings findings, Optional<Solver> solver) {
        TrainingResult result = findings.result();
        return Json.object(json -> {
            if (findings.failsEverywhere()) {
                json.writeNullProperty("value");
                json.writeNullProperty("point");
            } else {
                Json.writeNumber(
                        json, "value", result.training().map(Gain::after).orElse(Double.NaN));
                Json.writePoint(json, result.point());
            }
            if (solver.isPresent()) {
                json.writeStringProperty("solver", solver.get().toString());
            }
            writeGain(json, "training", result.training());
            writeGain(json, "validation", result.validation());
            json.writeNumberProperty("trials", result.trials());
            json.writeNumberProperty("runs", result.runs());
            json.writeStringProperty("stop", Values.word(result.stopReason()));
            writeFinalists(json, findings.failsEverywhere() ? List.of() : result.finalists());
            json.writeObjectPropertyStart("changes");
            for (Map.Entry<String, Double> change : result.changes().entrySet()) {
                Json.writeNumber(json, change.getKey(), change.getValue());
            }
            json.writeEndObject();
        });
    }

    private static void writeFinalists(JsonGenerator json, List<Finalist> finalists) {
        json.writeArrayPropertyStart("finalists");
        for (Finalist finalist : finalists) {
            json.writeStartObject();
            Json.writePoint(json, finalist.point());
            json.writeNumberProperty("runs", finalist.runs());
            Json.writeNumber(json, "value", finalist.value());
            Json.writeNumber(json, "winners_value", finalist.winnersValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeGain(JsonGenerator json, String key, Optional<Gain> measured) {
        if (measured.isEmpty()) {
            json.writeNullProperty(key);
            return;
        }
        Gain gain = measured.get();
        json.writeObjectPropertyStart(key);
        Json.writeNumber(json, "before", gain.before());
        Json.writeNumber(json, "after", gain.after());
        Json.writeNumber(json, "gain", gain.share());
        Json.writeNumber(json, "gain_low", gain.share() - gain.margin().orElse(Double.NaN));
        Json.writeNumber(json, "gain_high", gain.share() + gain.margin().orElse(Double.NaN));
        json.writeNumberProperty("runs", gain.runs());
        json.writeNumberProperty("failures_before", gain.failuresBefore());
        json.writeNumberProperty("failures_after", gain.failuresAfter());
        json.writeEndObject();
    }
}
