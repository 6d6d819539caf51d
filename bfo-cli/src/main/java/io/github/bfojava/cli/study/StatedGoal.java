package io.github.bfojava.cli.study;

import com.google.common.collect.ImmutableSet;
import io.github.bfojava.api.Goal;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.expression.Expression;
import io.github.bfojava.cli.expression.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Objectives and constraints that are expressions of a program's outputs. */
record StatedGoal(List<Expression> objectives, List<Requirement> constraints) implements Goal {
    private static final int MOST_NAMES_SHOWN = 40;

    /** The objectives as they were written. */
    String text() {
        return objectives.stream().map(Expression::toString).collect(Collectors.joining(", "));
    }

    /** The outputs that it names. */
    Set<String> outputs() {
        return Stream.concat(
                        objectives.stream().flatMap(each -> each.outputs().stream()),
                        constraints.stream().flatMap(each -> each.outputs().stream()))
                .collect(ImmutableSet.toImmutableSet());
    }

    /** The variables that it names. */
    Set<String> variables() {
        return Stream.concat(
                        objectives.stream().flatMap(each -> each.variables().stream()),
                        constraints.stream().flatMap(each -> each.variables().stream()))
                .collect(Collectors.toSet());
    }

    @Override
    public Outcome of(Point point, Outcome measured) {
        List<String> unusable = new ArrayList<>();
        ToDoubleFunction<String> outputs = name -> {
            double value = measured.outputs().getOrDefault(name, Double.NaN);
            if (Double.isNaN(value)) {
                unusable.add(name);
            }
            return value;
        };
        double[] values = objectives.stream()
                .mapToDouble(each -> each.value(point, outputs))
                .toArray();
        double[] limits = constraints.stream()
                .mapToDouble(each -> each.value(point, outputs))
                .toArray();
        return unusable.isEmpty()
                ? Outcome.ofObjectives(values).withConstraints(limits)
                : failure(unusable.getFirst(), point, measured);
    }

    /** As {@link #of}, but a failure of the program stands, and the outputs stay. */
    Outcome assess(Point point, Outcome outcome) {
        return outcome.outputs().isEmpty() ? outcome : of(point, outcome).withOutputs(outcome.outputs());
    }

    private static Outcome failure(String name, Point point, Outcome measured) {
        Set<String> found = measured.outputs().keySet();
        // What the program printed is kept, and what an earlier goal said of it is not.
        int printed = measured.detail().indexOf("\ncommand: ");
        String shown = printed < 0 ? "" : measured.detail().substring(printed);
        if (found.contains(name)) {
            return Outcome.failed(
                    "'" + name + "' is not a number",
                    "The program gave nan for it, or a form that could be misread, such as 1,5 or 4.7k." + shown);
        }
        List<String> known = Stream.concat(
                        found.stream(), point.variables().stream().map(Variable::name))
                .toList();
        String advice = name.equals(NamedOutputs.VALUE)
                ? "It stands for a number alone on the last line. To use another, say what to minimize or maximize."
                : "The nearest name is '" + Spelling.nearest(name, known).orElseThrow() + "'.";
        return Outcome.failed(
                        "'" + name + "' is missing",
                        "The program gave no output named '" + name + "'. " + advice + " Found: "
                                + Words.some(List.copyOf(found), MOST_NAMES_SHOWN) + "." + shown)
                .asBadInput();
    }
}
