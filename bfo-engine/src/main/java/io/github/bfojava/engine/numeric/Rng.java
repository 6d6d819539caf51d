package io.github.bfojava.engine.numeric;

import java.util.Arrays;

/** The SplitMix64 generator (Steele, Lea and Flood, 2014). Unlike the JDK's, its sequence is ours to keep fixed. */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    /** Uniform in [0, 1). */
    public double uniform() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }

    /** Uniform between two finite ends. */
    public double uniform(double low, double high) {
        double share = uniform();
        return (1 - share) * low + share * high;
    }

    /** Uniform in 0 to count - 1. */
    public int index(int count) {
        return (int) (uniform() * count);
    }

    /** The numbers 0 to count - 1 in random order. */
    public int[] permutation(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int j = index(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** Standard normal, by the Box-Muller transform. */
    public double normal() {
        return Math.sqrt(-2 * StrictMath.log(1 - uniform())) * StrictMath.cos(2 * Math.PI * uniform());
    }

    /** Uniform on the unit sphere. */
    public double[] direction(int dimension) {
        double[] direction = new double[dimension];
        Arrays.setAll(direction, _ -> normal());
        return Vectors.times(1 / Vectors.norm(direction), direction);
    }
}
