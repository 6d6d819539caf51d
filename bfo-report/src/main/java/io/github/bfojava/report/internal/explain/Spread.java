package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Picks evaluations that cover what a run has tried, since most of them crowd at its best point. */
final class Spread {
    /** A model takes time as the cube of the number of points. */
    static final int MOST_POINTS = 200;

    /** A long run is thinned to so many evaluations, and as many that were the first in their cell of a grid. */
    private static final int MOST_CANDIDATES = 1000;

    private static final int CELLS_PER_SPAN = 4;

    /** Points nearer to each other than this share of the spans say the same. */
    private static final double RESOLUTION = 3e-3;

    private Spread() {}

    /** Takes the best point, and then always the loneliest. Points near the best count as lonelier than they are. */
    static List<Evaluation> of(List<Evaluation> evaluations, Evaluation best, List<Span> spans) {
        List<Evaluation> candidates = new ArrayList<>(List.of(best));
        Set<List<Long>> cells = new HashSet<>();
        List<Evaluation> pioneers =
                evaluations.stream().filter(one -> cells.add(cell(spans, one))).toList();
        candidates.addAll(Vectors.evenly(pioneers, MOST_CANDIDATES));
        candidates.addAll(Vectors.evenly(evaluations, MOST_CANDIDATES));
        double[][] points = candidates.stream()
                .map(one -> Span.coordinates(spans, one.point()))
                .toArray(double[][]::new);
        double[] gaps = Vectors.of(points.length, k -> distance(spans, points[k], points[0]));
        double[] weights = Vectors.of(points.length, k -> 1 / Math.sqrt(gaps[k] + RESOLUTION));
        List<Evaluation> chosen = new ArrayList<>(List.of(best));
        while (chosen.size() < Math.min(MOST_POINTS, 60 + 15 * spans.size())) {
            int next = Vectors.indexOfLargest(
                    Vectors.of(gaps.length, k -> gaps[k] > RESOLUTION ? gaps[k] * weights[k] : 0));
            if (next == 0) {
                break;
            }
            chosen.add(candidates.get(next));
            Arrays.setAll(gaps, k -> Math.min(gaps[k], distance(spans, points[k], points[next])));
        }
        return chosen;
    }

    private static List<Long> cell(List<Span> spans, Evaluation evaluation) {
        return Arrays.stream(Span.coordinates(spans, evaluation.point()))
                .mapToObj(coordinate -> Math.round(CELLS_PER_SPAN * coordinate))
                .toList();
    }

    private static double distance(List<Span> spans, double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += spans.get(i).squaredDistance(a[i], b[i]);
        }
        return Math.sqrt(sum);
    }
}
