package io.github.bfojava.cli.solve;

import com.google.common.base.Strings;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.report.internal.view.Summary;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A result for people to read. No digit is lost, so the point can be copied. */
public final class ResultText {
    /** One long name should not push all values off the screen. */
    private static final int WIDEST_NAME = 30;

    private ResultText() {}

    /** The best value and point, what the evaluations tell, why the run ended, and what it cost. */
    public static String of(Summary summary) {
        return of(summary, Optional.empty());
    }

    /** The same, with the folder of the best evaluation. */
    static String of(Summary summary, Optional<Path> folder) {
        Result result = summary.run().result();
        StringJoiner lines = new StringJoiner("\n");
        result.best().ifPresent(best -> {
            lines.add(
                    hasFront(result.objectiveNames(), result.front())
                            ? front(result.objectiveNames(), result.front(), best)
                            : heading(result, best.outcome()));
            addPoint(lines, best.point(), summary::isIdleAtBound);
            addOutputs(lines, best.outcome());
            addConstraints(lines, best.outcome());
            addExplanation(lines, summary);
        });
        folder.ifPresent(path -> lines.add("Folder: " + path));
        lines.add(result.message());
        lines.add(cost(result));
        return Terminal.printable(lines.toString());
    }

    /** A point with a line for each active variable. */
    public static String of(Point point) {
        StringJoiner lines = new StringJoiner("\n");
        addPoint(lines, point, _ -> false);
        return Terminal.printable(lines.toString());
    }

    /** The best evaluation of a run that may go on, and its front. */
    public static String soFar(List<String> objectives, List<Evaluation> front, Optional<Evaluation> best) {
        return Terminal.printable(soFar(objectives, front, best, _ -> false).toString());
    }

    /** The same, with what the evaluations tell. */
    static String soFar(Summary summary) {
        Result result = summary.run().result();
        StringJoiner lines =
                soFar(summary.run().problem().objectiveNames(), result.front(), result.best(), summary::isIdleAtBound);
        addExplanation(lines, summary);
        return Terminal.printable(lines.toString());
    }

    private static StringJoiner soFar(
            List<String> objectives, List<Evaluation> front, Optional<Evaluation> best, Predicate<String> isIdle) {
        StringJoiner lines = new StringJoiner("\n").setEmptyValue("No value so far.");
        best.ifPresent(each -> {
            String heading = each.outcome().isFeasible() ? "Best so far: " : "None feasible so far. Nearest: ";
            lines.add(hasFront(objectives, front) ? front(objectives, front, each) : heading + each.outcome());
            addPoint(lines, each.point(), isIdle);
            addOutputs(lines, each.outcome());
        });
        return lines;
    }

    private static void addExplanation(StringJoiner lines, Summary summary) {
        List<String> active = summary.run().result().activeConstraints();
        if (!active.isEmpty()) {
            lines.add("Active: " + String.join("; ", active));
        }
        summary.text().lines().forEach(lines::add);
    }

    static String count(long all, long failures) {
        return all + (failures == 0 ? "" : ", of which " + failures + " failed");
    }

    private static boolean hasFront(List<String> objectives, List<Evaluation> front) {
        return objectives.size() > 1 && !front.isEmpty();
    }

    private static String front(List<String> objectives, List<Evaluation> front, Evaluation balanced) {
        return FrontTable.of(objectives, front, balanced) + "\nBalanced point: "
                + Numbers.format(balanced.outcome().objectives());
    }

    private static String heading(Result result, Outcome best) {
        String value = Numbers.format(best.objectives());
        if (result.standardError().isPresent()) {
            value += String.format(
                    Locale.ROOT,
                    " (standard error %.2g)",
                    result.standardError().getAsDouble());
        }
        return best.isFeasible()
                ? "Best value: " + value
                : "Not feasible. Least violation: " + Numbers.format(best.violation()) + ", with the value " + value;
    }

    /** That a variable is at a bound is not said if it is idle there. */
    private static void addPoint(StringJoiner lines, Point point, Predicate<String> isIdle) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            if (point.isActive(i)) {
                values.put(
                        variable.name(),
                        point.text(i) + (isIdle.test(variable.name()) ? "" : remark(variable, point.get(i))));
            }
        }
        addAligned(lines, values, " = ");
    }

    /** Adds a line for each output. */
    public static void addOutputs(StringJoiner lines, Outcome outcome) {
        Map<String, String> values = new LinkedHashMap<>();
        outcome.outputs().forEach((name, value) -> values.put(name, Numbers.format(value)));
        if (!values.isEmpty()) {
            addAligned(lines.add("Outputs:"), values, " = ");
        }
    }

    /** Adds what became of each constraint. */
    public static void addConstraints(StringJoiner lines, Outcome outcome) {
        double[] values = outcome.constraints();
        List<Constraint> constraints = outcome.constraintList();
        Map<String, String> named = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            double violation = constraints.get(j).violation(values[j]);
            boolean hasRoom = !constraints.get(j).isEquality() && values[j] < 0;
            String holds = hasRoom ? "holds, with a margin of " + Numbers.format(-values[j]) : "holds";
            named.put(constraints.get(j).name(), violation > 0 ? "missed by " + Numbers.format(violation) : holds);
        }
        if (constraints.stream().anyMatch(constraint -> !constraint.name().matches("constraint\\d+"))) {
            addAligned(lines.add("Constraints:"), named, "  ");
        } else if (values.length > 0) {
            lines.add("Constraints: "
                    + Arrays.stream(values).mapToObj(Numbers::format).collect(Collectors.joining(" ")));
        }
    }

    private static void addAligned(StringJoiner lines, Map<String, String> values, String separator) {
        int longest = values.keySet().stream().mapToInt(String::length).max().orElse(0);
        values.forEach((name, value) ->
                lines.add("  " + Strings.padEnd(name, Math.min(longest, WIDEST_NAME), ' ') + separator + value));
    }

    private static String remark(Variable variable, double value) {
        if (variable.type() == Variable.Type.CATEGORICAL || variable.min() == variable.max()) {
            return "";
        }
        return value == variable.min() ? "  (at its min)" : value == variable.max() ? "  (at its max)" : "";
    }

    private static String cost(Result result) {
        long converged = result.firstConvergence().orElse(result.evaluations());
        return "Evaluations: " + count(result.evaluations(), result.failures())
                + (converged < result.evaluations() ? "; first converged after " + converged : "") + "."
                + (result.surrogateCalls() == 0 ? "" : " Surrogate calls: " + result.surrogateCalls() + ".");
    }
}
