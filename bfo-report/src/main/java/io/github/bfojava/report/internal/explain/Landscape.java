package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A model of one objective over the values that were tried. Its height is what the objective loses against the best
 * point, or the logarithm of that where the values span too many orders of magnitude to be modelled as they are.
 */
final class Landscape {
    /** Near the best means within this share of the typical loss. */
    static final double NEAR = 0.01;

    /** It also means within this share of the best value, unless that is as good as 0 beside the typical loss. */
    private static final double NEAR_VALUE = 0.1;

    private static final double ZERO = 1e-3;

    /** A model that misses values by more than this share of what is near has smoothed over the optimum. */
    private static final double SHARP = 0.15;

    /** A loss this many times the typical one is a penalty or an overflow, and would hide all else. */
    private static final double LARGEST_LOSS = 1e6;

    /** A model that predicts less of the variance than this tells nothing. */
    private static final double LEAST_SKILL = 0.5;

    /** The logarithm is tried if a loss is so many times the typical one, and the plain model lacks this skill. */
    private static final double SKEWED = 100;

    private static final double GOOD_SKILL = 0.9;

    /** The variables that were varied. */
    final List<Span> spans;

    /** The coordinates of the points that were modelled. The first is the best. */
    final double[][] points;

    final GaussianProcess height;
    private final double bestHeight;
    private final double typicalLoss;
    private final double nearLoss;
    private final boolean logarithmic;

    private Landscape(Evidence evidence, int objective, double[][] points, double[] losses, boolean logarithmic) {
        spans = evidence.varied();
        this.points = points;
        typicalLoss = evidence.typicalLoss(objective);
        this.logarithmic = logarithmic;
        height = GaussianProcess.fit(spans, points, Vectors.of(losses.length, k -> heightOf(losses[k])));
        bestHeight = height.predict(points[0]);
        // Where a variable has no effect, most early losses are tiny, and a share of them is too fine for the model.
        double coarsest = Math.min(
                typicalLoss, NEAR * evidence.earlyLosses(objective).max().orElse(0));
        double visible = evidence.problem().isNoisy() || finestLoss() > coarsest ? 0 : finestLoss();
        double size = Math.abs(evidence.best().outcome().objectives()[objective]);
        nearLoss = Math.min(
                Math.max(NEAR * typicalLoss, visible),
                size > ZERO * typicalLoss ? NEAR_VALUE * size : Double.MAX_VALUE);
    }

    /** Empty if the evaluations are too few, all equal, or such that no model predicts them. */
    static Optional<Landscape> of(Evidence evidence, int objective) {
        List<Span> spans = evidence.varied();
        List<Evaluation> chosen = evidence.spread();
        double[] losses = chosen.stream()
                .mapToDouble(one -> evidence.loss(one, objective))
                .toArray();
        double typical = evidence.typicalLoss(objective);
        if (chosen.size() < evidence.leastPoints() || spans.isEmpty() || typical == 0) {
            return Optional.empty();
        }
        double[][] points =
                chosen.stream().map(one -> Span.coordinates(spans, one.point())).toArray(double[][]::new);
        Landscape plain = new Landscape(evidence, objective, points, losses, false);
        boolean isSkewed = Arrays.stream(losses).anyMatch(loss -> loss > SKEWED * typical);
        Stream<Landscape> models = !isSkewed || plain.height.skill() >= GOOD_SKILL
                ? Stream.of(plain)
                : Stream.of(plain, new Landscape(evidence, objective, points, losses, true));
        return models.max(Comparator.comparingDouble(model -> model.height.skill()))
                .filter(model -> model.height.skill() >= LEAST_SKILL);
    }

    double[] best() {
        return points[0];
    }

    /** What the objective may lose and still be near its best. Less than the noise could not be seen. */
    double tolerance() {
        return Math.max(nearLoss, noise());
    }

    /** Whether the model follows the values closely enough to tell what is near the best, unless they are noisy. */
    boolean isSharp() {
        return finestLoss() <= nearLoss;
    }

    private double finestLoss() {
        return noise() / SHARP;
    }

    /** The {@link #tolerance} as a height. */
    double nearHeight() {
        return heightOf(tolerance());
    }

    /** How much higher than the best point another is. */
    double rise(double[] point) {
        return height.predict(point) - bestHeight;
    }

    /** The standard deviation of the noise near the best point, in the objective's unit. */
    double noise() {
        return typicalLoss * (logarithmic ? NEAR * Math.expm1(height.noise()) : height.noise());
    }

    private double heightOf(double loss) {
        double ratio = Math.min(LARGEST_LOSS, Math.abs(loss) / typicalLoss);
        return Math.copySign(logarithmic ? Math.log1p(ratio / NEAR) : ratio, loss);
    }
}
