package io.github.bfojava.cli.irace;

import io.github.bfojava.api.Point;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The parameters of a file, and what they are to R at a point. There an inactive one is NA, and a condition that reads
 * it may still hold.
 *
 * @param byName in the order of the file, which is that of a point's first variables
 */
record Parameters(Map<String, Parameter> byName) implements Serializable {
    Parameter get(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    Object value(RExpression expression, Point point) {
        return expression.value(name -> value(name, point));
    }

    boolean isActive(Parameter parameter, Point point) {
        return parameter.boundsRead().allMatch(name -> isActive(get(name), point))
                && RValues.isTrue(value(parameter.condition(), point));
    }

    /** Each active parameter's label with its value. */
    String switches(Point point) {
        return byName.values().stream()
                .filter(parameter -> isActive(parameter, point))
                .map(parameter -> parameter.label() + RValues.text(value(parameter.name(), point)))
                .collect(Collectors.joining(" "));
    }

    /**
     * The parameters that depend on no others, and from which the given ones derive. A variable or a rule is said to
     * read these, since reading an inactive one would switch it off.
     */
    List<String> roots(List<String> names) {
        return names.stream()
                .flatMap(name -> {
                    List<String> reads = get(name).reads().toList();
                    return (reads.isEmpty() ? List.of(name) : roots(reads)).stream();
                })
                .distinct()
                .toList();
    }

    private Object value(String name, Point point) {
        Parameter parameter = get(name);
        int position = List.copyOf(byName.keySet()).indexOf(name);
        return isActive(parameter, point)
                ? parameter.inR(point.variables().get(position), point.get(position))
                : RValues.NA;
    }
}
