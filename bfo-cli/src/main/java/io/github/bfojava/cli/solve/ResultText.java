package io.github.bfojava.cli.solve;

import com.google.common.base.Strings;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.terminal.Terminal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A result for people to read. No digit is lost, so the point can be copied. */
public final class ResultText {
    /** One long name should not push all values off the screen. */
    private static final int WIDEST_NAME = 30;

    private ResultText() {}

    /** The best value and point, why the run ended, and what it cost. */
    public static String of(Result result) {
        StringJoiner lines = new StringJoiner("\n");
        result.best().ifPresent(best -> {
            lines.add(heading(result, best.outcome()));
            addPoint(lines, best.point());
            if (best.outcome().constraints().length > 0) {
                lines.add("Constraints: "
                        + Arrays.stream(best.outcome().constraints())
                                .mapToObj(Numbers::format)
                                .collect(Collectors.joining(" ")));
            }
        });
        lines.add(result.message());
        lines.add(cost(result));
        return Terminal.printable(lines.toString());
    }

    /** A point with a line for each variable. */
    public static String of(Point point) {
        StringJoiner lines = new StringJoiner("\n");
        addPoint(lines, point);
        return Terminal.printable(lines.toString());
    }

    /** The best evaluation of a run that may go on. */
    public static String soFar(Optional<Evaluation> best) {
        StringJoiner lines = new StringJoiner("\n").setEmptyValue("No value so far.");
        best.ifPresent(each -> {
            lines.add((each.outcome().isFeasible() ? "Best so far: " : "None feasible so far. Nearest: ")
                    + each.outcome());
            addPoint(lines, each.point());
        });
        return Terminal.printable(lines.toString());
    }

    static String count(long all, long failures) {
        return all + (failures == 0 ? "" : ", of which " + failures + " failed");
    }

    private static String heading(Result result, Outcome best) {
        String value = Numbers.format(best.value());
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

    private static void addPoint(StringJoiner lines, Point point) {
        int longest = point.variables().stream()
                .mapToInt(variable -> variable.name().length())
                .max()
                .orElseThrow();
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            String name = Strings.padEnd(variable.name(), Math.min(longest, WIDEST_NAME), ' ');
            lines.add("  " + name + " = " + point.text(i) + remark(variable, point.get(i)));
        }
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
