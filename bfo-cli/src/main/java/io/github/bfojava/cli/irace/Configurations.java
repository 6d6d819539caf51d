package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.expression.Names;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** The file of configurations to try first: a line of names, and a line for each, with NA for what is inactive. */
final class Configurations {
    private Configurations() {}

    /** The values of each, in the order of the variables. */
    static List<double[]> read(Path file, List<Variable> variables) {
        List<Line> lines = Line.read(file);
        if (lines.isEmpty()) {
            return List.of();
        }
        List<String> known = variables.stream().map(Variable::name).toList();
        List<String> names = Line.words(lines.getFirst().text());
        for (String name : names) {
            if (!known.contains(name)) {
                throw lines.getFirst().refuse(Names.noVariable(name, known));
            }
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw lines.getFirst().refuse("The parameter '" + name + "' is given twice.");
            }
        }
        Point middle = Problem.builder().addAll(variables).minimize(_ -> 0).start();
        return lines.stream()
                .skip(1)
                .map(line -> line.blaming(() -> values(names, Line.words(line.text()), middle)))
                .toList();
    }

    private static double[] values(List<String> names, List<String> row, Point middle) {
        // R puts the name of a row before it.
        List<String> words = row.size() == names.size() + 1 ? row.subList(1, row.size()) : row;
        if (words.size() != names.size()) {
            throw new BadInputException("Expected " + names.size() + " values, not " + words.size() + ".");
        }
        List<Variable> variables = middle.variables();
        double[] values = middle.toArray();
        BitSet missing = new BitSet();
        for (int i = 0; i < values.length; i++) {
            int column = names.indexOf(variables.get(i).name());
            missing.set(i, column < 0 || List.of("NA", "<NA>").contains(words.get(column)));
            values[i] = missing.get(i) ? values[i] : value(variables.get(i), words.get(column));
        }
        Point point = Point.of(variables, values);
        missing.stream()
                .filter(point::isActive)
                .mapToObj(variables::get)
                .filter(each -> each.min() < each.max())
                .findFirst()
                .ifPresent(variable -> {
                    throw new BadInputException(
                            "The parameter '" + variable.name() + "' is active here, so it needs a value.");
                });
        return values;
    }

    private static double value(Variable variable, String word) {
        double value = variable.parse(Parameter.choice(word));
        boolean allowed = variable.isOrdered()
                ? variable.values().contains(value)
                : value >= variable.min() && value <= variable.max();
        if (!allowed) {
            throw new BadInputException(
                    "The parameter '" + variable.name() + "' cannot be " + Numbers.format(value) + ".");
        }
        return variable.nearest(value);
    }
}
