package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Result;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.multilevel.Check;
import io.github.bfojava.multilevel.MultilevelResult;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.view.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/** A result for programs to read. Keys may be added, but never changed. */
public final class ResultJson {
    private ResultJson() {}

    /** One object on one line. */
    public static String of(Summary summary) {
        return Json.object(json -> write(json, summary));
    }

    /** One object on one line, with what was checked of any levels, and the best evaluation's folder. */
    static String of(Summary summary, Optional<MultilevelResult> levels, Optional<Path> folder) {
        return Json.object(json -> {
            write(json, summary);
            if (levels.isPresent()) {
                writeChecks(json, levels.get());
            }
            if (folder.isPresent()) {
                json.writeStringProperty("folder", folder.get().toString());
            }
        });
    }

    private static void writeChecks(JsonGenerator json, MultilevelResult answer) {
        json.writeBooleanProperty("checked", answer.isChecked());
        json.writeArrayPropertyStart("checks");
        for (Check check : answer.checks()) {
            json.writeStartObject();
            json.writeNumberProperty("level", check.level());
            json.writeNumberProperty("samples", check.samples());
            json.writeNumberProperty("restarts", check.restarts());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberProperty("corrections", answer.corrections());
    }

    /** The fields, for a command that adds its own. */
    public static void write(JsonGenerator json, Summary summary) {
        write(json, summary.run());
        ExplanationJson.write(json, summary);
    }

    /** The fields without the explanation, which takes time. */
    public static void write(JsonGenerator json, Run run) {
        writeFindings(json, run);
        writeEnding(json, run.result());
    }

    /** The fields about the best point and the front, which a run has before it ends. */
    static void writeFindings(JsonGenerator json, Run run) {
        Result result = run.result();
        writeBest(json, result.best());
        writeFront(json, run.problem().objectiveNames(), result.front());
        if (!result.activeConstraints().isEmpty()
                || result.best()
                        .filter(best -> best.outcome().constraints().length > 0)
                        .isPresent()) {
            writeNames(json, "active_constraints", result.activeConstraints());
        }
    }

    private static void writeEnding(JsonGenerator json, Result result) {
        json.writeNumberProperty("evaluations", result.evaluations());
        json.writeNumberProperty("failures", result.failures());
        json.writeStringProperty("stop", Values.word(result.stopReason()));
        json.writeStringProperty("message", result.message());
        if (result.surrogateCalls() > 0) {
            json.writeNumberProperty("surrogate_calls", result.surrogateCalls());
        }
        if (result.firstConvergence().isPresent()) {
            json.writeNumberProperty(
                    "first_convergence", result.firstConvergence().getAsLong());
        }
        if (result.criticality().isPresent()) {
            json.writeNumberProperty("criticality", result.criticality().getAsDouble());
        }
        if (result.standardError().isPresent()) {
            json.writeNumberProperty("standard_error", result.standardError().getAsDouble());
        }
        if (result.firstFailure().isPresent()) {
            Evaluation failure = result.firstFailure().get();
            json.writeObjectPropertyStart("first_failure");
            Json.writePoint(json, failure.point());
            json.writeStringProperty("cause", failure.outcome().cause());
            json.writeStringProperty("detail", failure.outcome().detail());
            json.writeEndObject();
        }
    }

    /** The fields about the best evaluation. */
    public static void writeBest(JsonGenerator json, Optional<Evaluation> best) {
        if (best.isEmpty()) {
            json.writeNullProperty("value");
            json.writeNullProperty("point");
        } else {
            json.writeNumberProperty("value", best.get().outcome().value());
            Json.writePoint(json, best.get().point());
            writeMeasures(json, best.get().outcome());
        }
        json.writeBooleanProperty(
                "feasible", best.isPresent() && best.get().outcome().isFeasible());
    }

    /** The fields {@code objectives} and {@code front}, if there are several objectives. */
    public static void writeFront(JsonGenerator json, List<String> objectives, List<Evaluation> front) {
        if (objectives.size() == 1) {
            return;
        }
        writeNames(json, "objectives", objectives);
        json.writeArrayPropertyStart("front");
        for (Evaluation each : front) {
            json.writeStartObject();
            Json.writePoint(json, each.point());
            writeMeasures(json, each.outcome());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeMeasures(JsonGenerator json, Outcome outcome) {
        double[] objectives = outcome.objectives();
        if (objectives.length > 1) {
            Json.writeNumbers(json, "values", objectives);
        }
        double[] constraints = outcome.constraints();
        if (constraints.length > 0) {
            Json.writeNumbers(json, "constraints", constraints);
            writeNames(
                    json,
                    "constraint_names",
                    outcome.constraintList().stream().map(Constraint::name).toList());
        }
        if (!outcome.outputs().isEmpty()) {
            json.writeObjectPropertyStart("outputs");
            for (String name : outcome.outputs().keySet()) {
                Json.writeNumber(json, name, outcome.output(name));
            }
            json.writeEndObject();
        }
    }

    static void writeNames(JsonGenerator json, String key, List<String> names) {
        json.writeName(key);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }
}
