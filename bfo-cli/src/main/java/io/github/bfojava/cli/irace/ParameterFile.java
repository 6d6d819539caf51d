package io.github.bfojava.cli.irace;

import com.google.common.collect.Lists;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.training.Tuning;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A parameter file of irace, as variables and rules. */
public final class ParameterFile {
    static final int DIGITS = 4;

    private static final int MOST_DIGITS = 15;
    private static final Pattern GLOBAL = Pattern.compile("digits\\s*=\\s*(.*)");

    private final Parameters parameters = new Parameters(new LinkedHashMap<>());
    private final Map<String, Line> lines = new HashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private int digits;

    /** Reads a file whose real parameters have the usual decimal places, unless it says otherwise. */
    public ParameterFile(Path file) {
        this(file, DIGITS, List.of());
    }

    /**
     * Before its version 4, irace had the digits in the scenario, and the forbidden settings in a file of their own.
     */
    ParameterFile(Path file, int digits, List<Line> furtherForbidden) {
        this.digits = digits;
        List<Line> forbidden = new ArrayList<>(furtherForbidden);
        String section = "";
        for (Line line : Line.read(file)) {
            if (List.of("[forbidden]", "[global]").contains(line.text())) {
                section = line.text();
            } else if (section.isEmpty()) {
                declare(line);
            } else if (section.equals("[global]")) {
                this.digits = line.blaming(() -> global(line.text()));
            } else {
                forbidden.add(line);
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(file + ": there is no parameter.");
        }
        parameters.byName().keySet().forEach(name -> define(name, List.of()));
        forbidden.forEach(line ->
                rules.add(line.blaming(() -> rule("not (" + line.text() + ")", RParser.parse(line.text())))));
    }

    /**
     * Starts a tuning of these parameters.
     *
     * @param configurations a file of those to try first. The very first is what the gain is measured against
     */
    public Tuning.Builder tuning(Optional<Path> configurations) {
        List<Variable> declared =
                parameters.byName().keySet().stream().map(this::variable).toList();
        List<double[]> starts =
                configurations.map(file -> Configurations.read(file, declared)).orElse(List.of());
        Tuning.Builder tuning = Tuning.builder();
        for (int i = 0; i < declared.size(); i++) {
            Variable variable =
                    starts.isEmpty() ? declared.get(i) : declared.get(i).withStart(starts.getFirst()[i]);
            line(variable.name()).blaming(() -> tuning.add(variable));
        }
        starts.forEach(tuning::addStart);
        rules.forEach(tuning::add);
        return tuning;
    }

    Parameters parameters() {
        return parameters;
    }

    static int digits(String text) {
        return Values.count(text, MOST_DIGITS);
    }

    private static int global(String text) {
        Matcher global = GLOBAL.matcher(text);
        if (!global.matches()) {
            throw new BadInputException("The only global option is digits, as in: digits = 4");
        }
        return digits(global.group(1));
    }

    private void declare(Line line) {
        Parameter parameter = line.blaming(() -> Parameter.parse(line.text()));
        if (lines.put(parameter.name(), line) != null) {
            throw line.refuse("The parameter '" + parameter.name() + "' is given twice.");
        }
        parameters.byName().put(parameter.name(), parameter);
    }

    /** Makes the variable of a parameter, after those that it reads. */
    private void define(String name, List<String> readers) {
        if (readers.contains(name)) {
            throw line(name).refuse("These parameters depend on each other: " + String.join(", ", readers) + ".");
        }
        if (variables.containsKey(name)) {
            return;
        }
        Parameter parameter = parameters.get(name);
        List<String> reads = line(name).blaming(() -> known(parameter.reads().toList()));
        reads.forEach(read ->
                define(read, Stream.concat(readers.stream(), Stream.of(name)).toList()));
        variables.put(name, line(name).blaming(() -> conditional(parameter, reads)));
    }

    private Variable conditional(Parameter parameter, List<String> reads) {
        Variable variable = parameter.isNumeric() ? ranged(parameter) : parameter.listed();
        Parameters all = parameters;
        return reads.isEmpty() ? variable : variable.when(all.roots(reads), point -> all.isActive(parameter, point));
    }

    private Variable ranged(Parameter parameter) {
        int places = parameter.type() == 'i' ? 0 : digits;
        double min = rounded(reach(parameter, 0, "<").getMin(), places, RoundingMode.CEILING);
        double max = rounded(reach(parameter, 1, ">").getMax(), places, RoundingMode.FLOOR);
        if (places > 0 && min >= max) {
            throw new BadInputException("The range must rise, also when it is rounded to " + digits + " digits.");
        }
        Variable variable = places == 0
                ? Variable.integer(parameter.name(), (long) min, (long) max)
                : Variable.real(parameter.name(), min, max)
                        .withStep(BigDecimal.ONE.movePointLeft(places).doubleValue());
        return parameter.logScaled() ? variable.withLogScale() : variable;
    }

    /** The values of a bound at the ends of the ranges that it reads. If there are any, a rule keeps to it. */
    private DoubleSummaryStatistics reach(Parameter parameter, int end, String beyond) {
        RExpression bound = parameter.bounds().get(end);
        List<String> reads = bound.names().distinct().toList();
        if (!reads.stream().allMatch(name -> parameters.get(name).isNumeric())) {
            throw new BadInputException("A bound may read only parameters of the types i and r.");
        }
        if (!reads.isEmpty()) {
            rules.add(rule(
                    parameter.name() + " within its " + (end == 0 ? "lower" : "upper") + " bound",
                    new RExpression.Operation(beyond, new RExpression.Name(parameter.name()), bound)));
        }
        return Lists.cartesianProduct(reads.stream()
                        .map(this::variable)
                        .map(each -> List.of(each.min(), each.max()))
                        .toList())
                .stream()
                .mapToDouble(corner -> RValues.number(bound.value(name -> corner.get(reads.indexOf(name)))))
                .summaryStatistics();
    }

    private Rule rule(String name, RExpression forbidden) {
        Parameters all = parameters;
        return Rule.of(
                        name,
                        all.roots(known(forbidden.names().toList())),
                        point -> RValues.isTrue(all.value(forbidden, point)) ? 1 : 0)
                .atMost(0);
    }

    private List<String> known(List<String> names) {
        for (String name : names) {
            if (!lines.containsKey(name)) {
                throw new BadInputException(
                        Names.noVariable(name, parameters.byName().keySet()));
            }
        }
        return names;
    }

    private static double rounded(double bound, int places, RoundingMode inward) {
        if (!Double.isFinite(bound)) {
            throw new BadInputException("The ends of a range must be finite numbers.");
        }
        return BigDecimal.valueOf(bound).setScale(places, inward).doubleValue();
    }

    private Line line(String name) {
        return Objects.requireNonNull(lines.get(name));
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }
}
