package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on the variables alone: {@code min <= value(point) <= max}. No evaluation breaks it, and checking it
 * costs none. It does not apply to a point at which one of its variables is inactive.
 */
public final class Rule implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A cheap function that depends on the point alone. What it throws ends the run and reaches its caller. */
    @FunctionalInterface
    public interface Formula extends Serializable {
        /** The value at a point. NaN breaks the rule. */
        double value(Point point);
    }

    private final String name;
    private final String[] variables;
    private final double[] coefficients;
    private final @Nullable Formula formula;
    private final double min;
    private final double max;
    private final double tolerance;

    private Rule(String name, List<String> variables, double[] coefficients, @Nullable Formula formula) {
        if (name.isBlank()) {
            throw new BadInputException("A rule needs a name.");
        }
        this.name = name;
        this.variables = variables.stream().distinct().toArray(String[]::new);
        this.coefficients = coefficients;
        this.formula = formula;
        min = Double.NEGATIVE_INFINITY;
        max = Double.POSITIVE_INFINITY;
        tolerance = 0;
        if (variables.isEmpty()) {
            throw refusal("it reads no variable");
        }
    }

    private Rule(Rule base, double min, double max, double tolerance) {
        name = base.name;
        variables = base.variables;
        coefficients = base.coefficients;
        formula = base.formula;
        this.min = min;
        this.max = max;
        this.tolerance = Constraint.checkedTolerance(tolerance);
        if (!(min <= max && min < Double.POSITIVE_INFINITY && max > Double.NEGATIVE_INFINITY)) {
            throw refusal("no number lies in " + Numbers.format(min) + ".." + Numbers.format(max));
        }
    }

    /** A rule on a weighted sum of numeric variables, given by name. It still needs a limit, as by {@link #atMost}. */
    public static Rule linear(String name, Map<String, ? extends Number> coefficients) {
        // Map.of has another order in each JVM, and the order of a sum decides its last digit.
        Map<String, Number> sorted = new TreeMap<>(coefficients);
        double[] weights =
                sorted.values().stream().mapToDouble(Number::doubleValue).toArray();
        Rule rule = new Rule(name, List.copyOf(sorted.keySet()), weights, null);
        for (int k = 0; k < weights.length; k++) {
            if (!Double.isFinite(weights[k])) {
                throw rule.refusal("the coefficient of '" + rule.variables[k] + "' is " + weights[k]);
            }
        }
        return rule;
    }

    /** A rule on any function that reads only the named variables. It still needs a limit, as by {@link #atMost}. */
    public static Rule of(String name, List<String> variables, Formula formula) {
        return new Rule(name, variables, new double[0], Objects.requireNonNull(formula, "formula"));
    }

    /** This rule with an upper limit. It keeps a lower one. */
    public Rule atMost(double max) {
        return new Rule(this, min, max, 0);
    }

    /** This rule with a lower limit. It keeps an upper one. */
    public Rule atLeast(double min) {
        return new Rule(this, min, max, 0);
    }

    /** This rule as an equality, which holds within a tolerance. */
    public Rule equalTo(double value, double tolerance) {
        return new Rule(this, value, value, tolerance);
    }

    /** The name, for messages and results. */
    public String name() {
        return name;
    }

    /** The names of the variables that the rule reads. */
    public List<String> variables() {
        return List.of(variables);
    }

    /** Whether the value is the sum of the variables times their {@link #coefficients}. */
    public boolean isLinear() {
        return formula == null;
    }

    /** The coefficients of a linear rule, in the order of its {@link #variables}; else empty. */
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < coefficients.length; k++) {
            named.put(variables[k], coefficients[k]);
        }
        return Collections.unmodifiableMap(named);
    }

    /** The lower limit, or negative infinity. */
    public double min() {
        return min;
    }

    /** The upper limit, or positive infinity. */
    public double max() {
        return max;
    }

    /** Whether the two limits are the same. */
    public boolean isEquality() {
        return min == max;
    }

    /** How far an equality's value may lie from its limit; else 0. */
    public double tolerance() {
        return tolerance;
    }

    /** The value that the limits apply to. */
    public double value(Point point) {
        if (formula != null) {
            return formula.value(point);
        }
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * point.real(variables[k]);
        }
        return sum;
    }

    /** Whether all variables that the rule reads are active. */
    public boolean appliesTo(Point point) {
        for (String variable : variables) {
            if (!point.isActive(variable)) {
                return false;
            }
        }
        return true;
    }

    /** By how much a point misses the rule: 0 if it holds or does not apply, and infinite if the value is NaN. */
    public double violation(Point point) {
        if (!appliesTo(point)) {
            return 0;
        }
        double value = value(point);
        double excess = (value > max ? value - max : value < min ? min - value : 0) - tolerance;
        if (Double.isNaN(value)) {
            return Double.POSITIVE_INFINITY;
        }
        return excess <= 0 || (Double.isFinite(excess) && excess <= rounding(point)) ? 0 : excess;
    }

    /** On steps of 0.1, the sum of 0.1 and 0.2 must count as 0.3. A continuous variable can step inside instead. */
    private double rounding(Point point) {
        double size = 0;
        for (int k = 0; k < coefficients.length; k++) {
            Variable variable = point.variable(variables[k]);
            if (variable.type() == Variable.Type.REAL && variable.step().isEmpty() && !variable.isOrdered()) {
                return 0;
            }
            size += Math.abs(coefficients[k] * point.real(variables[k]));
        }
        return coefficients.length * Math.ulp(size);
    }

    void check(VariableList known) {
        if (Double.isInfinite(min) && Double.isInfinite(max)) {
            throw refusal("it has no limit");
        }
        for (String variable : variables) {
            if (known.get(known.position(variable, "Rule '" + name + "'")).type() == Variable.Type.CATEGORICAL
                    && isLinear()) {
                throw refusal("'" + variable + "' is categorical, so it has no coefficient");
            }
        }
    }

    private BadInputException refusal(String reason) {
        return new BadInputException("Rule '" + name + "': " + reason + ".");
    }

    @Override
    public String toString() {
        return name;
    }
}
