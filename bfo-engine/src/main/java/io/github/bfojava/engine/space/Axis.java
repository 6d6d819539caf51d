package io.github.bfojava.engine.space;

import io.github.bfojava.api.Variable;
import java.util.OptionalDouble;

/**
 * The coordinate of one variable that is not fixed: its logarithm if it is log-scaled, its count of steps if it is
 * discrete, and in units of its scale if it is continuous.
 */
final class Axis {
    private final Variable variable;
    private final boolean continuous;
    private final boolean plain;
    private final double step;
    private final double unit;
    private final double startValue;
    private final double minValue;
    private final double maxValue;
    private final double start;
    private final double lower;
    private final double upper;

    Axis(Variable variable, double startValue) {
        this.variable = variable;
        this.startValue = startValue;
        continuous = variable.type() == Variable.Type.REAL && variable.step().isEmpty();
        step = variable.step().orElse(1);
        unit = continuous ? variable.scale().orElse(1) : variable.isLogScaled() ? 1 : step;
        plain = continuous && unit == 1 && !variable.isLogScaled();
        minValue = variable.nearest(variable.min());
        maxValue = variable.nearest(variable.max());
        start = variable.isLogScaled()
                ? StrictMath.log(startValue) / unit
                : continuous ? startValue / unit : Math.rint(startValue / unit);
        lower = Double.isFinite(variable.min()) || variable.isLogScaled() ? coordinate(minValue) : variable.min();
        upper = Double.isFinite(variable.max()) ? coordinate(maxValue) : variable.max();
    }

    Variable variable() {
        return variable;
    }

    boolean isContinuous() {
        return continuous;
    }

    /** Whether a coordinate between the bounds is the value itself. */
    boolean isPlain() {
        return plain;
    }

    double start() {
        return start;
    }

    double lower() {
        return lower;
    }

    double upper() {
        return upper;
    }

    /** The number of values; infinite for a continuous or unbounded variable. */
    double count() {
        boolean bounded = Double.isFinite(lower) && Double.isFinite(upper);
        return continuous || !bounded ? Double.POSITIVE_INFINITY : Math.rint((maxValue - minValue) / step) + 1;
    }

    /** The user's scale in this coordinate's units. */
    OptionalDouble scale() {
        return variable.scale().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(variable.scale().getAsDouble() / unit);
    }

    double coordinate(double value) {
        if (variable.isLogScaled()) {
            return StrictMath.log(value) / unit;
        }
        return continuous ? value / unit : start + Math.rint((value - startValue) / step);
    }

    /** The allowed value nearest to a coordinate. The start and the bounds map back without rounding error. */
    double value(double coordinate) {
        if (coordinate == start) {
            return startValue;
        }
        if (coordinate <= lower || coordinate >= upper) {
            return coordinate <= lower ? minValue : maxValue;
        }
        if (plain) {
            return coordinate;
        }
        if (variable.isLogScaled()) {
            return variable.nearest(StrictMath.exp(coordinate * unit));
        }
        return variable.nearest(continuous ? coordinate * unit : startValue + (coordinate - start) * step);
    }

    /** The nearest coordinate that stands for an allowed value. */
    double round(double coordinate) {
        return continuous ? Math.max(lower, Math.min(upper, coordinate)) : coordinate(value(coordinate));
    }

    /** The coordinate some steps away, or the last one before the bound. */
    double shift(double coordinate, double steps) {
        return coordinate(variable.nearest(value(coordinate) + steps * step));
    }

    /** The allowed coordinate nearest to a bound, on its inner side: above it if the side is 1, and below if -1. */
    double inward(double bound, int side) {
        double value = variable.nearest(bound);
        return !continuous && side * (value - bound) < 0 ? shift(coordinate(value), side) : coordinate(value);
    }

    /** The distance between neighbouring values near a coordinate; 0 if they are continuous. */
    double spacing(double coordinate) {
        return continuous ? 0 : variable.isLogScaled() ? StrictMath.log1p(step / value(coordinate)) : 1;
    }
}
