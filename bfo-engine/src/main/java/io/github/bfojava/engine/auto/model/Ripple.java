package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Spectrum;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the bottom of a bowl from the bottom of a small ripple on it. A ripple curves far more than the bowl does, so
 * a model of it overrates the values some way off, most of all in the direction where it curves least.
 */
final class Ripple {
    /** The rise that is tested, as a share of the value. */
    private static final double RISE = 0.007;

    private Ripple() {}

    /** Evaluates two points around a minimum, whose Hessian is given with respect to the region's z. */
    static boolean holds(Slice slice, Sample minimum, Region region, double[][] hessian) {
        double[] x = slice.of(minimum);
        Metric metric = region.metric();
        int[] free = IntStream.range(0, x.length)
                .filter(k -> slice.box().lower(k) < x[k] && x[k] < slice.box().upper(k))
                .toArray();
        double[][] axes = new double[free.length][];
        Arrays.setAll(axes, j -> region.offset(Vectors.with(new double[x.length], free[j], metric.scale(free[j]))));
        Optional<Spectrum> spectrum = Spectrum.of(Matrices.congruence(axes, hessian));
        if (free.length == 0 || spectrum.isEmpty()) {
            return false;
        }
        int softest = IntStream.range(0, free.length)
                .boxed()
                .min(Comparator.comparingDouble(spectrum.get()::value))
                .orElseThrow();
        double curvature = Math.abs(spectrum.get().value(softest));
        double length = Math.min(1, Math.sqrt(2 * RISE * Math.abs(minimum.value()) / curvature));
        double[] step = region.step(
                Matrices.combine(Vectors.times(length, spectrum.get().vector(softest)), axes, x.length));
        List<Sample> sides = slice.evaluateAll(
                List.of(slice.box().advance(x, step), slice.box().advance(x, Vectors.times(-1, step))));
        double predicted = 0;
        double risen = 0;
        for (Sample side : sides) {
            double share = Vectors.norm(Vectors.minus(slice.of(side), x)) / Vectors.norm(step);
            predicted += curvature * share * share * length * length / 2;
            risen += side.value() - minimum.value();
        }
        return risen < 0.7 * predicted && predicted > 1e-9 * Math.abs(minimum.value());
    }
}
