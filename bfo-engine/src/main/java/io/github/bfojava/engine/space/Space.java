package io.github.bfojava.engine.space;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Neighbourhood;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's variables as a solver sees them: one coordinate for each that is not fixed. A coordinate is continuous,
 * ordinal (integer, stepped or on a lattice) or categorical.
 */
public final class Space {
    private static final int[] NONE = {};

    private final List<Variable> variables;
    private final double[] startValues;
    private final int[] positions;
    private final Axis[] axes;
    private final Box box;
    private final boolean plain;
    private final int[] continuous;
    private final int[] ordinal;
    private final int[] categorical;
    private final List<int[]> elements;
    private final int terms;
    private final @Nullable LatticeMap lattice;
    private final @Nullable Neighbourhood neighbourhood;
    private final Rules rules;
    private final boolean conditional;

    public Space(Problem problem) {
        this(problem, Map.of());
    }

    /** The part of a problem's space in which the variables at some positions have given values. */
    public Space(Problem problem, Map<Integer, Double> held) {
        Point start = problem.start();
        variables = problem.variables();
        startValues = start.toArray();
        neighbourhood = problem.neighbourhood().orElse(null);
        lattice = problem.lattice().map(given -> new LatticeMap(given, start)).orElse(null);
        List<Variable> searched = new ArrayList<>(variables);
        if (lattice != null) {
            lattice.substitute(searched, startValues);
        }
        held.forEach((position, value) -> startValues[position] = value);
        positions = IntStream.range(0, searched.size())
                .filter(j -> isFree(searched.get(j)) && !held.containsKey(j))
                .toArray();
        axes = Arrays.stream(positions)
                .mapToObj(j -> searched.get(j).isOrdered()
                        ? new ListAxis(searched.get(j), startValues[j])
                        : new RangeAxis(searched.get(j), startValues[j]))
                .toArray(Axis[]::new);
        box = new Box(each(Axis::lower), each(Axis::upper));
        plain = neighbourhood == null
                && axes.length == variables.size()
                && Arrays.stream(axes).allMatch(Axis::isPlain);
        continuous = where(this::isContinuous);
        categorical = where(this::isCategorical);
        ordinal = where(i -> !isContinuous(i) && !isCategorical(i));
        terms = problem.elements().size();
        rules = new Rules(problem.rules(), axes, box, lattice != null, this::point);
        conditional = Arrays.stream(axes)
                .anyMatch(axis -> !axis.variable().dependsOn().isEmpty());
        boolean coupled = conditional
                || !rules.isEmpty()
                || lattice != null
                || neighbourhood != null
                || problem.feasibilityTest().isPresent();
        elements = coupled
                ? List.of()
                : Stream.concat(problem.elements().stream(), problem.constraintElements().stream())
                        .map(this::coordinatesOf)
                        .toList();
    }

    public int dimension() {
        return axes.length;
    }

    /** Whether some coordinate is discrete. */
    public boolean isMixed() {
        return continuous.length < axes.length;
    }

    /** The number of terms in each outcome of a sum; 0 for any other problem. */
    public int terms() {
        return terms;
    }

    public boolean isContinuous(int i) {
        return axes[i].isContinuous();
    }

    public boolean isCategorical(int i) {
        return axes[i].variable().type() == Variable.Type.CATEGORICAL;
    }

    public boolean isLogScaled(int i) {
        return axes[i].variable().isLogScaled() && !axes[i].variable().isOrdered();
    }

    /** The problem's variables, fixed ones included. */
    public List<Variable> variables() {
        return variables;
    }

    /** The position among the problem's variables of a coordinate. */
    public int position(int i) {
        return positions[i];
    }

    public Rules rules() {
        return rules;
    }

    /** The coordinates that have no part in the point x. */
    public int[] inactive(double[] x) {
        Point point = conditional ? point(x) : null;
        return point == null ? NONE : where(i -> !point.isActive(positions[i]));
    }

    public int[] continuous() {
        return continuous.clone();
    }

    /** The coordinates that are not continuous. */
    public int[] discrete() {
        return where(i -> !isContinuous(i));
    }

    /** The coordinates that are not categorical. */
    public int[] numeric() {
        return where(i -> !isCategorical(i));
    }

    public int[] categorical() {
        return categorical.clone();
    }

    /** The coordinates of a sum's elements and then its constraints; empty if something else ties the variables. */
    public List<int[]> elements() {
        return elements;
    }

    /** The coordinates that pass a test, in order. */
    public int[] where(IntPredicate test) {
        return IntStream.range(0, axes.length).filter(test).toArray();
    }

    /** An upper bound on the number of points, which is exact without a lattice or a neighbourhood. */
    public double size() {
        return Arrays.stream(axes).mapToDouble(Axis::count).reduce(1, (a, b) -> a * b);
    }

    public double[] start() {
        return each(Axis::start);
    }

    /** The size of a typical change of a coordinate, if the user gave one. */
    public OptionalDouble scale(int i) {
        return axes[i].scale();
    }

    /** The bounds that hold under every category. */
    public Box box() {
        return box;
    }

    /** The bounds under the categories of x. */
    public Box box(double[] x) {
        Point point = neighbourhood == null ? null : point(x);
        if (neighbourhood == null || point == null) {
            return box;
        }
        double[] lower = each(Axis::lower);
        double[] upper = each(Axis::upper);
        for (int i = 0; i < axes.length; i++) {
            Variable variable = axes[i].variable();
            Variable narrowed = isCategorical(i) ? variable : neighbourhood.restrict(variable.withoutStart(), point);
            if (narrowed.min() > variable.min()) {
                lower[i] = axes[i].inward(narrowed.min(), 1);
            }
            if (narrowed.max() < variable.max()) {
                upper[i] = Math.max(lower[i], axes[i].inward(narrowed.max(), -1));
            }
        }
        return new Box(lower, upper);
    }

