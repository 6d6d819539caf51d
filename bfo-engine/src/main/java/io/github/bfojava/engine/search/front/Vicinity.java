package io.github.bfojava.engine.search.front;

import io.github.bfojava.api.internal.pareto.Hypervolume;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A part of the front, which says what other values would gain. All values are in the yardstick's shares. */
final class Vicinity {
    /** Beyond this share of the way to the farthest point, points of the front that are left out could matter. */
    private static final double SIGHT = 0.8;

    /** The loneliest of so many points has much room beside it, and is not always the same. */
    private static final int RIVALS = 3;

    private final Yardstick yardstick;
    private final List<Sample> samples;
    private final double[] centre;
    private final double sight;
    private List<double[]> points;
    private double[] reference;

    /** The samples come nearest first. If they are whole, they are all that matters. */
    Vicinity(Yardstick yardstick, Sample centre, List<Sample> samples, boolean whole) {
        this.yardstick = yardstick;
        this.samples = samples;
        this.centre = shares(centre);
        points = samples.stream().map(this::shares).toList();
        sight = whole ? Double.POSITIVE_INFINITY : SIGHT * Vectors.distance(this.centre, points.getLast());
        reference = yardstick.reference(false);
    }

    Yardstick yardstick() {
        return yardstick;
    }

    List<Sample> samples() {
        return samples;
    }

    double[] shares(Sample success) {
        return yardstick.shares(success.objectives());
    }

    /** Lets gains far beyond the ends of the front count too. */
    void widen() {
        reference = yardstick.reference(true);
    }

    /** Judges gains against other values than those of the samples. */
    void believe(List<double[]> values) {
        points = values;
    }

    List<double[]> points() {
        return points;
    }

    boolean sees(double[] values) {
        return Vectors.distance(values, centre) <= sight;
    }

    double gain(double[] values) {
        return Hypervolume.gain(values, points, reference);
    }

    /** The {@link #gain} of values that are nowhere below the given ones, at less cost. */
    ToDoubleFunction<double[]> gainAbove(double[] lowest) {
        return Hypervolume.gainAbove(lowest, points, reference);
    }

    double gain(Sample success) {
        return gain(shares(success));
    }

    /** By how much all of some values would have to fall before they gain; negative if they do. */
    double depth(double[] values) {
        double depth = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < values.length; k++) {
            depth = Math.max(depth, values[k] - reference[k]);
        }
        for (double[] point : points) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < values.length; k++) {
                least = Math.min(least, values[k] - point[k]);
            }
            depth = Math.max(depth, least);
        }
        return depth;
    }

    /** A sample that covers much on its own, and so borders on a gap. There must be one. */
    Sample lonely(Rng rng) {
        int inSight = (int) points.stream().filter(this::sees).count();
        return IntStream.range(0, RIVALS)
                .mapToObj(_ -> rng.index(Math.max(1, inSight)))
                .max(Comparator.comparingDouble(this::contribution))
                .map(samples::get)
                .orElseThrow();
    }

    private double contribution(int index) {
        List<double[]> others = new ArrayList<>(points);
        return Hypervolume.gain(others.remove(index), others, reference);
    }
}
