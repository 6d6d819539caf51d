package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.numeric.quadratic.NonNegative;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The edge of a failing region, as the plane of widest margin between the nearest failures and successes. Steps toward
 * it find the edge as bisection would, while they slide along it.
 */
public final class Edge {
    /** The constant coordinate that lets the plane leave the origin. */
    private static final double BIAS = 0.7;

    // The radii within which a failure counts, and the points of each side that place the plane.
    private static final int FARTHEST = 6;
    private static final int POINTS_PER_COORDINATE = 5;

    // Far points may lie on the wrong side. If that explains more than the plane does, there is no edge.
    private static final double SLACK = 5e-4;
    private static final double SCATTERED = 5e3;

    // The share of the way to the plane that a step may go.
    private static final double APPROACH = 0.5;

    // The weights of the kernel's higher powers.
    private static final double BEND = 0.003;
    private static final double SHARP_BEND = 0.1;

    private Edge() {}

    /** The side of the plane that succeeds; empty if no failure is near, or failures are scattered among successes. */
    public static Optional<HalfSpace> between(List<Neighbour> successes, List<Neighbour> failures, int dimension) {
        if (failures.isEmpty() || failures.get(0).distance() > FARTHEST) {
            return Optional.empty();
        }
        int most = POINTS_PER_COORDINATE * (dimension + 1);
        List<double[]> points = new ArrayList<>(List.of(new double[dimension]));
        successes.stream().limit(most).map(Neighbour::z).forEach(points::add);
        int inside = points.size();
        failures.stream().limit(most).map(Neighbour::z).forEach(points::add);
        double[] sides = new double[points.size()];
        Arrays.setAll(sides, i -> i < inside ? -1 : 1);
        double[][] z = points.toArray(double[][]::new);
        double[] slacks = points.stream()
                .mapToDouble(point -> SLACK * Vectors.dot(point, point))
                .toArray();
        double[] ones = new double[z.length];
        Arrays.fill(ones, 1);
        double[] alpha = NonNegative.solve(gram(z, sides, slacks), ones, new double[z.length]);
        double[] normal = Matrices.combine(Vectors.product(alpha, sides), z, dimension);
        double constant = BIAS * Vectors.dot(alpha, sides);
        double wrong = Vectors.norm(Vectors.product(alpha, slacks));
        if (!(wrong * wrong < SCATTERED * (Vectors.dot(normal, normal) + constant * constant))) {
            return Optional.empty();
        }
        // A centre that hugs the edge has no room left to move, so steps go only part of the way.
        return Optional.of(new HalfSpace(normal, Math.max(0, -APPROACH * BIAS * constant)));
    }

    /** The dual of the support vector machine. An edge bends, so the kernel has small higher powers, and slacks. */
    private static double[][] gram(double[][] z, double[] sides, double[] slacks) {
        double[][] gram = Matrices.timesTransposed(z, z);
        for (int i = 0; i < z.length; i++) {
            for (int j = 0; j < z.length; j++) {
                double p = gram[i][j];
                gram[i][j] = sides[i] * sides[j] * (BIAS * BIAS + p + BEND * p * p * (1 + SHARP_BEND * p));
            }
            gram[i][i] += slacks[i] * slacks[i];
        }
        return gram;
    }
}
