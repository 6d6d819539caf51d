package io.github.bfojava.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value for each variable of a problem. Two points are equal if the names and values of their active variables are.
 */
public final class Point implements Serializable {
    private static final long serialVersionUID = 1L;

    private final VariableList variables;
    private final double[] values;
    private final @Nullable BitSet inactive;
    private final int hash;

    private Point(VariableList variables, double[] values, @Nullable BitSet inactive) {
        this.variables = variables;
        this.values = values;
        this.inactive = inactive;
        long mixed = 0;
        for (int i = 0; i < values.length; i++) {
            // Arrays.hashCode collides often on small whole numbers, whose low bits are all zero.
            long bits = isActive(i) ? Double.doubleToRawLongBits(values[i]) : 1;
            mixed = Long.rotateLeft((mixed ^ bits) * 0x9E3779B97F4A7C15L, 29);
        }
        hash = Long.hashCode(mixed);
    }

    /**
     * A point with the given values, in the order of the variables; a category is the index of its choice. Each must
     * be of its variable's type, but need not lie within the bounds. That of an inactive variable is ignored.
     *
     * @throws BadInputException if the count or a value is wrong
     */
    public static Point of(List<Variable> variables, double... values) {
        VariableList list = VariableList.of(variables);
        if (values.length != list.size()) {
            throw new BadInputException("A point needs " + list.size() + " values, not " + values.length + ".");
        }
        double[] checked = new double[values.length];
        for (int i = 0; i < checked.length; i++) {
            checked[i] = list.get(i).checked(values[i]);
        }
        Point whole = new Point(list, checked, null);
        if (list.conditions().isEmpty()) {
            return whole;
        }
        return whole.withInactive(list.conditions()
                .inactive(i -> list.get(i).dependence().condition().holds(whole)));
    }

    /** The variables, in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** The number of variables, fixed ones included. */
    public int size() {
        return values.length;
    }

    /**
     * Whether the variable at a position has a part in this point. One whose {@linkplain Variable#when(List,
     * Condition) condition} does not hold has none, and reading it gives its start value.
     */
    public boolean isActive(int index) {
        return inactive == null || !inactive.get(index);
    }

    /** Whether a variable has a part in this point; see {@link #isActive(int)}. */
    public boolean isActive(String name) {
        return isActive(variables.position(name));
    }

    /** The value at a position; for a category, the index of its choice. */
    public double get(int index) {
        return values[index];
    }

    /** The value at a position as text: a choice's name, or a number with no digit lost. */
    public String text(int index) {
        return variables.get(index).format(values[index]);
    }

    /** A copy of all values, in order. */
    public double[] toArray() {
        return values.clone();
    }

    /** The value of a real or integer variable. */
    public double real(String name) {
        int index = variables.position(name);
        if (variables.get(index).type() == Variable.Type.CATEGORICAL) {
            throw variables.get(index).refusal("it is categorical, so read it with choice()");
        }
        return values[index];
    }

    /**
     * The value of an integer variable, or the whole value of an ordered one. Read one that may pass the range of
     * {@code int} with {@link #real}.
     */
    public int integer(String name) {
        int index = variables.position(name);
        if (variables.get(index).type() != Variable.Type.INTEGER
                && !variables.get(index).isOrdered()) {
            throw variables.get(index).refusal("it is not an integer variable");
        }
        if (values[index] != (int) values[index]) {
            throw variables.get(index).refusal("its value does not fit an int, so read it with real()");
        }
        return (int) values[index];
    }

    /** The choice of a categorical variable. */
    public String choice(String name) {
        int index = variables.position(name);
        if (variables.get(index).type() != Variable.Type.CATEGORICAL) {
            throw variables.get(index).refusal("it is not a categorical variable");
        }
        return text(index);
    }

    /** This point with one value changed. */
    public Point with(String name, double value) {
        double[] changed = toArray();
        changed[variables.position(name)] = value;
        return of(variables, changed);
    }

    /** This point with one value changed, given as text: a choice, or a number. */
    public Point with(String name, String value) {
        return with(name, variables.get(variables.position(name)).parse(value));
    }

    /**
     * This point with the variables at some positions inactive too. It serves to read a stored point, whose conditions
     * are not at hand.
     */
    public Point withInactive(BitSet positions) {
        BitSet all = positions.get(0, values.length);
        if (inactive != null) {
            all.or(inactive);
        }
        if (all.isEmpty()) {
            return this;
        }
        double[] started = toArray();
        all.stream().forEach(i -> started[i] = variables.get(i).firstValue());
        return new Point(variables, started, all);
    }

    Variable variable(String name) {
        return variables.get(variables.position(name));
    }

    double value(String name) {
        return values[variables.position(name)];
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Points of one problem share their list, which saves comparing names.
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point
                && hash == point.hash
                && Objects.equals(inactive, point.inactive)
                && (variables == point.variables ? Arrays.equals(values, point.values) : isLike(point));
    }

    /** Other variables may have other starts, and print a number otherwise. */
    private boolean isLike(Point other) {
        return size() == other.size()
                && IntStream.range(0, size()).allMatch(i -> {
                    Variable mine = variables.get(i);
                    Variable theirs = other.variables.get(i);
                    boolean sameChoice = mine.type() != Variable.Type.CATEGORICAL || text(i).equals(other.text(i));
                    return mine.name().equals(theirs.name())
                            && mine.type() == theirs.type()
                            && (!isActive(i) || (values[i] == other.values[i] && sameChoice));
                });
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            if (isActive(i)) {
                text.add(variables.get(i).name() + "=" + text(i));
            }
        }
        return text.toString();
    }
}
