package io.github.bfojava.engine.bfo;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The orthonormal poll directions Q from the Householder factorization of [N, d, W]: the normals of nearly active
 * bounds, a leading direction, and random columns (section 2.3).
 *
 * <p>A column is computed when it is first asked for. Most polls end after a few, so this costs O(n) where a library's
 * full factorization costs O(n³) in every iteration.
 */
public final class Basis {
    private final int dimension;
    private final int[] pinned;
    private final int[] free;
    private final double @Nullable [] lead;
    private final Rng rng;
    private final List<double[]> reflectors = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();

    private Basis(boolean[] nearBound, double @Nullable [] lead, Rng rng) {
        dimension = nearBound.length;
        pinned = indices(nearBound, true);
        free = indices(nearBound, false);
        this.lead = lead;
        this.rng = rng;
    }

    /** The coordinate directions. */
    public static Basis identity(int dimension, Rng rng) {
        boolean[] all = new boolean[dimension];
        Arrays.fill(all, true);
        return new Basis(all, null, rng);
    }

    /** A basis for polling around x with the given steps; without a leading direction, a random one (equation 10). */
    public static Basis around(double[] x, double[] steps, Box box, double @Nullable [] lead, Rng rng) {
        boolean[] nearBound = new boolean[x.length];
        for (int i = 0; i < x.length; i++) {
            nearBound[i] = x[i] - box.lower(i) <= steps[i] || box.upper(i) - x[i] <= steps[i];
        }
        return new Basis(nearBound, lead, rng);
    }

    /** Column k, which the caller must not change. */
    public double[] column(int k) {
        while (columns.size() <= k) {
            columns.add(nextColumn(columns.size()));
        }
        return columns.get(k);
    }

    private double[] nextColumn(int k) {
        double[] column = new double[dimension];
        if (k < pinned.length) {
            column[pinned[k]] = 1;
            return column;
        }
        int j = k - pinned.length;
        // As in LAPACK, the last column needs no reflector. The signs decide which way "forward" is.
        if (j < free.length - 1) {
            reflectors.add(reflector(j));
        }
        double[] unit = new double[free.length];
        unit[j] = 1;
        for (int r = reflectors.size() - 1; r >= 0; r--) {
            reflect(reflectors.get(r), r, unit);
        }
        for (int i = 0; i < free.length; i++) {
            column[free[i]] = unit[i];
        }
        return column;
    }

    /** The vector v of length √2 for which I - vvᵀ clears column j below its diagonal. */
    private double[] reflector(int j) {
        double[] v = j == 0 && lead != null ? Vectors.select(lead, free) : new double[free.length];
        double norm = Vectors.norm(v);
        if (!(norm > 1e-150 && norm < 1e150)) {
            for (int i = 0; i < v.length; i++) {
                v[i] = rng.uniform();
            }
            for (int r = 0; r < j; r++) {
                reflect(reflectors.get(r), r, v);
            }
            Arrays.fill(v, 0, j, 0);
            norm = Vectors.norm(v);
        }
        double scale = 1 / Math.sqrt(norm * (norm + Math.abs(v[j])));
        v[j] += v[j] < 0 ? -norm : norm;
        for (int i = j; i < v.length; i++) {
            v[i] *= scale;
        }
        return v;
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

    private static int[] indices(boolean[] flags, boolean wanted) {
        int[] found = new int[flags.length];
        int count = 0;
        for (int i = 0; i < flags.length; i++) {
            if (flags[i] == wanted) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
