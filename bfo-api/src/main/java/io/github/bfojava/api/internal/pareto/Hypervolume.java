package io.github.bfojava.api.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The volume that points cover below a reference point (Zitzler and Thiele, 1998). It is exact for up to three
 * objectives. For more, the exact volume takes exponential time, so that of many points is an estimate.
 */
public final class Hypervolume {
    private static final int MOST_EXACT_OBJECTIVES = 3;
    private static final int MOST_EXACT_POINTS = 8;

    private static final int RAYS = 48;

    /** Multiples of the roots of primes spread evenly over a cube (Richtmyer, 1951). */
    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13};

    /** For each ray, how long it takes to advance by 1 in each objective. */
    private static final double[][] PACES = IntStream.rangeClosed(1, RAYS)
            .mapToObj(ray -> Arrays.stream(PRIMES)
                    .mapToDouble(prime -> -1 / StrictMath.log(ray * Math.sqrt(prime) % 1))
                    .toArray())
            .toArray(double[][]::new);

    private Hypervolume() {}

    /** What a point covers that none of the others does. */
    public static double gain(double[] point, List<double[]> others, double[] reference) {
        return gain(point, others, reference, point.length);
    }

    /** What some points cover that none of the others does. */
    public static double gain(List<double[]> points, List<double[]> others, double[] reference) {
        List<double[]> before = new ArrayList<>(others);
        double sum = 0;
        for (double[] point : points) {
            sum += gain(point, before, reference);
            before.add(point);
        }
        return sum;
    }

    /** The {@link #gain} of points that are nowhere below a given one. Few of the others matter to them. */
    public static ToDoubleFunction<double[]> gainAbove(double[] lowest, List<double[]> others, double[] reference) {
        double[] corner = corner(lowest, others, reference, lowest.length);
        List<double[]> inside = inside(lowest, others, corner);
        return point -> gain(point, inside, corner);
    }

    /** In the first so many objectives, by the slices of While, Bradstreet and Barone (2012). */
    private static double gain(double[] point, List<double[]> others, double[] reference, int count) {
        double[] corner = corner(point, others, reference, count);
        double box = 1;
        for (int k = 0; k < count; k++) {
            box *= Math.max(0, corner[k] - point[k]);
        }
        if (!(box > 0)) {
            return 0;
        }
        List<double[]> inside = inside(point, others, corner);
        if (count > MOST_EXACT_OBJECTIVES && inside.size() > MOST_EXACT_POINTS) {
            return box * freeShare(point, inside, corner);
        }
        inside.sort(Comparator.comparingDouble(other -> other[count - 1]));
        return Math.max(0, box - (count == 2 ? area(inside, corner) : volume(inside, corner)));
    }

    /** What some points cover below a corner. They come in the order of their last objective. */
    private static double volume(List<double[]> points, double[] corner) {
        int last = corner.length - 1;
        List<double[]> below = new ArrayList<>();
        double volume = 0;
        for (double[] point : points) {
            double slice = gain(point, below, corner, last);
            if (slice > 0) {
                volume += slice * (corner[last] - point[last]);
                below.add(point);
            }
        }
        return volume;
    }

    /** The same in a plane, where one sweep will do. */
    private static double area(List<double[]> points, double[] corner) {
        double left = corner[0];
        double area = 0;
        for (double[] point : points) {
            area += Math.max(0, left - point[0]) * (corner[1] - point[1]);
            left = Math.min(left, point[0]);
        }
        return area;
    }

    /** The far corner of a box that holds the gain. A point that is worse in one objective alone covers all beyond. */
    private static double[] corner(double[] point, List<double[]> others, double[] reference, int count) {
        double[] corner = Arrays.copyOf(reference, count);
        for (double[] other : others) {
            int worse = 0;
            int where = 0;
            for (int k = 0; k < count; k++) {
                worse += other[k] > point[k] ? 1 : 0;
                where = other[k] > point[k] ? k : where;
            }
            if (worse == 0) {
                return point;
            }
            if (worse == 1 && other[where] < corner[where]) {
                corner[where] = other[where];
            }
        }
        return corner;
    }

    /** Where each of the others begins to cover the box between a point and a corner, if it does. */
    private static List<double[]> inside(double[] point, List<double[]> others, double[] corner) {
        List<double[]> inside = new ArrayList<>();
        for (double[] other : others) {
            int k = 0;
            while (k < corner.length && other[k] < corner[k]) {
                k++;
            }
            if (k == corner.length) {
                double[] clipped = new double[k];
                Arrays.setAll(clipped, j -> Math.max(other[j], point[j]));
                inside.add(clipped);
            }
        }
        return inside;
    }

    /** The share of the box that is not covered, from the lengths of rays (Shang, Ishibuchi and Ni, 2020). */
    private static double freeShare(double[] point, List<double[]> inside, double[] corner) {
        for (double[] other : inside) {
            Arrays.setAll(other, k -> (other[k] - point[k]) / (corner[k] - point[k]));
        }
        double free = 0;
        double whole = 0;
        for (double[] paces : PACES) {
            double exit = Double.POSITIVE_INFINITY;
            double speed = 0;
            for (int k = 0; k < corner.length; k++) {
                exit = Math.min(exit, paces[k]);
                speed += 1 / paces[k];
            }
            double length = exit;
            for (double[] other : inside) {
                double entry = 0;
                for (int k = 0; k < corner.length && entry < length; k++) {
                    entry = Math.max(entry, other[k] * paces[k]);
                }
                length = Math.min(length, entry);
            }
            free += power(speed * length, corner.length);
            whole += power(speed * exit, corner.length);
        }
        return free / whole;
    }

    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : base * power(base, exponent - 1);
    }
}
