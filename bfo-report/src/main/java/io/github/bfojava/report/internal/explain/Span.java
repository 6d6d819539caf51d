package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values of one variable that a run has tried, and a coordinate that goes from 0 to 1 across them. A choice keeps
 * its index, and an inactive variable is NaN.
 */
final class Span {
    /** A value this near a bound, as a share of the variable's size, is at it. */
    private static final double NEAR = 1e-6;

    /** How far an inactive value is from any other, as a square: half the span. */
    private static final double TO_INACTIVE = 0.25;

    /** With more values than these, a discrete variable is treated as a continuous one. */
    private static final int MOST_LISTED = 24;

    private static final int GRID = 10;

    final Variable variable;
    final int index;
    private final boolean isChoice;

    /** Distinct, and in ascending order. */
    private final double[] tried;

    Span(Variable variable, int index, List<Evaluation> evaluations) {
        this.variable = variable;
        this.index = index;
        isChoice = variable.type() == Variable.Type.CATEGORICAL;
        tried = evaluations.stream()
                .map(Evaluation::point)
                .filter(point -> point.isActive(index))
                .mapToDouble(point -> point.get(index) + 0.0)
                .distinct()
                .sorted()
                .toArray();
    }

    static double[] coordinates(List<Span> spans, Point point) {
        return spans.stream()
                .mapToDouble(span -> point.isActive(span.index) ? span.coordinate(point.get(span.index)) : Double.NaN)
                .toArray();
    }

    boolean varies() {
        return tried.length > 1 && width() > 0;
    }

    boolean isChoice() {
        return isChoice;
    }

    boolean isContinuous() {
        return variable.type() == Variable.Type.REAL && variable.step().isEmpty() && !variable.isOrdered();
    }

    double[] tried() {
        return tried.clone();
    }

    double coordinate(double value) {
        return isChoice ? value : (scaled(value) - scaled(tried[0])) / width();
    }

    /** The value of a number at a coordinate, whether it is allowed or not. The ends are exact. */
    double value(double coordinate) {
        if (coordinate == 0 || coordinate == 1) {
            return coordinate == 0 ? tried[0] : tried[tried.length - 1];
        }
        double scaled = 2 * (scaled(tried[0]) + coordinate * width());
        return variable.isLogScaled() ? Math.exp(scaled) : scaled;
    }

    /** The derivative of a number by its coordinate. */
    double unit(double value) {
        return 2 * width() * (variable.isLogScaled() ? value : 1);
    }

    /** Coordinates that stand for the whole span, with equal weights. */
    double[] grid() {
        if (isChoice || (!isContinuous() && tried.length <= MOST_LISTED && hasNoGaps())) {
            return Arrays.stream(tried).map(this::coordinate).toArray();
        }
        return IntStream.range(0, GRID).mapToDouble(k -> (k + 0.5) / GRID).toArray();
    }

    double squaredDistance(double a, double b) {
        double difference = a - b;
        if (Double.isNaN(difference)) {
            return Double.isNaN(a) == Double.isNaN(b) ? 0 : TO_INACTIVE;
        }
        return isChoice && difference != 0 ? 1 : difference * difference;
    }

    /** -1 if a point is at the lower bound, 1 at the upper, else 0. */
    int side(Point point) {
        if (isChoice || variable.min() == variable.max() || !point.isActive(index)) {
            return 0;
        }
        double value = point.get(index);
        double size = Math.min(variable.max() - variable.min(), Math.max(1, Math.abs(value)));
        double near = isContinuous() ? NEAR * (variable.isLogScaled() ? value : Math.min(size, 2 * width())) : 0;
        // With a step, the last allowed value may lie short of the bound.
        if (Double.isFinite(variable.min()) && value <= variable.nearest(variable.min()) + near) {
            return -1;
        }
        return Double.isFinite(variable.max()) && value >= variable.nearest(variable.max()) - near ? 1 : 0;
    }

    /** The coordinate's distance from the lower (-1) or upper (1) end of a discrete variable to its next value. */
    double stepFromEnd(int side) {
        double end = side < 0 ? tried[0] : tried[tried.length - 1];
        double next = side < 0 ? tried[1] : tried[tried.length - 2];
        for (double nearer = next; nearer != end; ) {
            next = nearer;
            nearer = variable.nearest(end + 0.49 * (next - end));
            nearer = nearer == next ? end : nearer;
        }
        return Math.abs(coordinate(next) - coordinate(end));
    }

    private boolean hasNoGaps() {
        return IntStream.range(1, tried.length).allMatch(k -> {
            double between = variable.nearest(tried[k - 1] / 2 + tried[k] / 2);
            return between == tried[k - 1] || between == tried[k];
        });
    }

    private double width() {
        return tried.length == 0 ? 0 : scaled(tried[tried.length - 1]) - scaled(tried[0]);
    }

    /** Halves cannot overflow when they are subtracted. */
    private double scaled(double value) {
        return (variable.isLogScaled() ? Math.log(value) : value) / 2;
    }
}
