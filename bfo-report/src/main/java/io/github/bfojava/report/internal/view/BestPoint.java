package io.github.bfojava.report.internal.view;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.explain.Bound;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** The part of a page about the best point: its variables, constraints and outputs. */
record BestPoint(Summary summary, Evaluation best) {
    private static final int MOST_NAMES = 20;
    private static final int LONGEST_RANGE = 200;

    void addTo(Page page) {
        Run run = summary.run();
        Outcome outcome = best.outcome();
        page.heading(
                run.hasSeveralObjectives() && outcome.isFeasible() ? "A balanced point of the front" : "Best point");
        if (!outcome.isFeasible()) {
            page.warning("No feasible point was found. This one violates the constraints least.");
        }
        if (run.hasSeveralObjectives()) {
            page.table(objectives(run.problem()));
        } else {
            OptionalDouble error = run.result().standardError();
            page.paragraph(
                    "The objective, which is " + aim(run.problem().sense()) + ", is " + Numbers.format(outcome.value())
                            + (error.isPresent()
                                    ? " with a standard error of " + Words.number(error.getAsDouble(), 2) + "."
                                    : " at evaluation " + best.number() + "."));
        }
        page.table(variables());
        addConstraints(page);
        if (!outcome.outputs().isEmpty()) {
            Table table = new Table(List.of("output", "value"));
            outcome.outputs().forEach((output, value) -> table.add(List.of(output, Numbers.format(value))));
            page.table(table);
        }
    }

    private Table objectives(Problem problem) {
        Table table = new Table(List.of("objective", "value", "")).textColumns(0, 2);
        double[] values = best.outcome().objectives();
        for (int k = 0; k < values.length; k++) {
            table.add(
                    List.of(
                            problem.objectiveNames().get(k),
                            Numbers.format(values[k]),
                            aim(problem.senses().get(k))),
                    Set.of(1));
        }
        return table;
    }

    private Table variables() {
        Table table = new Table(List.of("variable", "value", "range", "")).textColumns(0, 2, 3);
        Point point = best.point();
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            boolean active = point.isActive(i);
            table.add(
                    List.of(
                            variable.name(),
                            active ? point.text(i) : "",
                            range(variable),
                            active ? bound(variable.name()) : "inactive"),
                    Set.of(1));
        }
        return table;
    }

    private void addConstraints(Page page) {
        Set<String> active = new LinkedHashSet<>(summary.run().result().activeConstraints());
        List<Constraint> constraints = best.outcome().constraintList();
        double[] values = best.outcome().constraints();
        Table table = new Table(List.of("constraint", "value", "must be", "")).textColumns(0, 2, 3);
        for (int j = 0; j < values.length; j++) {
            Constraint constraint = constraints.get(j);
            String holds = active.remove(constraint.name()) ? "holds, active" : "holds";
            table.add(List.of(
                    constraint.name(),
                    Numbers.format(values[j]),
                    constraint.isEquality() ? "0 \u00b1 " + Numbers.format(constraint.tolerance()) : "at most 0",
                    constraint.violation(values[j]) > 0 ? "violated" : holds));
        }
        if (values.length > 0) {
            page.table(table);
        }
        if (!active.isEmpty()) {
            page.paragraph("Active rules: " + Words.some(List.copyOf(active), MOST_NAMES) + ".");
        }
    }

    private String bound(String variable) {
        Bound bound = summary.explanation().bounds().get(variable);
        return bound == null || summary.isIdleAtBound(variable) ? "" : bound.isUpper() ? "at its max" : "at its min";
    }

    private static String range(Variable variable) {
        List<String> listed = variable.isOrdered()
                ? variable.values().stream().map(variable::format).toList()
                : variable.choices();
        if (!listed.isEmpty()) {
            return Words.shorten(String.join(", ", listed), LONGEST_RANGE);
        }
        return variable.min() == variable.max()
                ? "fixed"
                : Numbers.format(variable.min()) + " to " + Numbers.format(variable.max());
    }

    private static String aim(Sense sense) {
        return sense == Sense.MINIMIZE ? "minimized" : "maximized";
    }
}
