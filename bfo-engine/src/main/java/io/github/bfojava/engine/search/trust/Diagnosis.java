package io.github.bfojava.engine.search.trust;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds out why steps fail. Two evaluations next to the centre give the slope and curvature toward a failed trial. A
 * smooth function's curvature explains the failure, a kink's is too small to, and that of noise is far too large.
 */
final class Diagnosis {
    private static final double PROBE = 1e-3;

    // The failures before a look, which are more after each.
    private static final double PATIENCE_PER_COORDINATE = 0.5;
    private static final double PATIENCE = 3.5;
    private static final double PATIENCE_GROWTH = 1.5;

    // The bend as a share: of the slope, of the whole change within the probe alone, and of what the slope leaves.
    private static final double LINEAR = 0.003;
    private static final double ROUGH = 0.1;
    private static final double EXPLAINED = 0.2;
    private static final double UNEXPLAINED = 0.13;

    // A kink turns the slope with little bend at the ends, or just past the place where their tangents meet.
    private static final double FLAT_END = 0.2;
    private static final double STRAIGHT = 0.01;
    private static final double PAST_KINK = 0.02;
    private static final double INNER = 0.1;
    private static final double FLAT_BETWEEN = 0.15;

    // The short line, in scales, and the share to which its differences agree where there are slopes.
    private static final double ROOM = 1e-3;
    private static final double LINE_OFFSET = 1e-4;
    private static final double LINE_SPACING = 1e-7;
    private static final double STEADY = 0.01;

    private double failures;
    private double patience;

    Diagnosis(int dimension) {
        patience = PATIENCE_PER_COORDINATE * dimension + PATIENCE;
    }

    /** Has the next failure looked into. */
    void hurry() {
        failures = patience + 2;
    }

    /** Notes how a trial went. True if it is one of many that have failed. */
    boolean isDue(double ratio) {
        failures = ratio > RadiusRule.ACCURATE && ratio < RadiusRule.TOO_GOOD
                ? Math.max(0, failures - 1)
                : failures + (ratio < RadiusRule.POOR ? 1 : 0);
        return ratio < RadiusRule.POOR && failures >= patience;
    }

    /** Probes from the centre toward a trial that has failed. */
    Texture examine(Slice slice, Sample from, Sample to) {
        Sample centre = slice.view(from);
        Sample trial = slice.view(to);
        Probe near = probe(slice, centre, trial);
        if (Math.abs(near.bend()) + Math.abs(near.excess()) < LINEAR * Math.abs(near.slope())) {
            // The step stayed within one linear piece, which tells nothing.
            return Texture.UNKNOWN;
        }
        failures = 0;
        patience *= PATIENCE_GROWTH;
        if (Math.abs(near.bend()) * PROBE * PROBE > ROUGH * Math.abs(trial.value() - centre.value())) {
            return Double.isFinite(near.bend()) ? Texture.ROUGH : Texture.UNCLEAR;
        }
        if (Math.abs(near.bend() - near.excess()) < EXPLAINED * Math.abs(near.excess())) {
            return Texture.SMOOTH;
        }
        return Math.abs(near.bend()) < UNEXPLAINED * near.excess() && holdsKink(slice, centre, trial, near)
                ? Texture.KINKED
                : Texture.UNCLEAR;
    }

    /** Whether differences give slopes near a sample, as told by four evaluations on a very short line. */
    static boolean hasSlopes(Slice slice, Sample sample, Metric metric) {
        double[] x = slice.of(sample);
        double[] direction = slice.task().rng().direction(x.length);
        for (int k = 0; k < x.length; k++) {
            direction[k] *= slice.box().contains(k, x[k] + ROOM * metric.scale(k) * direction[k])
                    ? metric.scale(k)
                    : -metric.scale(k);
        }
        List<Sample> line = slice.evaluateAll(IntStream.range(0, 4)
                .mapToObj(i -> Vectors.plus(x, LINE_OFFSET + i * LINE_SPACING, direction))
                .toList());
        double[] first = new double[3];
        Arrays.setAll(first, i -> line.get(i + 1).value() - line.get(i).value());
        return Math.max(Math.abs(first[1] - first[0]), Math.abs(first[2] - first[1])) < STEADY * Math.abs(first[1]);
    }

    /** A smooth function that is flat at one end of a step must curve at the other end, or in between. */
    private static boolean holdsKink(Slice slice, Sample centre, Sample trial, Probe near) {
        Probe far = probe(slice, trial, centre);
        double turn = near.excess() + far.excess();
        if (!(Math.abs(far.bend()) < FLAT_END * turn)) {
            return false;
        }
        if (Math.abs(near.bend()) + Math.abs(far.bend()) < STRAIGHT * turn) {
            return true;
        }
        double[] x = slice.of(centre);
        double share = PAST_KINK + Math.max(INNER, Math.min(1 - INNER, far.excess() / turn));
        Sample between = slice.evaluate(Vectors.plus(x, share, Vectors.minus(slice.of(trial), x)));
        return Math.abs(probe(slice, between, trial).bend()) < FLAT_BETWEEN * turn * (1 - share) * (1 - share);
    }

    private static Probe probe(Slice slice, Sample from, Sample to) {
        double[] x = slice.of(from);
        double[] step = Vectors.minus(slice.of(to), x);
        List<Sample> probes =
                slice.evaluateAll(List.of(Vectors.plus(x, PROBE, step), Vectors.plus(x, 2 * PROBE, step)));
        double slope = (probes.get(0).value() - from.value()) / PROBE;
        double bend = ((probes.get(1).value() - from.value()) / PROBE - 2 * slope) / (2 * PROBE);
        return new Probe(slope, bend, to.value() - from.value() - slope);
    }

    /** The change along a step: its linear and quadratic terms at one end, and all that the linear one leaves. */
    private record Probe(double slope, double bend, double excess) {}
}
