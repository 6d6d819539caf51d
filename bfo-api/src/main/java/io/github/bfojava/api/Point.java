package io.github.bfojava.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A value for each variable of a problem. Two points are equal if their names and their values are. */
public final class Point implements Serializable {
    private static final long serialVersionUID = 1L;

    private final VariableList variables;
    private final double[] values;
    private final int hash;

    private Point(VariableList variables, double[] values, int hash) {
        this.variables = variables;
        this.values = values;
        this.hash = hash;
    }

    /**
     * A point with the given values, in the order of the variables; a category is the index of its choice. Each must
     * be of its variable's type, but need not lie within the bounds.
     *
     * @throws BadInputException if the count or a value is wrong
     */
    public static Point of(List<Variable> variables, double... values) {
        VariableList list = VariableList.of(variables);
        if (values.length != list.size()) {
            throw new BadInputException("A point needs " + list.size() + " values, not " + values.length + ".");
        }
        double[] checked = new double[values.length];
        long hash = 0;
        for (int i = 0; i < checked.length; i++) {
            double value = list.get(i).checked(values[i]);
            checked[i] = value;
            // Arrays.hashCode collides often on small whole numbers, whose low bits are all zero.
            hash = Long.rotateLeft((hash ^ Double.doubleToRawLongBits(value)) * 0x9E3779B97F4A7C15L, 29);
        }
        return new Point(list, checked, Long.hashCode(hash));
    }

    /** The variables, in order. */
    public List<Variable> variables() {
        return variables;
    }

    /** The number of variables, fixed ones included. */
    public int size() {
        return values.length;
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

    /** The value of an integer variable. Read one that may pass the range of {@code int} with {@link #real}. */
    public int integer(String name) {
        int index = variables.position(name);
        if (variables.get(index).type() != Variable.Type.INTEGER) {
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

    @Override
    @SuppressWarnings("ReferenceEquality") // Points of one problem share their list, which saves comparing names.
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point
                && Arrays.equals(values, point.values)
                && (variables == point.variables || toString().equals(point.toString()));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            text.add(variables.get(i).name() + "=" + text(i));
        }
        return text.toString();
    }
}
