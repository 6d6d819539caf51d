package io.github.bfojava.cli.nomad;

import com.google.common.math.LongMath;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;

/** NOMAD's stopping rules that speak of its iterations and its mesh, as a budget and a tolerance for any solver. */
final class MadsLimits {
    private final NomadFile file;
    private final List<Variable> variables;
    private final List<String> warnings = new ArrayList<>();
    private final long budget;
    private final double tolerance;

    MadsLimits(NomadFile file, Problem problem) {
        this.file = file;
        variables = problem.variables();
        budget = file.find("MAX_ITERATIONS")
                .map(line -> evaluations(line, problem.starts().size()))
                .orElse(Long.MAX_VALUE);
        // NOMAD's mesh shrinks as the square of its frame, which is the length of its steps. Either rule ends a run.
        tolerance = Math.max(
                leastStep("MIN_FRAME_SIZE", (_, size) -> size),
                leastStep("MIN_MESH_SIZE", (variable, size) -> Math.max(size, Math.sqrt(size * firstFrame(variable)))));
        if (file.flag("STOP_IF_PHASE_ONE_SOLUTION", false)) {
            warnings.add("STOP_IF_PHASE_ONE_SOLUTION does not end the run, since bfo has no phase for EB constraints"
                    + " alone. STOP_IF_FEASIBLE ends it when all constraints hold.");
        }
    }

    /** {@link Long#MAX_VALUE} for none. */
    long budget() {
        return budget;
    }

    OptionalDouble tolerance() {
        return tolerance > 0 ? OptionalDouble.of(tolerance) : OptionalDouble.empty();
    }

    /** What each rule became. */
    List<String> warnings() {
        return warnings;
    }

    private long evaluations(Line line, int starts) {
        long iterations = switch (line.word()) {
            case "-1" -> Long.MAX_VALUE;
            case "0" -> 0;
            default -> line.count();
        };
        if (iterations == Long.MAX_VALUE) {
            return Long.MAX_VALUE;
        }
        long poll =
                2 * variables.stream().filter(each -> each.min() < each.max()).count();
        long evaluations = LongMath.saturatedAdd(starts, LongMath.saturatedMultiply(iterations, poll));
        warnings.add("MAX_ITERATIONS is taken as a budget of " + evaluations + ": the starts, and a poll of " + poll
                + " points for each iteration.");
        return evaluations;
    }

    /** The least of the steps that a keyword means for the continuous variables; 0 if it gives none. */
    private double leastStep(String keyword, ToDoubleBiFunction<Variable, Double> stepOfSize) {
        Map<Integer, Double> steps = new TreeMap<>();
        for (Line line : file.all(keyword)) {
            boolean forAll = line.split(0).values().size() == 1;
            Line array = forAll ? new Line(keyword, List.of("*", line.word()), line.place()) : line;
            array.entries(variables.size()).forEach((i, word) -> {
                Variable variable = variables.get(i);
                double size = size(line, word, variable);
                if (size > 0
                        && variable.type() == Variable.Type.REAL
                        && variable.step().isEmpty()
                        && variable.min() < variable.max()) {
                    steps.put(i, stepOfSize.applyAsDouble(variable, size));
                }
            });
        }
        double least = steps.values().stream().min(Double::compare).orElse(0.0);
        if (least > 0) {
            warnings.add(keyword + " is taken as --tolerance " + Numbers.format(least) + " --restarts 0.");
        } else if (!file.all(keyword).isEmpty()) {
            warnings.add(keyword + " is ignored, since it gives no size above 0 to a continuous variable.");
        }
        return least;
    }

    /** After an r, a size is a share of the variable's range. */
    private static double size(Line line, String word, Variable variable) {
        boolean relative = word.matches("[rR].*");
        double size = line.number(relative ? word.substring(1) : word) * (relative ? range(variable) : 1);
        if (size < 0 || !Double.isFinite(size)) {
            throw line.refuse("Expected a size of at least 0, or a share such as r0.01 for a variable with both bounds,"
                    + " not '" + word + "' for " + variable + ".");
        }
        return size;
    }

    /** NOMAD's default. */
    private static double firstFrame(Variable variable) {
        double extent = Double.isFinite(range(variable))
                ? range(variable)
                : Math.abs(variable.start().orElse(0));
        return extent > 0 ? extent / 10 : 1;
    }

    private static double range(Variable variable) {
        return variable.max() - variable.min();
    }
}
