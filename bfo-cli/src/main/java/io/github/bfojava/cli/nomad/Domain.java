package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The variables and starts of a parameter file. They are named x0, x1 and so on, after NOMAD's indices. */
final class Domain {
    private static final int MAX_DIMENSION = 100_000;
    /** Steps cannot be counted from a bound that stands for "none". */
    private static final double HUGE_BOUND = 1e15;

    /** A number with the line that gave it. */
    private record Given(double value, Line line) {}

    private final NomadFile file;
    private final int dimension;
    private final Map<Integer, String> types;
    private final Map<Integer, Given> lower;
    private final Map<Integer, Given> upper;
    private final Map<Integer, Given> steps;
    private final List<Starts.Start> starts;

    private Domain(NomadFile file, int dimension) {
        this.file = file;
        this.dimension = dimension;
        types = file.find("BB_INPUT_TYPE").map(line -> line.entries(dimension)).orElse(Map.of());
        lower = array("LOWER_BOUND");
        upper = array("UPPER_BOUND");
        steps = array("GRANULARITY");
        starts = Starts.read(file, dimension);
    }

    /** A problem that has the variables and the starts. */
    static Problem.Builder read(NomadFile file) {
        Line dimension = file.require("DIMENSION");
        if (dimension.count() > MAX_DIMENSION) {
            throw dimension.refuse("A study may have at most " + MAX_DIMENSION + " variables.");
        }
        return new Domain(file, (int) dimension.count()).problem();
    }

    private Problem.Builder problem() {
        Map<Integer, Given> fixed = fixed();
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            Variable free = free(i);
            Given value = fixed.get(i);
            Variable variable = value == null ? free : fix(startingAt(free, value));
            variables.add(starts.isEmpty() ? variable : startingAt(variable, of(starts.getFirst(), i)));
        }
        Problem.Builder problem = Problem.builder().addAll(variables);
        Point first = problem.minimize(_ -> 0).start();
        for (Starts.Start start : starts.subList(Math.min(1, starts.size()), starts.size())) {
            problem.addStart(IntStream.range(0, dimension)
                    .mapToDouble(i ->
                            startingAt(variables.get(i), of(start, i)).start().orElse(first.get(i)))
                    .toArray());
        }
        return problem;
    }

    private Variable free(int i) {
        String type = types.getOrDefault(i, "R").toUpperCase(Locale.ROOT);
        if (!List.of("R", "I", "B").contains(type)) {
            throw file.require("BB_INPUT_TYPE").refuse("The types are R, I and B, not '" + types.get(i) + "'.");
        }
        Variable bare = type.equals("R") ? Variable.real("x" + i) : Variable.integer("x" + i);
        if (type.equals("B")) {
            return bare.withBounds(0, 1);
        }
        double min = bound(lower.get(i), Double.NEGATIVE_INFINITY);
        double max = bound(upper.get(i), Double.POSITIVE_INFINITY);
        Given blamed = lower.getOrDefault(i, upper.get(i));
        Variable bounded = blamed == null ? bare : blamed.line().blaming(() -> bare.withBounds(min, max));
        Given step = steps.get(i);
        return step == null || step.value() == 0 ? bounded : step.line().blaming(() -> stepped(bounded, step.value()));
    }

    /** NOMAD counts steps from zero and we count them from a bound, so the bounds move inward to the grid. */
    private static Variable stepped(Variable variable, double step) {
        Variable stepped = variable.withStep(step);
        double min = variable.min() < -HUGE_BOUND
                ? Double.NEGATIVE_INFINITY
                : onGrid(variable.min(), step, RoundingMode.CEILING);
        double max = variable.max() > HUGE_BOUND
                ? Double.POSITIVE_INFINITY
                : onGrid(variable.max(), step, RoundingMode.FLOOR);
        if (min > max) {
            throw new BadInputException("No multiple of " + Numbers.format(step) + " lies within " + variable + ".");
        }
        return stepped.withBounds(min, max);
    }

    private static Variable startingAt(Variable variable, Given given) {
        double value = given.value();
        if (Double.isNaN(value)) {
            return variable;
        }
        Variable started = given.line().blaming(() -> variable.withStart(value));
        double step = variable.step().orElse(0);
        double onGrid = step == 0 ? value : onGrid(value, step, RoundingMode.HALF_EVEN);
        if (Math.abs(onGrid - value) > 1e-9 * step) {
            throw given.line()
                    .refuse("Variable '" + variable.name() + "': " + Numbers.format(value)
                            + " is no multiple of its GRANULARITY " + Numbers.format(step) + ".");
        }
        return started.withStart(onGrid);
    }

    private Map<Integer, Given> fixed() {
        Map<Integer, Given> fixed = new HashMap<>();
        for (Line line : file.all("FIXED_VARIABLE")) {
            if (line.split(0).values().size() > 1) {
                line.entries(dimension).forEach((i, word) -> fixed.put(i, new Given(line.number(word), line)));
                continue;
            }
            line.indices(line.word(), dimension).forEach(i -> {
                if (starts.isEmpty() || Double.isNaN(starts.getFirst().values[i])) {
                    throw line.refuse("X0 must give the value of x" + i + ", since no CACHE_FILE is read.");
                }
                fixed.put(i, of(starts.getFirst(), i));
            });
        }
        return fixed;
    }

    private Map<Integer, Given> array(String keyword) {
        Map<Integer, Given> array = new HashMap<>();
        for (Line line : file.all(keyword)) {
            line.entries(dimension).forEach((i, word) -> array.put(i, new Given(line.number(word), line)));
        }
        return array;
    }

    private static Variable fix(Variable started) {
        double value = started.start().orElseThrow();
        return started.withBounds(value, value);
    }

    private static Given of(Starts.Start start, int i) {
        return new Given(start.values[i], start.line);
    }

    private static double bound(@Nullable Given given, double none) {
        return given == null || Double.isInfinite(given.value()) ? none : given.value();
    }

    private static double onGrid(double value, double step, RoundingMode rounding) {
        BigDecimal unit = BigDecimal.valueOf(step);
        return BigDecimal.valueOf(value)
                .divide(unit, 0, rounding)
                .multiply(unit)
                .doubleValue();
    }
}
