package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.stream.IntStream;

/** What a problem asks of a point before it is evaluated. A history may be older than that. */
final class Limits {
    private Limits() {}

    static boolean allow(Problem problem, Point point) {
        return isWithinBounds(point) && problem.rules().stream().allMatch(rule -> rule.violation(point) == 0);
    }

    static boolean isWithinBounds(Point point) {
        return IntStream.range(0, point.size()).allMatch(i -> {
            Variable variable = point.variables().get(i);
            return !point.isActive(i) || (point.get(i) >= variable.min() && point.get(i) <= variable.max());
        });
    }
}
