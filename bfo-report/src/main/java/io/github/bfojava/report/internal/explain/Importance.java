package io.github.bfojava.report.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Each variable's share in the variation of an objective: its total effect in the sense of Sobol', which is the mean
 * variance along that variable, over the sum of all total effects.
 */
final class Importance {
    /** About so many lines are drawn through the landscape in all, and at least a few for each variable. */
    private static final int LINES = 512;

    private static final int LEAST_LINES = 8;

    /** A variable of whose variation the others leave less than this unexplained has only moved along with them. */
    private static final double LEAST_OWN_VARIATION = 1e-4;

    private final Landscape landscape;
    private final List<Span> spans;

    /** For each variable, those on which its being active depends. */
    private final int[][] parents;

    private Importance(Landscape landscape) {
        this.landscape = landscape;
        spans = landscape.spans;
        parents = spans.stream()
                .map(span -> IntStream.range(0, spans.size())
                        .filter(j -> span.variable
                                .dependsOn()
                                .contains(spans.get(j).variable.name()))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The shares by name, without those variables whose own effect the evaluations do not show. */
    static Map<String, Double> shares(Landscape landscape) {
        Importance importance = new Importance(landscape);
        double[] effects = importance.totalEffects();
        double sum = Arrays.stream(effects).sum();
        double[] own = importance.ownVariation();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < effects.length && sum > 0; i++) {
            if (own[i] >= LEAST_OWN_VARIATION) {
                shares.put(landscape.spans.get(i).variable.name(), effects[i] / sum);
            }
        }
        return shares;
    }

    private double[] totalEffects() {
        double[][] grids = spans.stream().map(Span::grid).toArray(double[][]::new);
        double[] effects = new double[spans.size()];
        for (double[] base : latinHypercube(grids, Math.max(LEAST_LINES, LINES / spans.size()))) {
            for (int i = 0; i < effects.length; i++) {
                int along = i;
                effects[i] += Vectors.variance(Arrays.stream(grids[i])
                        .map(at -> landscape.height.predict(deactivated(Vectors.with(base, along, at))))
                        .toArray());
            }
        }
        return effects;
    }

    private static double[][] latinHypercube(double[][] grids, int count) {
        Random random = new Random(0);
        double[][] points = new double[count][grids.length];
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        for (int i = 0; i < grids.length; i++) {
            Collections.shuffle(order, random);
            for (int k = 0; k < count; k++) {
                points[k][i] = grids[i][(int) ((order.get(k) + 0.5) / count * grids[i].length)];
            }
        }
        return points;
    }

    /** A journal has no code of conditions, so a variable is taken to be as active as at the nearest evaluation. */
    private double[] deactivated(double[] point) {
        for (int i = 0; i < point.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            boolean active = true;
            for (int k = 0; k < landscape.points.length && parents[i].length > 0 && least > 0; k++) {
                double distance = 0;
                for (int j : parents[i]) {
                    distance += spans.get(j).squaredDistance(point[j], landscape.points[k][j]);
                }
                if (distance < least) {
                    least = distance;
                    active = !Double.isNaN(landscape.points[k][i]);
                }
            }
            point[i] = active ? point[i] : Double.NaN;
        }
        return point;
    }

    /** The share of each variable's variance that is no linear function of the others, as under an equality rule. */
    private double[] ownVariation() {
        double[][] columns =
                IntStream.range(0, spans.size()).mapToObj(this::centred).toArray(double[][]::new);
        double ridge = LEAST_OWN_VARIATION * LEAST_OWN_VARIATION;
        DMatrixRMaj inverse = Factored.of(
                        columns.length, (i, j) -> Vectors.dot(columns[i], columns[j]) + (i == j ? ridge : 0))
                .orElseThrow()
                .inverse();
        return Vectors.of(columns.length, i -> 1 / inverse.get(i, i));
    }

    /** A variable's coordinates with mean 0 and norm 1, and 0 where it is inactive. */
    private double[] centred(int i) {
        double[] column = Vectors.of(landscape.points.length, k -> landscape.points[k][i]);
        double mean =
                Vectors.mean(Arrays.stream(column).filter(Double::isFinite).toArray());
        double[] centred = Vectors.of(column.length, k -> Double.isNaN(column[k]) ? 0 : column[k] - mean);
        double norm = Math.max(Double.MIN_NORMAL, Vectors.norm(centred));
        return Vectors.of(column.length, k -> centred[k] / norm);
    }
}
