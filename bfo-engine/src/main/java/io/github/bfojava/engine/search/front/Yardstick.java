package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures each objective in shares, from 0 at its best on the front to about 1 at its worst, so that no step depends
 * on the user's units. Immutable.
 */
final class Yardstick {
    /** A point is an outlier if another saves a good share of one objective at this rate of loss in the others. */
    private static final double NEGLIGIBLE_RATE = 0.005;

    private static final double GOOD_SHARE = 0.05;
    private static final int MOST_OUTLIERS = 10;

    /** A unit is at least this share of the latest values' distance from the best. */
    private static final double LEAST_SPREAD = 0.1;

    /** The reference lies this far beyond the front, and further by the distance between its points. */
    private static final double MARGIN = 0.1;

    // The far reference lies at a multiple of the first values, within these shares.
    private static final double BEYOND_FIRST = 3;
    private static final double LEAST_FAR = 3;
    private static final double MOST_FAR = 30;

    private final double[] ideal;
    private final double[] units;
    private final double[] reference;
    private final double[] farReference;

    /**
     * The yardstick of some points. A young front says little of the true one's size, so other values stretch it.
     *
     * @param youth the share of the first values' distance from the best that a unit has at least
     */
    Yardstick(List<double[]> front, Collection<double[]> first, Collection<double[]> latest, double youth) {
        List<double[]> points = withoutOutliers(front);
        int count = points.getFirst().length;
        ideal = least(points);
        units = ranges(points);
        farReference = new double[count];
        for (int k = 0; k < count; k++) {
            double opening = spread(first, k);
            double lately = (points.size() == 1 ? 1 : LEAST_SPREAD) * spread(latest, k);
            double unit = Math.max(units[k], Math.max(youth * opening, lately));
            units[k] = unit > 0 ? Math.min(unit, Double.MAX_VALUE) : 1;
            farReference[k] = Math.clamp(BEYOND_FIRST * opening / units[k], LEAST_FAR, MOST_FAR);
        }
        reference = new double[count];
        Arrays.fill(reference, 1 + MARGIN + StrictMath.pow(points.size(), -1.0 / (count - 1)));
    }

    double share(int k, double value) {
        return (value - ideal[k]) / units[k];
    }

    double[] shares(double[] values) {
        double[] shares = new double[values.length];
        Arrays.setAll(shares, k -> share(k, values[k]));
        return shares;
    }

    /** The caller must not change them. */
    double[] units() {
        return units;
    }

    /** Where the hypervolume ends: near the front to fill it, or far from it to find its ends. */
    double[] reference(boolean far) {
        return far ? farReference : reference;
    }

    /** The usual distance of some values from the best, among those that have one. */
    private double spread(Collection<double[]> values, int k) {
        return Vectors.median(values.stream()
                .mapToDouble(each -> Math.abs(each[k] - ideal[k]))
                .filter(distance -> distance > 0)
                .toArray());
    }

    /** A point that wins by a hair in one objective, and is far off in another, would stretch the ranges. */
    private static List<double[]> withoutOutliers(List<double[]> front) {
        List<double[]> points = new ArrayList<>(front);
        for (int before = Integer.MAX_VALUE; points.size() < before && front.size() - points.size() < MOST_OUTLIERS; ) {
            before = points.size();
            double[] ranges = ranges(points);
            for (int k : IntStream.range(0, ranges.length).toArray()) {
                double[] worst = Collections.max(points, Comparator.comparingDouble(point -> point[k]));
                if (points.stream().anyMatch(other -> outdoes(other, worst, k, ranges))) {
                    points.remove(worst);
                }
            }
        }
        return points;
    }

    private static boolean outdoes(double[] point, double[] worst, int k, double[] ranges) {
        double saved = (worst[k] - point[k]) / ranges[k];
        boolean outdoes = saved > GOOD_SHARE;
        for (int j = 0; j < point.length && outdoes; j++) {
            outdoes = point[j] - worst[j] <= NEGLIGIBLE_RATE * saved * ranges[j];
        }
        return outdoes;
    }

    private static double[] least(List<double[]> points) {
        double[] least = points.getFirst().clone();
        points.forEach(point -> Arrays.setAll(least, k -> Math.min(least[k], point[k])));
        return least;
    }

    private static double[] ranges(List<double[]> points) {
        double[] most = points.getFirst().clone();
        points.forEach(point -> Arrays.setAll(most, k -> Math.max(most[k], point[k])));
        return Vectors.minus(most, least(points));
    }
}
