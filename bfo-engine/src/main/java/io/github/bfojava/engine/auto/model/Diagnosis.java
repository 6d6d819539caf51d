package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds out why steps fail. Two evaluations next to the centre give the slope and curvature toward a failed trial. A
 * smooth function's curvature explains the failure, a kink's is too small to, and that of noise is far too large.
 */
final class Diagnosis {
    private static final double PROBE = 1e-3;

    private final Slice slice;
    private double failures;
    private double patience;

    Diagnosis(Slice slice) {
        this.slice = slice;
        patience = 0.5 * slice.dimension() + 3.5;
    }

    /** Has the next failure looked into. */
    void hurry() {
        failures = patience + 2;
    }

    /** Notes how a trial went, and probes toward it if many have failed. */
    Texture record(Sample centre, Sample trial, double ratio) {
        failures = ratio > 0.6 && ratio < 1.5 ? Math.max(0, failures - 1) : failures + (ratio < 0.1 ? 1 : 0);
        if (ratio >= 0.1 || failures < patience) {
            return Texture.UNKNOWN;
        }
        Probe near = probe(centre, trial);
        if (Math.abs(near.bend()) + Math.abs(near.excess()) < 0.003 * Math.abs(near.slope())) {
            // The step stayed within one linear piece, which tells nothing.
            return Texture.UNKNOWN;
        }
        failures = 0;
        patience *= 1.5;
        if (Math.abs(near.bend()) * PROBE * PROBE > 0.1 * Math.abs(trial.value() - centre.value())) {
            return Double.isFinite(near.bend()) ? Texture.ROUGH : Texture.UNCLEAR;
        }
        if (Math.abs(near.bend() - near.excess()) < 0.2 * Math.abs(near.excess())) {
            return Texture.SMOOTH;
        }
        return Math.abs(near.bend()) < 0.13 * near.excess() && holdsKink(centre, trial, near)
                ? Texture.KINKED
                : Texture.UNCLEAR;
    }

    /** Whether differences give slopes near a sample, as told by four evaluations on a very short line. */
    static boolean hasSlopes(Slice slice, Sample sample, Metric metric) {
        double[] x = slice.of(sample);
        double[] direction = slice.task().rng().direction(x.length);
        for (int k = 0; k < x.length; k++) {
            direction[k] *= slice.box().contains(k, x[k] + 1e-3 * metric.scale(k) * direction[k])
                    ? metric.scale(k)
                    : -metric.scale(k);
        }
        List<Sample> line = slice.evaluateAll(IntStream.range(0, 4)
                .mapToObj(i -> Vectors.plus(x, 1e-4 + i * 1e-7, direction))
                .toList());
        double[] first = new double[3];
        Arrays.setAll(first, i -> line.get(i + 1).value() - line.get(i).value());
        return Math.max(Math.abs(first[1] - first[0]), Math.abs(first[2] - first[1])) < 0.01 * Math.abs(first[1]);
    }

    /** A smooth function that is flat at one end of a step must curve at the other end, or in between. */
    private boolean holdsKink(Sample centre, Sample trial, Probe near) {
        Probe far = probe(trial, centre);
        double turn = near.excess() + far.excess();
        if (!(Math.abs(far.bend()) < 0.2 * turn)) {
            return false;
        }
        if (Math.abs(near.bend()) + Math.abs(far.bend()) < 0.01 * turn) {
            return true;
        }
        double[] x = slice.of(centre);
        double share = 0.02 + Math.max(0.1, Math.min(0.9, far.excess() / turn));
        Sample between = slice.evaluate(Vectors.plus(x, share, Vectors.minus(slice.of(trial), x)));
        return Math.abs(probe(between, trial).bend()) < 0.15 * turn * (1 - share) * (1 - share);
    }

    private Probe probe(Sample from, Sample to) {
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