    /** The nearest allowed value of one coordinate. */
    public double round(int i, double value) {
        return axes[i].round(value);
    }

    /** The nearest allowed point, as a new array. It may break a rule, if no way to meet them was found. */
    public double[] round(double[] x) {
        double[] rounded = roundEach(x);
        return rules.isEmpty() || !Vectors.isFinite(rounded) ? rounded : roundEach(rules.repair(rounded));
    }

    /** Inactive coordinates go back to their starts, so that one point has one place. */
    private double[] roundEach(double[] x) {
        double[] rounded = box.clip(x);
        for (int i : ordinal) {
            rounded[i] = axes[i].round(rounded[i]);
        }
        for (int i : categorical) {
            rounded[i] = axes[i].round(rounded[i]);
        }
        for (int i : Vectors.isFinite(rounded) ? inactive(rounded) : NONE) {
            rounded[i] = axes[i].start();
        }
        return neighbourhood == null ? rounded : box(rounded).clip(rounded);
    }

    /** The other values to try for a discrete coordinate: some steps up and down, or each category. */
    public DoubleStream alternatives(int i, double value, double steps) {
        DoubleStream values = isCategorical(i)
                ? IntStream.rangeClosed(0, (int) box.upper(i)).asDoubleStream()
                : DoubleStream.of(axes[i].shift(value, steps), axes[i].shift(value, -steps));
        return values.filter(other -> other != value);
    }

    /** The distance between neighbouring values of a coordinate; 0 for a continuous one. */
    public double spacing(int i, double value) {
        return axes[i].spacing(value);
    }

    /** The points one move away from x in a discrete coordinate: up before down, or each neighbouring category. */
    public List<double[]> neighbours(double[] x, int i) {
        if (neighbourhood != null && isCategorical(i)) {
            return givenNeighbours(neighbourhood, x, i);
        }
        return alternatives(i, x[i], 1)
                .mapToObj(value -> roundEach(Vectors.with(x, i, value)))
                .flatMap(moved -> rules.responses(moved, i))
                .filter(neighbour -> neighbour[i] != x[i])
                .toList();
    }

    /** Whether the user says which categories are neighbours, so that a solver must not jump between others. */
    public boolean hasNeighbourhood() {
        return neighbourhood != null;
    }

    /** Whether x is known to need no rounding, and to hold the user's values as they are. */
    private boolean isOwnPoint(double[] x) {
        return plain && box.surrounds(x);
    }

    /** The user's point for coordinates; null for a point of the lattice that lies outside the bounds. */
    public @Nullable Point point(double[] x) {
        if (isOwnPoint(x)) {
            return Point.of(variables, x);
        }
        double[] values = startValues.clone();
        for (int i = 0; i < axes.length; i++) {
            values[positions[i]] = axes[i].value(x[i]);
        }
        return lattice == null || lattice.toValues(values) ? Point.of(variables, values) : null;
    }

    /** The coordinates of the allowed point nearest to a user's point. */
    public double[] coordinates(Point point) {
        double[] values = point.toArray();
        if (lattice != null) {
            lattice.toCounts(values);
        }
        double[] x = new double[axes.length];
        Arrays.setAll(x, i -> axes[i].coordinate(axes[i].variable().nearest(values[positions[i]])));
        return x;
    }

    /** A point of this space in the coordinates of one that has more. */
    public double[] embed(double[] x, Space whole) {
        Point point = Vectors.isFinite(x) ? point(round(x)) : null;
        return point == null ? whole.start() : whole.coordinates(point);
    }

    /** Whether a user's point is one of this space, bounds, steps and rules included. */
    public boolean contains(Point point) {
        double[] x = coordinates(point);
        Point nearest = point(roundEach(x));
        if (nearest == null || !nearest.equals(point(x))) {
            return false;
        }
        double[] expected = nearest.toArray();
        for (int i : continuous) {
            // A scale or a logarithm does not map back to the last digit.
            expected[positions[i]] = axes[i].variable().nearest(point.get(positions[i]));
        }
        return Arrays.equals(expected, point.toArray()) && rules.holdAt(point);
    }

    /** Each of the user's neighbours belongs to the first category that it changes. */
    private List<double[]> givenNeighbours(Neighbourhood given, double[] x, int i) {
        Point point = point(x);
        List<double[]> neighbours = new ArrayList<>();
        for (Point neighbour : point == null ? List.<Point>of() : given.neighbours(point)) {
            double[] y = round(coordinates(neighbour));
            int changed = Arrays.stream(categorical)
                    .filter(j -> y[j] != x[j])
                    .findFirst()
                    .orElse(categorical[0]);
            if (changed == i) {
                neighbours.add(y);
            }
        }
        return neighbours;
    }

    private int[] coordinatesOf(Element element) {
        return Arrays.stream(element.positions())
                .map(position -> Arrays.binarySearch(positions, position))
                .filter(i -> i >= 0)
                .distinct()
                .toArray();
    }

    private double[] each(ToDoubleFunction<Axis> attribute) {
        return Arrays.stream(axes).mapToDouble(attribute).toArray();
    }

    private static boolean isFree(Variable variable) {
        return variable.nearest(variable.min()) < variable.nearest(variable.max());
    }
}
