package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.List;

/**
 * Finds out early that steps fail because of kinks. Two evaluations next to the centre give the slope and curvature
 * toward a failed trial. A smooth function's curvature explains the failure; a kink's does not.
 */
final class KinkWatch {
    private static final double PROBE = 1e-3;

    private final Slice slice;
    private double failures;
    private double patience;
    private int evidence;

    KinkWatch(Slice slice) {
        this.slice = slice;
        patience = 0.5 * slice.dimension() + 4;
    }

    boolean hasFoundKinks() {
        return evidence >= 1;
    }

    /** Notes how a trial went, and probes toward it if many have failed. */
    void record(Sample centre, Sample trial, double ratio) {
        failures = ratio > 0.6 && ratio < 1.5 ? Math.max(0, failures - 1) : failures + (ratio < 0.1 ? 1 : 0);
        if (ratio >= 0.1 || (failures < patience && evidence == 0)) {
            return;
        }
        Probe near = probe(centre, trial);
        if (near.isStraight()) {
            return;
        }
        if (near.hidesKink() && probe(trial, centre).hidesKink(near)) {
            evidence++;
        } else {
            evidence = 0;
            failures = 0;
            patience *= 1.5;
        }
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
    private record Probe(double slope, double bend, double excess) {
        /** A step within one linear piece, which tells nothing. */
        boolean isStraight() {
            return Math.abs(bend) + Math.abs(excess) < 0.003 * Math.abs(slope);
        }

        boolean hidesKink() {
            return Math.abs(bend) < 0.1 * excess;
        }

        boolean hidesKink(Probe other) {
            return Math.abs(bend) < 0.1 * (excess + other.excess);
        }
    }
}
