package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import java.util.List;
import java.util.Map;

/** A point that a user gives by the names of its variables. */
public final class NamedPoint {
    private static final int MOST_NAMES = 10;

    private NamedPoint() {}

    /** The point with these values. Only inactive variables may be left out. */
    public static Point read(Problem problem, Map<String, String> given) {
        List<String> names = problem.variables().stream().map(Variable::name).toList();
        double[] values = problem.start().toArray();
        given.forEach((name, text) -> {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new BadInputException(
                        "There is no variable named '" + name + "' among " + Words.some(names, MOST_NAMES) + ".");
            }
            values[index] = problem.variables().get(index).parse(text);
        });
        Point point = problem.point(values);
        List<String> missing = names.stream()
                .filter(name -> point.isActive(name) && !given.containsKey(name))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("There is no value for " + String.join(", ", missing) + ".");
        }
        return point;
    }
}
