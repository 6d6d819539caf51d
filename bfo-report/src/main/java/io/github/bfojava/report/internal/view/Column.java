package io.github.bfojava.report.internal.view;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.report.internal.explain.Leeway;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One number of each evaluation, for the page's script. It is NaN where an evaluation has none.
 *
 * @param traits what else the script knows of it, such as its role
 */
record Column(String name, Map<String, Object> traits, ToDoubleFunction<Evaluation> value) {
    /** More would make the page slow, and nobody reads as many. */
    static final int MOST_VARIABLES = 60;

    private static final int MOST_MEASURES = 20;

    /** The number, the objectives, the most important variables, and the first constraints and outputs. */
    static List<Column> of(Summary summary, List<Evaluation> rows) {
        Problem problem = summary.run().problem();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("evaluation", Map.of("role", "number", "whole", true), one -> (double) one.number()));
        for (int k = 0; k < problem.senses().size(); k++) {
            int objective = k;
            Map<String, Object> traits =
                    Map.of("role", "objective", "sign", problem.senses().get(k).sign());
            columns.add(new Column(
                    problem.objectiveNames().get(k),
                    traits,
                    one -> entry(one.outcome().objectives(), objective)));
        }
        summary.mostImportant(MOST_VARIABLES).forEach(variable -> columns.add(of(variable, summary)));
        Outcome sample = summary.run().result().best().map(Evaluation::outcome).orElse(Outcome.of(0));
        List<Constraint> constraints = sample.constraintList();
        IntStream.range(0, Math.min(MOST_MEASURES, constraints.size()))
                .mapToObj(j -> measure(
                        constraints.get(j).name(), one -> entry(one.outcome().constraints(), j)))
                .forEach(columns::add);
        rows.stream()
                .flatMap(one -> one.outcome().outputs().keySet().stream())
                .distinct()
                .filter(name -> !problem.objectiveNames().contains(name))
                .limit(MOST_MEASURES)
                .map(name -> measure(name, one -> one.outcome().outputs().getOrDefault(name, Double.NaN)))
                .forEach(columns::add);
        return columns;
    }

    private static Column of(Variable variable, Summary summary) {
        int index = summary.run().problem().variables().indexOf(variable);
        Map<String, Object> traits = new TreeMap<>(Map.of("role", "variable", "log", variable.isLogScaled()));
        traits.put("whole", variable.type() == Variable.Type.INTEGER);
        traits.put("share", summary.explanation().shares().getOrDefault(variable.name(), 0.0));
        Leeway leeway = summary.explanation().leeways().get(variable.name());
        if (variable.type() == Variable.Type.CATEGORICAL) {
            traits.put("choices", variable.choices());
        } else if (leeway != null) {
            traits.put("leeway", leeway.values());
        }
        return new Column(
                variable.name(),
                traits,
                one -> one.point().isActive(index) ? one.point().get(index) : Double.NaN);
    }

    private static Column measure(String name, ToDoubleFunction<Evaluation> value) {
        return new Column(name, Map.of("role", "measure"), value);
    }

    private static double entry(double[] values, int index) {
        return index < values.length ? values[index] : Double.NaN;
    }
}
