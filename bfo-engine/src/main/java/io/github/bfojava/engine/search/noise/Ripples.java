package io.github.bfojava.engine.search.noise;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The height of the ripples, steps or noise around a sample, from a table of differences along a line (Moré and Wild,
 * Estimating computational noise, 2011). The higher differences of a smooth function vanish, and those of noise stay.
 */
public final class Ripples {
    private static final int POINTS = 6;

    /** The spacing of the points, in units of the scales. */
    private static final double SPACING = 0.03;

    /** Differences have stopped vanishing if the highest keep this share of those two orders below. */
    private static final double STAYING = 0.1;

    private Ripples() {}

    /** The standard deviation of the ripples; 0 if there are none. It evaluates six points. */
    public static double around(Slice slice, Sample centre, Metric metric) {
        double[] x = slice.of(centre);
        double[] step = metric.step(slice.task().rng().direction(x.length));
        step = Vectors.times(SPACING / metric.scaledLength(step), step);
        // The line starts at the centre, since one through it would take a kink there for a ripple.
        for (int k = 0; k < x.length; k++) {
            step[k] *= slice.box().contains(k, x[k] + POINTS * step[k])
                    ? 1
                    : slice.box().contains(k, x[k] - POINTS * step[k]) ? -1 : 0;
        }
        List<double[]> line = new ArrayList<>();
        for (int i = 0; i <= POINTS; i++) {
            line.add(Vectors.plus(x, i, step));
        }
        double[] table =
                slice.evaluateAll(line).stream().mapToDouble(Sample::value).toArray();
        double[] levels = new double[table.length];
        double share = 1;
        for (int order = 1; order < levels.length; order++) {
            table = Vectors.minus(Arrays.copyOfRange(table, 1, table.length), table);
            // Their γ: the k-th differences of noise have C(2k, k) times its variance.
            share *= order / (4.0 * order - 2);
            levels[order] = Vectors.norm(table) * Math.sqrt(share / table.length);
        }
        double highest = Math.max(levels[levels.length - 1], levels[levels.length - 2]);
        boolean stays = highest > STAYING * levels[levels.length - 3]
                && highest > 2 * slice.task().blurAt(centre);
        return stays && Double.isFinite(highest) ? highest : 0;
    }
}
