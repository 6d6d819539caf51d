package io.github.bfojava.engine.space;

import com.google.common.primitives.Doubles;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The coordinate of an ordered variable. Its values keep their spacing, in units of the mean one. It is that of their
 * logarithms if those are spaced more evenly, as in a series of standard parts.
 */
final class ListAxis implements Axis {
    private final Variable variable;
    private final double[] values;
    private final double[] coordinates;
    private final boolean logarithmic;
    private final double unit;

    ListAxis(Variable variable, double startValue) {
        this.variable = variable;
        values = Doubles.toArray(variable.values());
        double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
        logarithmic = variable.isLogScaled() || (values[0] > 0 && unevenness(logs) < unevenness(values));
        double[] places = logarithmic ? logs : values;
        unit = (places[places.length - 1] - places[0]) / (places.length - 1);
        double origin = places[nearest(values, startValue)];
        coordinates =
                Arrays.stream(places).map(place -> (place - origin) / unit).toArray();
    }

    @Override
    public Variable variable() {
        return variable;
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public boolean isPlain() {
        return false;
    }

    @Override
    public double start() {
        return 0;
    }

    @Override
    public double lower() {
        return coordinates[0];
    }

    @Override
    public double upper() {
        return coordinates[coordinates.length - 1];
    }

    @Override
    public double count() {
        return values.length;
    }

    @Override
    public OptionalDouble scale() {
        return variable.scale().stream()
                .map(scale -> scale / (variable.isLogScaled() ? unit : slope(0)))
                .findAny();
    }

    @Override
    public double coordinate(double value) {
        return coordinates[nearest(values, value)];
    }

    @Override
    public double value(double coordinate) {
        return values[nearest(coordinates, coordinate)];
    }

    @Override
    public double slope(double coordinate) {
        return logarithmic ? unit * value(coordinate) : unit;
    }

    @Override
    public double shift(double coordinate, double steps) {
        return coordinates[(int) Math.max(0, Math.min(values.length - 1, nearest(coordinates, coordinate) + steps))];
    }

    @Override
    public double spacing(double coordinate) {
        int below = Math.max(0, nearest(coordinates, coordinate) - 1);
        int above = Math.min(values.length - 1, nearest(coordinates, coordinate) + 1);
        return (coordinates[above] - coordinates[below]) / (above - below);
    }

    private static double unevenness(double[] ascending) {
        double[] gaps = Vectors.minus(Arrays.copyOfRange(ascending, 1, ascending.length), ascending);
        return Vectors.norm(gaps) / (ascending[ascending.length - 1] - ascending[0]);
    }

    private static int nearest(double[] ascending, double wanted) {
        int found = Arrays.binarySearch(ascending, wanted);
        int above = Math.min(found < 0 ? -found - 1 : found, ascending.length - 1);
        return above > 0 && wanted - ascending[above - 1] < ascending[above] - wanted ? above - 1 : above;
    }
}
