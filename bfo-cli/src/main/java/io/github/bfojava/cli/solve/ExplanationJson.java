package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.report.internal.explain.Bound;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Fit;
import io.github.bfojava.report.internal.explain.Leeway;
import io.github.bfojava.report.internal.view.Summary;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/** An explanation for programs to read. What the evaluations cannot tell is null. */
public final class ExplanationJson {
    private ExplanationJson() {}

    public static void write(JsonGenerator json, Summary summary) {
        Problem problem = summary.run().problem();
        Explanation explanation = summary.explanation();
        List<String> names = problem.variables().stream().map(Variable::name).toList();
        writeByName(json, "importance", names, explanation.shares());
        if (!explanation.leeways().isEmpty()) {
            writeLeeways(json, problem, explanation);
        }
        if (!explanation.bounds().isEmpty()) {
            writeWidening(json, explanation.bounds());
        }
        List<String> active = summary.run().result().activeConstraints();
        if (!active.isEmpty()) {
            writeByName(json, "constraint_prices", active, explanation.prices());
        }
        if (explanation.trend().isPresent()) {
            json.writeBooleanProperty("still_gaining", explanation.trend().get().isGaining());
        }
        if (summary.run().isFit()) {
            writeByName(json, "standard_errors", names, explanation.standardErrors());
        }
        if (explanation.fit().isPresent()) {
            writeFit(json, explanation.fit().get());
        }
    }

    private static void writeLeeways(JsonGenerator json, Problem problem, Explanation explanation) {
        Json.writeNumber(json, "near_best_tolerance", explanation.tolerance());
        json.writeObjectPropertyStart("near_best");
        for (Variable variable : problem.variables()) {
            Leeway leeway = explanation.leeways().get(variable.name());
            if (leeway != null) {
                json.writeArrayPropertyStart(variable.name());
                for (double value : leeway.values()) {
                    Json.writeValue(json, variable, value);
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    private static void writeWidening(JsonGenerator json, Map<String, Bound> bounds) {
        json.writeObjectPropertyStart("widen");
        for (Map.Entry<String, Bound> entry : bounds.entrySet()) {
            if (entry.getValue().widening() == Bound.Widening.GAINS) {
                json.writeStringProperty(entry.getKey(), entry.getValue().isUpper() ? "max" : "min");
            }
        }
        json.writeEndObject();
    }

    private static void writeFit(JsonGenerator json, Fit fit) {
        json.writeObjectPropertyStart("correlations");
        for (Map.Entry<String, Map<String, Double>> row : fit.correlations().entrySet()) {
            writeByName(json, row.getKey(), row.getValue().keySet(), row.getValue());
        }
        json.writeEndObject();
        ResultJson.writeNames(json, "undetermined", fit.undetermined());
    }

    private static void writeByName(
            JsonGenerator json, String key, Collection<String> names, Map<String, Double> known) {
        if (known.isEmpty()) {
            json.writeNullProperty(key);
            return;
        }
        json.writeObjectPropertyStart(key);
        for (String name : names) {
            Json.writeNumber(json, name, known.getOrDefault(name, Double.NaN));
        }
        json.writeEndObject();
    }
}
