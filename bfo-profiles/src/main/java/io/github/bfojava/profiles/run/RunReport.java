package io.github.bfojava.profiles.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML page about a run, finished or not. Its size hardly grows with the evaluations. */
public final class RunReport {
    private static final int MOST_PLOTS = 60;
    private static final int MOST_CAUSES = 30;
    private static final int MOST_NAMES = 20;
    private static final int LONGEST_DETAIL = 1500;

    /** A value this near a bound, as a share of the range, is at it. */
    private static final double NEAR = 1e-6;

    private final String name;
    private final Sense sense;
    private final List<Variable> variables;
    private final List<Evaluation> evaluations;
    private final @Nullable Result result;
    private final @Nullable List<Evaluation> answers;

    private RunReport(
            String name,
            Sense sense,
            List<Variable> variables,
            List<Evaluation> evaluations,
            @Nullable Result result,
            @Nullable List<Evaluation> answers) {
        this.name = name;
        this.sense = sense;
        this.variables = List.copyOf(variables);
        this.evaluations = evaluations.stream()
                .sorted(Comparator.comparingLong(Evaluation::number))
                .toList();
        this.result = result;
        this.answers = answers;
    }

    /** The report on the evaluations so far of a problem, whose name may be empty. */
    public static RunReport of(String name, Sense sense, List<Variable> variables, List<Evaluation> evaluations) {
        return new RunReport(name, sense, variables, evaluations, null, null);
    }

    /** This report with the run's result, which tells why it ended, and which point is best if values are noisy. */
    public RunReport withResult(Result result) {
        return new RunReport(name, sense, variables, evaluations, result, answers);
    }

    /**
     * This report for a multilevel run, whose best point is the last of its answers and not the best evaluation. The
     * plots then show the answers.
     */
    public RunReport withAnswers(List<Evaluation> answers) {
        return new RunReport(name, sense, variables, evaluations, result, List.copyOf(answers));
    }

    /** Writes the page. */
    public void write(Path file) {
        Page page = new Page(name.isEmpty() ? "Optimization run" : "Optimization of " + name);
        List<Evaluation> failed =
                evaluations.stream().filter(one -> one.outcome().isFailure()).toList();
        page.paragraph(Words.count(evaluations.size(), "evaluation") + ", of which "
                + (failed.isEmpty() ? "none" : failed.size()) + " failed. " + (result == null ? "" : result.message()));
        Optional<Evaluation> best = best();
        if (best.isPresent()) {
            describeBest(page, best.get());
        } else if (!evaluations.isEmpty()) {
            page.warning(answers == null ? "No evaluation succeeded." : "No outer point had its inner levels solved.");
        }
        if (best.isPresent() && answers != null && !answers.isEmpty()) {
            double last = sense.sign() * best.get().outcome().value();
            page.paragraph("The plots show the outer points that were the best in their turn, with their inner levels"
                    + " solved. Those that only looked better than the final one are left out.");
            List<Evaluation> standing = answers.stream()
                    .filter(one -> sense.sign() * one.outcome().value() >= last)
                    .toList();
            plot(page, new RunPlots(standing, best.get(), sense));
        } else if (best.isPresent() && answers == null && !evaluations.isEmpty()) {
            plot(page, new RunPlots(evaluations, best.get(), sense));
        }
        if (!failed.isEmpty()) {
            describeFailures(page, failed);
        }
        page.write(file);
    }

    static boolean succeeded(Evaluation evaluation) {
        return evaluation.outcome().status() == Outcome.Status.SUCCEEDED;
    }

    private Optional<Evaluation> best() {
        if (result != null) {
            return result.best();
        }
        if (answers != null) {
            return answers.stream().reduce((earlier, later) -> later);
        }
        return evaluations.stream()
                .filter(RunReport::succeeded)
                .min(Comparator.<Evaluation>comparingDouble(one -> one.outcome().violation())
                        .thenComparingDouble(one -> sense.sign() * one.outcome().value()));
    }

    private void describeBest(Page page, Evaluation best) {
        Outcome outcome = best.outcome();
        page.heading("Best point");
        if (!outcome.isFeasible()) {
            page.warning("No feasible point was found. This one violates the constraints least.");
        }
        OptionalDouble error = result == null ? OptionalDouble.empty() : result.standardError();
        page.paragraph("The objective, which is " + (sense == Sense.MINIMIZE ? "minimized" : "maximized") + ", is "
                + Numbers.format(outcome.value())
                + (error.isPresent()
                        ? " with a standard error of " + Words.number(error.getAsDouble(), 2) + "."
                        : " at evaluation " + best.number() + "."));
        describeVariables(page, best.point());
        describeConstraints(page, outcome);
        if (!outcome.outputs().isEmpty()) {
            Table table = new Table(List.of("output", "value"));
            outcome.outputs().forEach((output, value) -> table.add(List.of(output, Numbers.format(value))));
            page.table(table);
        }
    }

