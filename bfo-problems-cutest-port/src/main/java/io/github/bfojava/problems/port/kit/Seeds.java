package io.github.bfojava.problems.port.kit;

import java.util.Random;

/** Seeded randomness that is the same on any JVM. */
public final class Seeds {
    private Seeds() {}

    /** A generator for a name. Names that differ in one letter give unrelated draws. */
    public static Random generator(String name) {
        return new Random(mix(name.hashCode()));
    }

    /** Spreads every bit over the whole word, by the output function of Steele, Lea and Flood's SplitMix64. */
    public static long mix(long bits) {
        long z = bits + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
