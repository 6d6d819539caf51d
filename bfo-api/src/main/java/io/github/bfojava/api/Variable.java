package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One named input of a problem. Every value is held as a {@code double}; a category is held as the index of its
 * choice. Each factory and {@code with} method throws {@link BadInputException} if the variable would make no sense.
 */
public final class Variable implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final double UNSET = Double.NaN;

    /** The types of value. A step, a log scale or a fixed value is no type of its own. Later releases may add some. */
    public enum Type {
        /** A real number. */
        REAL,
        /** A whole number. */
        INTEGER,
        /** One of several named choices, in no order. */
        CATEGORICAL
    }

    private final String name;
    private final Type type;
    private final String[] choices;
    private final double min;
    private final double max;
    private final double start;
    private final double step;
    private final double scale;
    private final boolean logScaled;
    private final ValueList values;
    private final Dependence dependence;

    private Variable(String name, Type type, String[] choices) {
        if (name.isBlank()) {
            throw new BadInputException("A variable needs a name.");
        }
        this.name = name;
        this.type = type;
        this.choices = choices;
        min = type == Type.CATEGORICAL ? 0 : Double.NEGATIVE_INFINITY;
        max = type == Type.CATEGORICAL ? choices.length - 1 : Double.POSITIVE_INFINITY;
        start = UNSET;
        step = UNSET;
        scale = UNSET;
        logScaled = false;
        values = ValueList.NONE;
        dependence = Dependence.NONE;
    }

    private Variable(Variable base, ValueList values, Dependence dependence) {
        name = base.name;
        type = base.type;
        choices = base.choices;
        min = base.min;
        max = base.max;
        start = base.start;
        step = base.step;
        scale = base.scale;
        logScaled = base.logScaled;
        this.values = values;
        this.dependence = dependence;
    }

    private Variable(Variable base, double min, double max, double start, double step, double scale, boolean log) {
        name = base.name;
        type = base.type;
        choices = base.choices;
        values = base.values;
        dependence = base.dependence;
        // Adding zero turns -0.0 into 0.0.
        this.min = min + 0.0;
        this.max = max + 0.0;
        this.start = start + 0.0;
        this.step = step;
        this.scale = scale;
        logScaled = log;
        if (start < min || start > max) {
            throw refusal("start " + Numbers.format(start) + " lies outside " + range(min, max));
        }
        if (isOrdered() && !Double.isNaN(start) && !values.contains(this.start)) {
            throw refusal("start " + Numbers.format(start) + " is not one of " + String.join(", ", values.texts()));
        }
        if (log && (max <= 0 || (min <= 0 && Double.isFinite(min)))) {
            throw refusal("a log scale needs positive bounds, not " + range(min, max));
        }
        if (log && start <= 0) {
            throw refusal("a log scale needs a positive start, not " + Numbers.format(start));
        }
    }

    /** A real variable without bounds. */
    public static Variable real(String name) {
        return new Variable(name, Type.REAL, new String[0]);
    }

    /** A real variable between two bounds, both included. An infinite bound is no bound. */
    public static Variable real(String name, double min, double max) {
        return real(name).withBounds(min, max);
    }

    /** An integer variable without bounds. */
    public static Variable integer(String name) {
        return new Variable(name, Type.INTEGER, new String[0]);
    }

    /** An integer variable between two bounds, both included. Values beyond a size of 2^53 are never tried. */
    public static Variable integer(String name, long min, long max) {
        return integer(name).withBounds((double) min, (double) max);
    }

    /** A real variable that keeps one value. Any variable whose bounds are equal is fixed too. */
    public static Variable fixed(String name, double value) {
        return real(name, value, value);
    }

    /** A variable that takes one of the given choices. */
    public static Variable categorical(String name, String... choices) {
        return categorical(name, List.of(choices));
    }

    /** A variable that takes one of the given choices. */
    public static Variable categorical(String name, List<String> choices) {
        Variable variable = new Variable(name, Type.CATEGORICAL, choices.toArray(String[]::new));
        if (choices.isEmpty()) {
            throw variable.refusal("it needs at least one choice");
        }
        Set<String> seen = new HashSet<>();
        for (String choice : choices) {
            if (choice.isBlank()) {
                throw variable.refusal("a choice is empty");
            }
            if (!seen.add(choice)) {
                throw variable.refusal("the choice '" + choice + "' is given twice");
            }
        }
        return variable;
    }

    /** A real variable that takes only the given values. It is searched by their order and spacing. */
    public static Variable ordered(String name, double... values) {
        return ordered(name, Arrays.stream(values).mapToObj(Numbers::format).toList());
    }

    /** An ordered variable whose values are printed as they are written here, if JSON allows that form. */
    public static Variable ordered(String name, List<String> values) {
        ValueList list = ValueList.parse(real(name), values);
        return new Variable(real(name, list.first(), list.last()), list, Dependence.NONE);
    }

    /** This variable, active only where another has one of the given choices or numbers. */
    public Variable when(String variable, String... choices) {
        if (choices.length == 0) {
            throw refusal("its condition needs at least one choice of '" + variable + "'");
        }
        return new Variable(this, values, Dependence.onChoices(variable, List.of(choices)));
    }

    /**
     * This variable, active only where all the named variables are active and a condition holds, which must read no
     * others. It replaces an earlier condition. See {@link Point#isActive(int)}.
     */
    public Variable when(List<String> variables, Condition condition) {
        if (variables.isEmpty()) {
            throw refusal("its condition reads no variable");
        }
        List<String> reads = variables.stream().distinct().toList();
        return new Variable(this, values, new Dependence(reads, List.of(), Objects.requireNonNull(condition)));
    }

    /**
     * This variable with other bounds. An infinite bound is no bound, an integer's are rounded inward, and an ordered
     * variable keeps the values between them.
     */
    public Variable withBounds(double min, double max) {
        requireNumeric("bounds");
        if (!(min < Double.POSITIVE_INFINITY && max > Double.NEGATIVE_INFINITY)) {
            throw refusal("no number lies in " + range(min, max));
        }
        if (min > max) {
            throw refusal("min " + Numbers.format(min) + " is above max " + Numbers.format(max));
        }
        if (isOrdered()) {
            ValueList kept = values.within(min, max);
            if (kept.isEmpty()) {
                throw refusal("none of its values lies in " + range(min, max));
            }
            return new Variable(
                    new Variable(this, kept, dependence), kept.first(), kept.last(), start, step, scale, logScaled);
        }
        if (type == Type.REAL) {
            return new Variable(this, min, max, start, step, scale, logScaled);
        }
        if (Math.ceil(min) > Math.floor(max)) {
            throw refusal("no integer lies in " + range(min, max));
        }
        if (min > Ranges.LARGEST_INTEGER || max < -Ranges.LARGEST_INTEGER) {
            throw refusal("integers are limited to a size of 2^53, but the range is " + range(min, max));
        }
        return new Variable(this, Math.ceil(min), Math.floor(max), start, step, scale, logScaled);
    }

    /** This variable with the value to try first, which must lie within the bounds. */
    public Variable withStart(double value) {
        return new Variable(this, min, max, checked(value), step, scale, logScaled);
    }

    /** This variable with the value to try first, given as text: a choice, or a number. */
    public Variable withStart(String value) {
        return withStart(parse(value));
    }

    /** This variable without a start, so that it can take bounds that leave the start outside. */
    public Variable withoutStart() {
        return new Variable(this, min, max, UNSET, step, scale, logScaled);
    }

    /**
     * This variable restricted to whole multiples of a step, counted in decimal arithmetic from the lower bound, or
     * else from the upper bound, or else from the start. A bound beyond 2^53 steps from 0 counts as none for this.
     */
    public Variable withStep(double step) {
        requirePositive("step", step);
        if (isOrdered()) {
            throw refusal("a list of values has no step");
        }
        if (type == Type.INTEGER && step != Math.rint(step)) {
            throw refusal("an integer needs a whole step, not " + Numbers.format(step));
        }
        return new Variable(this, min, max, start, step, scale, logScaled);
    }

    /**
     * This variable with the size of a typical change, which sets the first steps. On a log scale it is a change in
     * the natural logarithm.
     */
    public Variable withScale(double scale) {
        requirePositive("scale", scale);
        return new Variable(this, min, max, start, step, scale, logScaled);
    }

    /** This variable searched by ratios rather than differences. Its values are then always positive. */
    public Variable withLogScale() {
        requireNumeric("log scale");
        return new Variable(this, min, max, start, step, scale, true);
    }

    /** The name, which is unique within a problem. */
    public String name() {
        return name;
    }

    /** The type of value. */
    public Type type() {
        return type;
    }

    /** The choices of a categorical variable; empty for the other types. */
    public List<String> choices() {
        return List.of(choices);
    }

    /** The values of an ordered variable, ascending; empty for any other. */
    public List<Double> values() {
        return values.values();
    }

    /** Whether the variable takes only its {@link #values}. */
    public boolean isOrdered() {
        return !values.isEmpty();
    }

    /** The names of the variables that its condition reads; empty if it is always active. */
    public List<String> dependsOn() {
        return dependence.reads();
    }

    /** The lower bound, or negative infinity. */
    public double min() {
        return min;
    }

    /** The upper bound, or positive infinity. */
    public double max() {
        return max;
    }

    /** The start, if one was given. {@link Problem#start()} has the values that a run starts from. */
    public OptionalDouble start() {
        return optional(start);
    }

    /** The step, if one was given. */
    public OptionalDouble step() {
        return optional(step);
    }

    /** The size of a typical change, if one was given. */
    public OptionalDouble scale() {
        return optional(scale);
    }

    /** Whether the variable is searched by ratios. */
    public boolean isLogScaled() {
        return logScaled;
    }

    /** The allowed value nearest to the given one: within the bounds, whole, and on the step or list. */
    public double nearest(double value) {
        double inside = Ranges.clamp(this, value);
        if (isOrdered()) {
            return values.nearest(inside, logScaled);
        }
        if (Double.isNaN(step)) {
            return (type == Type.REAL ? inside : Math.rint(inside)) + 0.0;
        }
        return Ranges.onStep(this, step, inside);
    }

    /** A value as text that {@link #parse} reads back exactly: a choice's name, or a number with no digit lost. */
    public String format(double value) {
        return switch (type) {
            case CATEGORICAL -> choices[(int) value];
            case INTEGER -> Long.toString((long) value);
            case REAL ->
                isOrdered() ? values.format(value) : Double.toString(value).replace('E', 'e');
        };
    }

    /**
     * Reads a value of this variable's type. The bounds are not checked.
     *
     * @throws BadInputException if the text is no such value
     */
    public double parse(String text) {
        if (type != Type.CATEGORICAL) {
            return checked(Numbers.parse(text).orElseThrow(() -> refusal("'" + text + "' is not a number")));
        }
        int index = choices().indexOf(text);
        if (index < 0) {
            throw refusal("'" + text + "' is not one of " + String.join(", ", choices));
        }
        return index;
    }

    /** The given start, else the middle of the range, else a modest value inside it. */
    double firstValue() {
        if (!Double.isNaN(start) || type == Type.CATEGORICAL) {
            return nearest(Double.isNaN(start) ? 0 : start);
        }
        return isOrdered() ? values.middle() : nearest(Ranges.middle(min, max, logScaled));
    }

    /** The value, if it is of this variable's type. */
    double checked(double value) {
        if (!Double.isFinite(value)) {
            throw refusal(value + " is not a finite number");
        }
        if (type != Type.REAL && (value != Math.rint(value) || Math.abs(value) > Ranges.LARGEST_INTEGER)) {
            String limit = value == Math.rint(value) ? " of a size up to 2^53" : "";
            throw refusal(Numbers.format(value) + " is not an integer" + limit);
        }
        if (type == Type.CATEGORICAL && (value < 0 || value >= choices.length)) {
            throw refusal("it has no choice with the index " + Numbers.format(value));
        }
        return value + 0.0;
    }

    Dependence dependence() {
        return dependence;
    }

    BadInputException refusal(String reason) {
        return new BadInputException("Variable '" + name + "': " + reason + ".");
    }

    private void requireNumeric(String attribute) {
        if (type == Type.CATEGORICAL) {
            throw refusal("a categorical variable has no " + attribute);
        }
    }

    private void requirePositive(String attribute, double value) {
        requireNumeric(attribute);
        if (!(value > 0 && Double.isFinite(value))) {
            throw refusal("the " + attribute + " must be a positive number, not " + Numbers.format(value));
        }
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static String range(double min, double max) {
        return Numbers.format(min) + ".." + Numbers.format(max);
    }

    private List<Object> attributes() {
        return List.of(name, type, choices(), min, max, start, step, scale, logScaled, values(), dependsOn());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable variable && attributes().equals(variable.attributes());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, min, max);
    }

    @Override
    public String toString() {
        if (isOrdered()) {
            return name + ":values=" + String.join(",", values.texts());
        }
        String allowed = type == Type.CATEGORICAL ? String.join(",", choices) : range(min, max);
        return name + (type == Type.INTEGER ? ":int=" : "=") + allowed;
    }
}
