package io.github.bfojava.multilevel;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;

/** Measures distances in units of the variables' typical changes. Arrays hold the values of all levels. */
final class Ruler {
    /** Replies that are closer than this count as the same optimum. */
    static final double NEAR = 0.05;

    /** Users of other optimizers write 1e20 for "no bound". */
    private static final double HUGE_WIDTH = 1e19;
    /** Bounds that are more than this many starts apart say nothing of a typical change. */
    private static final double WIDEST_BOX = 1e4;

    private final List<Variable> variables;
    private final double[] units;

    Ruler(Point start) {
        variables = start.variables();
        units = new double[start.size()];
        Arrays.setAll(units, i -> unit(variables.get(i), start.get(i)));
    }

    /** A typical change of a variable; on a log scale, of its logarithm. */
    double unit(int i) {
        return units[i];
    }

    /** The change of one variable. Two categories are 1 apart. */
    double step(double[] a, double[] b, int i) {
        Variable variable = variables.get(i);
        if (variable.type() == Variable.Type.CATEGORICAL) {
            return Math.signum(b[i] - a[i]);
        }
        return (coordinate(variable, b[i]) - coordinate(variable, a[i])) / units[i];
    }

    /** The largest change in a range of the variables. */
    double distance(double[] a, double[] b, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(step(a, b, i)));
        }
        return largest;
    }

    static boolean isContinuous(Variable variable) {
        return variable.type() == Variable.Type.REAL && variable.step().isEmpty() && !variable.isOrdered();
    }

    static double coordinate(Variable variable, double value) {
        return variable.isLogScaled() ? StrictMath.log(value) : value;
    }

    static double value(Variable variable, double coordinate) {
        return variable.nearest(variable.isLogScaled() ? StrictMath.exp(coordinate) : coordinate);
    }

    /** The length of the range; not finite if a bound is missing, or so far away that it stands for none. */
    static double width(Variable variable) {
        double width = coordinate(variable, variable.max()) - coordinate(variable, variable.min());
        return width < HUGE_WIDTH ? width : Double.POSITIVE_INFINITY;
    }

    private static double unit(Variable variable, double start) {
        double width = width(variable);
        double size = variable.isLogScaled() ? 1 : Math.max(1, Math.abs(start));
        return variable.scale().orElse(width > 0 && width < WIDEST_BOX * size ? width / 4 : size / 2);
    }
}
