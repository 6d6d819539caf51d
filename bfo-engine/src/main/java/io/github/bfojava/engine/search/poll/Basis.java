package io.github.bfojava.engine.search.poll;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.space.Box;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The orthonormal poll directions Q from the Householder factorization of [N, d, W]: the normals of nearly active
 * bounds, a leading direction, and random columns (section 2.3).
 *
 * <p>A column is computed when it is first asked for. Most polls end after a few, so this costs O(n) where a library's
 * full factorization costs O(n³) in every iteration.
 */
public final class Basis {
    private final Rng rng;

    /** The coordinates near a bound, and then the others. Reflectors have their entries in this order. */
    private final int[] order;

    private final double[][] reflectors;
    private final double[][] columns;
    private final double[] work;
    private int pinned;
    private double @Nullable [] lead;
    private int known;

    private Basis(int dimension, Rng rng) {
        this.rng = rng;
        order = new int[dimension];
        Arrays.setAll(order, i -> i);
        pinned = dimension;
        reflectors = new double[dimension][];
        columns = new double[dimension][];
        work = new double[dimension];
    }

    /** The coordinate directions. */
    public static Basis identity(int dimension, Rng rng) {
        return new Basis(dimension, rng);
    }

    /** A basis for polling around x with the given steps; without a leading direction, a random one (equation 10). */
    public static Basis around(double[] x, double[] steps, Box box, double @Nullable [] lead, Rng rng) {
        Basis basis = new Basis(x.length, rng);
        basis.renew(x, steps, box, lead);
        return basis;
    }

    /** Becomes the basis {@link #around} another point. The arrays of the earlier columns are used again. */
    public void renew(double[] x, double[] steps, Box box, double @Nullable [] lead) {
        this.lead = lead;
        known = 0;
        pinned = 0;
        for (int i = 0; i < x.length; i++) {
            boolean nearBound = x[i] - box.lower(i) <= steps[i] || box.upper(i) - x[i] <= steps[i];
            if (nearBound) {
                order[pinned++] = i;
            }
        }
        for (int i = 0, passed = 0; i < x.length; i++) {
            if (passed < pinned && order[passed] == i) {
                passed++;
            } else {
                order[pinned + i - passed] = i;
            }
        }
    }

    /** Column k, which the caller must not change. */
    public double[] column(int k) {
        for (; known <= k; known++) {
            computeColumn(known);
        }
        return columns[k];
    }

    private void computeColumn(int k) {
        // As in LAPACK, the last column needs no reflector. The signs decide which way "forward" is.
        int last = Math.min(k, order.length - 2);
        if (k >= pinned && k == last) {
            computeReflector(k);
        }
        double[] column = row(columns, k);
        double[] unit = pinned == 0 ? column : work;
        Arrays.fill(unit, 0);
        unit[k] = 1;
        for (int r = last; r >= pinned; r--) {
            reflect(reflectors[r], r, unit);
        }
        if (pinned > 0) {
            for (int i = 0; i < order.length; i++) {
                column[order[i]] = unit[i];
            }
        }
    }

    /** The vector v of length √2 for which I - vvᵀ clears column k below its diagonal. */
    private void computeReflector(int k) {
        double[] v = row(reflectors, k);
        double norm = 0;
        if (k == pinned && lead != null) {
            for (int i = k; i < v.length; i++) {
                v[i] = lead[order[i]];
            }
            norm = norm(v, k);
        }
        if (!(norm > 1e-150 && norm < 1e150)) {
            for (int i = pinned; i < v.length; i++) {
                v[i] = rng.uniform();
            }
            for (int r = pinned; r < k; r++) {
                reflect(reflectors[r], r, v);
            }
            norm = norm(v, k);
        }
        double scale = 1 / Math.sqrt(norm * (norm + Math.abs(v[k])));
        v[k] += v[k] < 0 ? -norm : norm;
        for (int i = k; i < v.length; i++) {
            v[i] *= scale;
        }
    }

    private static void reflect(double[] v, int from, double[] target) {
        double along = 0;
        for (int i = from; i < v.length; i++) {
            along += v[i] * target[i];
        }
        for (int i = from; i < v.length; i++) {
            target[i] -= along * v[i];
        }
    }

    private static double norm(double[] v, int from) {
        double sum = 0;
        for (int i = from; i < v.length; i++) {
            sum += v[i] * v[i];
        }
        return Math.sqrt(sum);
    }

    private static double[] row(double[][] square, int k) {
        if (square[k] == null) {
            square[k] = new double[square.length];
        }
        return square[k];
    }
}
