package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;

/** The ways to draw a basis of integer vectors whose entries are at most 2^level in size (equations 3 and 4). */
enum Directions {
    /**
     * OrthoMADS (Abramson, Audet, Dennis and Le Digabel, 2009): the columns of ‖q‖²I - 2qqᵀ. The direction of q is
     * random, where the original takes it from a Halton sequence.
     */
    ORTHO {
        @Override
        double[][] basis(int n, int level, Rng rng) {
            double[] q = longestWholeVector(rng.direction(n), Math.scalb(1.0, level));
            double[][] basis = new double[n][];
            for (int j = 0; j < n; j++) {
                basis[j] = Vectors.times(-2 * q[j], q);
                basis[j][j] += Vectors.dot(q, q);
            }
            return basis;
        }
    },
    /**
     * LTMADS (Audet and Dennis, 2006): a random lower triangular matrix with its rows permuted. All of it is drawn
     * afresh, where the original keeps one column for each level.
     */
    LT {
        @Override
        double[][] basis(int n, int level, Rng rng) {
            double size = Math.scalb(1.0, level);
            int[] rows = rng.permutation(n);
            double[][] basis = new double[n][n];
            for (int j = 0; j < n; j++) {
                basis[j][rows[j]] = rng.uniform() < 0.5 ? -size : size;
                for (int i = j + 1; i < n; i++) {
                    basis[j][rows[i]] = Math.floor(rng.uniform(1 - size, size));
                }
            }
            return basis;
        }
    };

    /** More than a double has bits. */
    private static final int HALVINGS = 60;

    abstract double[][] basis(int n, int level, Rng rng);

    /** The longest rounded multiple of a unit vector whose squared length is within a limit of at least 1. */
    private static double[] longestWholeVector(double[] unit, double limit) {
        double low = 0;
        double high = Math.sqrt(limit) + Math.sqrt(unit.length);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            double[] q = rounded(middle, unit);
            if (Vectors.dot(q, q) <= limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return rounded(low, unit);
    }

    private static double[] rounded(double factor, double[] unit) {
        double[] q = new double[unit.length];
        Arrays.setAll(q, i -> Math.rint(factor * unit[i]));
        return q;
    }
}