    private void describeConstraints(Page page, Outcome outcome) {
        Set<String> active = new LinkedHashSet<>(result == null ? List.of() : result.activeConstraints());
        List<Constraint> constraints = outcome.constraintList();
        double[] values = outcome.constraints();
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

    private void describeVariables(Page page, Point point) {
        Table table = new Table(List.of("variable", "value", "range", "")).textColumns(0, 2, 3);
        List<String> bounded = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            if (!point.isActive(i)) {
                table.add(List.of(variable.name(), "", range(variable), "inactive"));
                continue;
            }
            String bound = bound(variable, point.get(i));
            table.add(List.of(variable.name(), point.text(i), range(variable), bound), Set.of(1));
            if (!bound.isEmpty()) {
                bounded.add(variable.name());
            }
        }
        page.table(table);
        if (!bounded.isEmpty()) {
            page.warning(
                    "At a bound: " + Words.some(bounded, MOST_NAMES) + ". A wider range may give a better result.");
        }
    }

    private static boolean isFree(Variable variable) {
        return variable.min() < variable.max();
    }

    private static String range(Variable variable) {
        if (variable.type() == Variable.Type.CATEGORICAL) {
            return Words.shorten(String.join(", ", variable.choices()), 200);
        }
        if (variable.isOrdered()) {
            return Words.shorten(
                    String.join(
                            ", ",
                            variable.values().stream().map(variable::format).toList()),
                    200);
        }
        return isFree(variable) ? Numbers.format(variable.min()) + " to " + Numbers.format(variable.max()) : "fixed";
    }

    private static String bound(Variable variable, double value) {
        if (variable.type() == Variable.Type.CATEGORICAL || !isFree(variable)) {
            return "";
        }
        double span = Math.min(variable.max() - variable.min(), Math.max(1, Math.abs(value)));
        double near = variable.type() == Variable.Type.REAL ? NEAR * (variable.isLogScaled() ? value : span) : 0;
        // With a step, the last allowed value may lie short of the bound.
        if (Double.isFinite(variable.min()) && value <= variable.nearest(variable.min()) + near) {
            return "at its lower bound";
        }
        return Double.isFinite(variable.max()) && value >= variable.nearest(variable.max()) - near
                ? "at its upper bound"
                : "";
    }

    private void plot(Page page, RunPlots plots) {
        page.heading("Convergence").plots(plots.convergence());
        if (plots.isClipped()) {
            page.paragraph("Values far from the others are drawn on the edge of the plots.");
        }
        int[] free = IntStream.range(0, variables.size())
                .filter(i -> isFree(variables.get(i)) && plots.hasValuesOf(i))
                .toArray();
        page.heading("The objective against each variable")
                .paragraph("Each dot is an evaluation, in the colours above. The other variables change too."
                        + (free.length > MOST_PLOTS ? " Only the first " + MOST_PLOTS + " variables are shown." : ""))
                .plots(IntStream.of(free)
                        .limit(MOST_PLOTS)
                        .mapToObj(i -> plots.variable(i, variables.get(i)))
                        .toList());
    }

    private static void describeFailures(Page page, List<Evaluation> failed) {
        List<List<Evaluation>> groups = new ArrayList<>(failed.stream()
                .collect(groupingBy(one -> one.outcome().cause(), LinkedHashMap::new, toList()))
                .values());
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        Table table = new Table(List.of("cause", "count", "first", "its point", "its detail")).textColumns(0, 3, 4);
        for (List<Evaluation> group : groups.subList(0, Math.min(MOST_CAUSES, groups.size()))) {
            Evaluation first = group.get(0);
            table.add(List.of(
                    Words.shorten(first.outcome().cause(), 80),
                    Integer.toString(group.size()),
                    Long.toString(first.number()),
                    Words.shorten(first.point().toString(), LONGEST_DETAIL),
                    Words.shorten(first.outcome().detail(), LONGEST_DETAIL)));
        }
        page.heading("Failures").table(table);
        if (groups.size() > MOST_CAUSES) {
            page.paragraph("Left out: " + Words.count(groups.size() - MOST_CAUSES, "rarer cause") + ".");
        }
    }
}
