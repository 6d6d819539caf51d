package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The derivatives of some outputs at the best point by the continuous variables, with their errors, from the
 * evaluations within one radius. Curvature and noise are errors whose sizes the likelihood picks, so the estimate is
 * universal kriging with a linear trend. No radius suits every purpose, so callers choose among {@link #atAllRadii}.
 */
final class Slopes {
    private static final double SHRINKING = 3;
    private static final int MOST_RADII = 30;
    private static final int MOST_CANDIDATES = 300;

    /** The variance of the noise over that of the curvature at the radius. */
    private static final double[] NOISE_RATIOS = {1e-9, 1e-6, 1e-3, 1, 1e3};

    /** So many of the outputs decide on the ratio. */
    private static final int MOST_JUDGES = 8;

    /** For each output, the derivative by each variable in its unit. */
    final double[][] gradients;

    final double radius;

    private final LinearTrend trend;
    private final double[] variances;

    /** The step to an evaluation from the best one. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Step(double[] move, double length, Evaluation evaluation) {}

    private Slopes(LinearTrend trend, double radius, double[][] outputs) {
        this.trend = trend;
        this.radius = radius;
        gradients = new double[outputs.length][];
        variances = new double[outputs.length];
        for (int o = 0; o < outputs.length; o++) {
            LinearTrend.Estimate estimate = trend.estimate(outputs[o]);
            gradients[o] = Arrays.stream(estimate.slopes())
                    .map(slope -> slope / radius)
                    .toArray();
            variances[o] = estimate.variance();
        }
    }

    /**
     * An estimate for each radius within which enough evaluations lie.
     *
     * @param units for each of the evidence's continuous variables, a change over which the outputs bend about alike
     */
    static List<Slopes> atAllRadii(Evidence evidence, double[] units, Function<Evaluation, double[]> outputs) {
        List<Step> steps = steps(evidence, units);
        List<Slopes> all = new ArrayList<>();
        for (int k = 0; k < MOST_RADII && steps.size() >= LinearTrend.leastPoints(units.length); k++) {
            double radius = steps.getFirst().length();
            if (radius == 0) {
                break;
            }
            within(radius, poised(Vectors.evenly(steps, MOST_CANDIDATES), units.length), outputs)
                    .ifPresent(all::add);
            steps = steps.stream()
                    .filter(step -> step.length() < radius / SHRINKING)
                    .toList();
        }
        return all;
    }

    /** The standard error of one output's derivative along a direction. */
    double error(int output, double[] direction) {
        return Math.sqrt(variances[output] * trend.leverage(direction)) / radius;
    }

    /** The root of the sum of the squared errors of all outputs along a direction. */
    double error(double[] direction) {
        return Math.sqrt(Arrays.stream(variances).sum() * trend.leverage(direction)) / radius;
    }

    /** The steps that change only continuous variables, longest first. */
    private static List<Step> steps(Evidence evidence, double[] units) {
        Point best = evidence.best().point();
        List<Span> moved = evidence.continuous();
        List<Span> held = evidence.varied().stream()
                .filter(span -> !moved.contains(span) && best.isActive(span.index))
                .toList();
        return evidence.evaluations().stream()
                .filter(one -> held.stream().allMatch(span -> one.point().get(span.index) == best.get(span.index))
                        && IntStream.range(0, best.size())
                                .allMatch(i -> one.point().isActive(i) == best.isActive(i)))
                .map(one -> {
                    double[] move = Vectors.of(
                            units.length,
                            i -> (one.point().get(moved.get(i).index) - best.get(moved.get(i).index)) / units[i]);
                    return new Step(move, Vectors.norm(move), one);
                })
                .filter(step -> Double.isFinite(step.length()))
                .sorted(Comparator.comparingDouble(step -> -step.length()))
                .toList();
    }

    /** The shortest step, and then again and again as many as span the space best, by pivoted Gram-Schmidt. */
    private static List<Step> poised(List<Step> candidates, int n) {
        List<Step> left = new ArrayList<>(candidates);
        List<Step> chosen = new ArrayList<>(List.of(left.removeLast()));
        List<double[]> rests = new ArrayList<>();
        for (int k = 0; k < 2 * n + 30 && !left.isEmpty(); k++) {
            if (k % n == 0) {
                rests.clear();
                left.forEach(step -> rests.add(step.move().clone()));
            }
            int next = Vectors.indexOfLargest(
                    rests.stream().mapToDouble(Vectors::norm).toArray());
            chosen.add(left.remove(next));
            double[] pivot = rests.remove(next);
            double square = Math.max(Double.MIN_NORMAL, Vectors.dot(pivot, pivot));
            rests.forEach(rest -> Vectors.add(rest, -Vectors.dot(rest, pivot) / square, pivot));
        }
        return chosen;
    }

    private static Optional<Slopes> within(double radius, List<Step> steps, Function<Evaluation, double[]> outputs) {
        double[][] moves = steps.stream()
                .map(step ->
                        Arrays.stream(step.move()).map(part -> part / radius).toArray())
                .toArray(double[][]::new);
        double[][] rows = steps.stream().map(Step::evaluation).map(outputs).toArray(double[][]::new);
        double[][] columns = IntStream.range(0, rows[0].length)
                .mapToObj(o -> Vectors.of(rows.length, k -> rows[k][o]))
                .toArray(double[][]::new);
        List<double[]> judges = Vectors.evenly(List.of(columns), MOST_JUDGES);
        return Arrays.stream(NOISE_RATIOS)
                .mapToObj(ratio -> LinearTrend.of(moves, ratio))
                .flatMap(Optional::stream)
                .map(trend -> Map.entry(
                        trend, judges.stream().mapToDouble(trend::deviance).sum()))
                .min(Map.Entry.comparingByValue())
                .filter(best -> Double.isFinite(best.getValue()))
                .map(best -> new Slopes(best.getKey(), radius, columns));
    }
}
