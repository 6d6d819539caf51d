package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name and the kind of one of the values that {@link Outcome#withConstraints} takes. */
public final class Constraint implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final boolean equality;
    private final double tolerance;

    private Constraint(String name, boolean equality, double tolerance) {
        if (name.isBlank()) {
            throw new BadInputException("A constraint needs a name.");
        }
        this.name = name;
        this.equality = equality;
        this.tolerance = checkedTolerance(tolerance);
    }

    /** A constraint that holds when its value is at most 0. */
    public static Constraint inequality(String name) {
        return new Constraint(name, false, 0);
    }

    /** A constraint that holds when its value is within a tolerance of 0. */
    public static Constraint equality(String name, double tolerance) {
        return new Constraint(name, true, tolerance);
    }

    /** The name. A constraint that was declared by a count is "constraint" and its position, from 1. */
    public String name() {
        return name;
    }

    /** Whether the value must be 0, and not merely at most 0. */
    public boolean isEquality() {
        return equality;
    }

    /** How far an equality's value may lie from 0; 0 for an inequality. */
    public double tolerance() {
        return tolerance;
    }

    /** By how much a value misses this constraint; 0 if it holds. */
    public double violation(double value) {
        return Math.max(0, equality ? Math.abs(value) - tolerance : value);
    }

    static double checkedTolerance(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("The tolerance of an equality cannot be " + Numbers.format(tolerance) + ".");
        }
        return tolerance + 0.0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraint constraint
                && name.equals(constraint.name)
                && equality == constraint.equality
                && tolerance == constraint.tolerance;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, equality, tolerance);
    }

    @Override
    public String toString() {
        return name + (equality ? " = 0 +- " + Numbers.format(tolerance) : " <= 0");
    }
}
