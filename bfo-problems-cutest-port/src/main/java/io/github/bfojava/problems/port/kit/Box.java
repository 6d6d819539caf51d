package io.github.bfojava.problems.port.kit;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.floor;

import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The start and bounds of variables named x1 to xn. Immutable. */
public final class Box {
    /** The upper bound that is none; its negative is the lower one. */
    public static final double NONE = Double.POSITIVE_INFINITY;

    private final double[] start;
    private final double[] lower;
    private final double[] upper;

    private Box(double[] start, double[] lower, double[] upper) {
        this.start = start;
        this.lower = lower.length == 1 ? tabulate(start.length, _ -> lower[0]) : lower;
        this.upper = upper.length == 1 ? tabulate(start.length, _ -> upper[0]) : upper;
    }

    /** Unbounded variables with the given start. */
    public static Box from(double... start) {
        return new Box(start, new double[] {-NONE}, new double[] {NONE});
    }

    /** n unbounded variables that all start from one value. */
    public static Box fromAll(int n, double start) {
        return from(tabulate(n, _ -> start));
    }

    /** This box with lower bounds: one for all variables, or one for each. */
    public Box lower(double... bounds) {
        return new Box(start, bounds, upper);
    }

    /** This box with upper bounds: one for all variables, or one for each. */
    public Box upper(double... bounds) {
        return new Box(start, lower, bounds);
    }

    /** This box with the same bounds on every variable. */
    public Box within(double min, double max) {
        return lower(min).upper(max);
    }

    /** The same, but the last variable has no bounds. */
    public Box withinButLast(double min, double max) {
        int n = start.length;
        return lower(tabulate(n, i -> i < n - 1 ? min : -NONE)).upper(tabulate(n, i -> i < n - 1 ? max : NONE));
    }

    /** Real variables, with the start projected on the bounds. */
    public List<Variable> variables() {
        return variables(_ -> false);
    }

    /**
     * Variables of which some are integers. Their bounds are rounded inward, and their starts are rounded with halves
     * away from zero. Then the start is projected on the bounds.
     *
     * @param isInteger tests an index, counted from 1
     */
    public List<Variable> variables(IntPredicate isInteger) {
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            String name = "x" + (i + 1);
            boolean integer = isInteger.test(i + 1);
            Variable variable = (integer ? Variable.integer(name) : Variable.real(name)).withBounds(lower[i], upper[i]);
            double first = integer ? Math.copySign(floor(abs(start[i]) + 0.5), start[i]) : start[i];
            variables.add(variable.withStart(variable.nearest(first)));
        }
        return variables;
    }
}
