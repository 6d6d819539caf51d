package io.github.bfojava.report.internal.explain;

import java.util.Optional;

/** A bound at which the best point lies, and whether a wider one would gain. */
public record Bound(boolean isUpper, Widening widening) {
    /** So many standard errors make a gain certain. */
    private static final double CERTAIN = 3;

    /** A gain below this share of what is near the best is worth no hint. */
    private static final double TRIFLE = 1e-3;

    /** How far beyond its bound the landscape is asked about a continuous variable, as a share of the span. */
    private static final double PROBE = 0.02;

    /** What a wider bound would do. */
    public enum Widening {
        GAINS,
        GAINS_NOTHING,
        UNKNOWN
    }

    /**
     * What a span's width beyond a bound would gain, with its standard error.
     *
     * @param reach the share of the span over which it was measured
     */
    record Gain(double value, double error, double reach) {
        Optional<Widening> verdict(double near) {
            // A parabola that rises by a typical loss across the span has a slope within the reach, but gains nothing.
            double trifle = near * Math.min(1, TRIFLE + reach / Landscape.NEAR);
            if (value - CERTAIN * error > trifle) {
                return Optional.of(Widening.GAINS);
            }
            return Optional.of(Widening.GAINS_NOTHING).filter(_ -> value + CERTAIN * error < near);
        }
    }

    /** The slopes at the best point decide, or else the landscape, which must be empty if a constraint is active. */
    static Optional<Bound> of(Evidence evidence, Span span, Prices prices, Optional<Landscape> landscape) {
        int side = span.side(evidence.best().point());
        if (side == 0) {
            return Optional.empty();
        }
        Widening widening = prices.gainBeyond(span)
                .flatMap(gain -> gain.verdict(Landscape.NEAR * evidence.typicalLoss(0)))
                .or(() ->
                        landscape.flatMap(model -> gainBeyond(model, span, side).verdict(model.nearHeight())))
                .orElse(Widening.UNKNOWN);
        return Optional.of(new Bound(side > 0, widening));
    }

    /** The gain of a small step beyond, at its rate over the span's width. */
    private static Gain gainBeyond(Landscape landscape, Span span, int side) {
        int i = landscape.spans.indexOf(span);
        double[] best = landscape.best();
        double step = span.isContinuous() ? PROBE : span.stepFromEnd(side);
        double[] beyond = Vectors.with(best, i, best[i] + side * step);
        return new Gain(-landscape.rise(beyond) / step, landscape.height.doubt(beyond, best) / step, 1);
    }
}
