package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The branches of a problem with conditions. A branch holds the categories that others depend on, and the variables
 * that are inactive under them, so that it is a problem without those.
 */
final class Branches {
    private final Space space;
    private final List<Variable> variables;

    /** The coordinates of the categories that a condition reads. */
    private final int[] switches;

    Branches(Space space) {
        this.space = space;
        variables = space.variables();
        Set<String> read =
                variables.stream().flatMap(each -> each.dependsOn().stream()).collect(Collectors.toSet());
        switches = space.where(
                i -> space.isCategorical(i) && read.contains(variable(i).name()) && isDecided(variable(i)));
    }

    boolean exist() {
        return switches.length > 0;
    }

    /** The values that the branch of x holds, by the positions of their variables. */
    Map<Integer, Double> of(double[] x) {
        Point point = Objects.requireNonNull(space.point(x));
        Map<Integer, Double> held = new TreeMap<>();
        IntStream.concat(
                        Arrays.stream(switches),
                        Arrays.stream(space.inactive(x)).filter(i -> isDecided(variable(i))))
                .map(space::position)
                .forEach(position -> held.put(position, point.get(position)));
        return held;
    }

    /** The points of other branches that differ from x in one category: any, or only one that is itself conditional. */
    List<double[]> beside(double[] x, boolean nestedOnly) {
        return Arrays.stream(switches)
                .filter(i -> !nestedOnly || !variable(i).dependsOn().isEmpty())
                .boxed()
                .flatMap(i -> space.neighbours(x, i).stream())
                .toList();
    }

    /** Whether categories alone decide if a variable is active. One that a number switches stays in its branch. */
    private boolean isDecided(Variable variable) {
        return variables.stream()
                .filter(other -> variable.dependsOn().contains(other.name()))
                .allMatch(other ->
                        (other.type() == Variable.Type.CATEGORICAL || other.min() == other.max()) && isDecided(other));
    }

    private Variable variable(int i) {
        return variables.get(space.position(i));
    }
}
