package io.github.bfojava.engine.auto.model;

import com.google.common.collect.Iterables;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.quadratic.HalfSpace;
import io.github.bfojava.engine.quadratic.NonNegative;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The edge of a failing region, as the plane of widest margin between the nearest failures and successes. A step up to
 * it fails about half the time, so the steps find the edge as bisection would, while they slide along it.
 */
final class Edge {
    private Edge() {}

    /** The side of the plane that succeeds; empty if no failure is near, or failures are scattered among successes. */
    static Optional<HalfSpace> between(List<Neighbour> successes, List<Neighbour> failures, int dimension) {
        if (failures.isEmpty() || failures.get(0).distance() > 5) {
            return Optional.empty();
        }
        int most = 6 * (dimension + 1);
        List<double[]> rows = new ArrayList<>();
        List<Double> slacks = new ArrayList<>();
        double bias = 1;
        rows.add(Vectors.with(new double[dimension + 1], dimension, -bias));
        slacks.add(0.0);
        for (int side = -1; side <= 1; side += 2) {
            for (Neighbour neighbour : Iterables.limit(side < 0 ? successes : failures, most)) {
                rows.add(Vectors.times(
                        side, Vectors.with(Arrays.copyOf(neighbour.z(), dimension + 1), dimension, bias)));
                slacks.add(1e-3 * neighbour.distance() * neighbour.distance());
            }
        }
        double[][] signed = rows.toArray(double[][]::new);
        double[][] gram = Matrices.timesTransposed(signed, signed);
        for (int i = 0; i < gram.length; i++) {
            // An edge bends, so a point may lie on the wrong side by a share of its squared distance.
            gram[i][i] += slacks.get(i) * slacks.get(i);
        }
        double[] ones = new double[gram.length];
        Arrays.fill(ones, 1);
        double[] alpha = NonNegative.solve(gram, ones, new double[ones.length]);
        double[] plane = Matrices.combine(alpha, signed, dimension + 1);
        double wrong = 0;
        for (int i = 0; i < gram.length; i++) {
            wrong += slacks.get(i) * slacks.get(i) * alpha[i] * alpha[i];
        }
        if (!(wrong < 100 * Vectors.dot(plane, plane))) {
            return Optional.empty();
        }
        return Optional.of(new HalfSpace(Arrays.copyOf(plane, dimension), Math.max(0, -bias * plane[dimension] - 0)));
    }
}
