package io.github.bfojava.engine.space;

import io.github.bfojava.api.Variable;
import java.util.OptionalDouble;

/**
 * The coordinate of a variable with a range: its logarithm if it is log-scaled, its count of steps if it is
 * discrete, and in units of its scale if it is continuous.
 */
final class RangeAxis implements Axis {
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

    RangeAxis(Variable variable, double startValue) {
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

    @Override
    public Variable variable() {
        return variable;
    }

    @Override
    public boolean isContinuous() {
        return continuous;
    }

    @Override
    public boolean isPlain() {
        return plain;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public double count() {
        boolean bounded = Double.isFinite(lower) && Double.isFinite(upper);
        return continuous || !bounded ? Double.POSITIVE_INFINITY : Math.rint((maxValue - minValue) / step) + 1;
    }

    @Override
    public OptionalDouble scale() {
        return variable.scale().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(variable.scale().getAsDouble() / unit);
    }

    @Override
    public double coordinate(double value) {
        if (variable.isLogScaled()) {
            return StrictMath.log(value) / unit;
        }
        return continuous ? value / unit : start + Math.rint((value - startValue) / step);
    }

    @Override
    public double value(double coordinate) {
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

    @Override
    public double slope(double coordinate) {
        return variable.isLogScaled() ? unit * value(coordinate) : unit;
    }

    @Override
    public double shift(double coordinate, double steps) {
        return coordinate(variable.nearest(value(coordinate) + steps * step));
    }

    @Override
    public double spacing(double coordinate) {
        return continuous ? 0 : variable.isLogScaled() ? StrictMath.log1p(step / value(coordinate)) : 1;
    }
}
