package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Classifier;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The edge of a region that only answers yes or no, as a constraint on the step. A classifier of the nearest points
 * says where the edge may lie. Steps toward it then halve that doubt as bisection would, while they slide along it.
 */
public final class Edge {
    /** The chance that a point fails although it lies on the good side. One such failure makes no edge. */
    private static final double SCATTER = 0.05;

    private static final double LEAST_BLAME = 0.2;

    // The radii within which a bad point counts, and the points of each side that place the edge.
    private static final int FARTHEST = 6;
    private static final int POINTS_PER_COORDINATE = 5;

    // The variance of the edge's curvature over that of its slope: per squared scale, and at least.
    private static final double FAILURE_BEND = 0.02;
    private static final double CONSTRAINT_BEND = 0.01;
    private static final double LEAST_BEND = 1e-5;
    private static final double BLUR = 1e-6;

    /** A step stays inside by about so many deviations, but the centre keeps a share of its room. */
    private static final double CAUTION = 0.5;

    private static final double ROOM = 0.3;

    private final double[][] points;
    private final double bend;
    private final double[] sizes;
    private final Classifier classifier;

    private Edge(double[][] points, boolean[] bad, double bend, double scatter) {
        this.points = points;
        this.bend = bend;
        // Only signs are seen, so each point may be scaled to the variance 1.
        sizes = Arrays.stream(points)
                .mapToDouble(z -> 1 / Math.sqrt(kernel(Vectors.dot(z, z))))
                .toArray();
        double[][] matrix = Matrices.timesTransposed(points, points);
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points.length; j++) {
                matrix[i][j] = sizes[i] * sizes[j] * kernel(matrix[i][j]);
            }
        }
        classifier = Classifier.of(matrix, BLUR, bad, scatter);
    }

    /** A function that is at most 0 where a step should succeed; empty if no failure is near, or all are scattered. */
    public static Optional<Quadratic> ofFailures(Pool pool, Region region) {
        return between(pool.successes(), pool.failures(), region, FAILURE_BEND, SCATTER);
    }

    /** The same for a constraint that holds at the centre. */
    public static Optional<Quadratic> ofConstraint(int j, Pool pool, Region region) {
        List<Neighbour> met = new ArrayList<>();
        List<Neighbour> broken = new ArrayList<>();
        pool.successes().forEach(each -> (each.sample().constraints()[j] > 0 ? broken : met).add(each));
        return between(met, broken, region, CONSTRAINT_BEND, 0);
    }

    private static Optional<Quadratic> between(
            List<Neighbour> goods, List<Neighbour> bads, Region region, double bend, double scatter) {
        if (bads.isEmpty() || bads.getFirst().distance() > FARTHEST) {
            return Optional.empty();
        }
        int n = region.metric().dimension();
        int most = POINTS_PER_COORDINATE * (n + 1);
        List<double[]> points = new ArrayList<>(List.of(new double[n]));
        goods.stream().limit(most).map(Neighbour::z).forEach(points::add);
        int inside = points.size();
        bads.stream().limit(most).map(Neighbour::z).forEach(points::add);
        boolean[] bad = new boolean[points.size()];
        Arrays.fill(bad, inside, bad.length, true);
        double radius = Math.min(1, region.radius());
        Edge edge = new Edge(points.toArray(double[][]::new), bad, bend * radius * radius + LEAST_BEND, scatter);
        boolean blamed = IntStream.range(inside, bad.length).anyMatch(i -> edge.classifier.blame(i) > LEAST_BLAME);
        return blamed ? Optional.of(edge.constraint(n)).filter(Quadratic::isFinite) : Optional.empty();
    }

    /** A plane with curvature. The higher powers let far points lie on the wrong side. */
    private double kernel(double product) {
        double higher = bend * product / 2;
        return 1 + product + bend * product * product * (1 + higher * (1 + higher));
    }

    /** The classifier's mean to second order, plus a share of the plane's variance, which is a quadratic too. */
    private Quadratic constraint(int n) {
        double[] weights = Vectors.product(classifier.weights(), sizes);
        double constant = Arrays.stream(weights).sum();
        double[] gradient = Matrices.combine(weights, points, n);
        double[][] hessian = Matrices.zero(n, n);
        for (int i = 0; i < points.length; i++) {
            Matrices.addOuter(hessian, 2 * bend * weights[i], points[i], points[i]);
        }
        double[][] doubt = planeCovariance(n);
        double usual = Math.max(0, doubt[n][n]);
        for (int k = 0; k < n; k++) {
            usual += Math.max(0, doubt[k][k]) / n;
        }
        double share = CAUTION / Math.sqrt(usual);
        for (int k = 0; k < n; k++) {
            gradient[k] += 2 * share * doubt[k][n];
            Vectors.add(hessian[k], 2 * share, doubt[k]);
        }
        return new Quadratic(Math.min(ROOM * Math.min(0, constant), constant + share * doubt[n][n]), gradient, hessian);
    }

    /** The covariance of the plane's slopes, and last its constant. */
    private double[][] planeCovariance(int n) {
        double[][] columns = Matrices.transposed(points, n);
        double[][] withPoints = new double[n + 1][];
        Arrays.setAll(withPoints, k -> k == n ? sizes : Vectors.product(columns[k], sizes));
        double[][] covariance = Matrices.identity(n + 1);
        Matrices.add(covariance, -1, classifier.explained(withPoints));
        return covariance;
    }
}
