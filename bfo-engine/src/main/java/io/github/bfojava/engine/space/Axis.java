package io.github.bfojava.engine.space;

import io.github.bfojava.api.Variable;
import java.util.OptionalDouble;

/** The coordinate of one variable that is not fixed. */
interface Axis {
    /** Bounds that are farther apart than this many times a coordinate's size stand for none. */
    double WIDEST_RANGE = 1e3;

    Variable variable();

    boolean isContinuous();

    default boolean isOrdinal() {
        return !isContinuous() && variable().type() != Variable.Type.CATEGORICAL;
    }

    /** Whether a coordinate between the bounds is the value itself. */
    boolean isPlain();

    double start();

    double lower();

    double upper();

    /** The number of values; infinite for a continuous or unbounded variable. */
    double count();

    /** The user's scale in this coordinate's units. */
    OptionalDouble scale();

    /** About how large a change near a coordinate may be. */
    default double size(double coordinate) {
        double own = Math.max(1, Math.abs(coordinate));
        return upper() - lower() < WIDEST_RANGE * own ? upper() - lower() : own;
    }

    double coordinate(double value);

    /** The allowed value nearest to a coordinate. The start and the bounds map back without rounding error. */
    double value(double coordinate);

    /** The derivative of the value by the coordinate. */
    double slope(double coordinate);

    /** The nearest coordinate that stands for an allowed value. */
    default double round(double coordinate) {
        return isContinuous() ? Math.max(lower(), Math.min(upper(), coordinate)) : coordinate(value(coordinate));
    }

    /** The coordinate some steps away, or the last one before the bound. */
    double shift(double coordinate, double steps);

    /** The allowed coordinate nearest to a bound, on its inner side: above it if the side is 1, and below if -1. */
    default double inward(double bound, int side) {
        double value = variable().nearest(bound);
        return !isContinuous() && side * (value - bound) < 0 ? shift(coordinate(value), side) : coordinate(value);
    }

    /** The distance between neighbouring values near a coordinate; 0 if they are continuous. */
    double spacing(double coordinate);
}
