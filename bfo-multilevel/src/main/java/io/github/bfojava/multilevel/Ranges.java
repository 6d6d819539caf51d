package io.github.bfojava.multilevel;

import java.util.LinkedHashMap;
import java.util.Map;

/** A range for some of a level's variables. Immutable. */
public final class Ranges {
    private final Map<String, double[]> byName;

    private Ranges(Map<String, double[]> byName) {
        this.byName = byName;
    }

    /** No range, which leaves each variable its own bounds. */
    public static Ranges none() {
        return new Ranges(Map.of());
    }

    /** The range of one variable; see {@link #and}. */
    public static Ranges of(String variable, double min, double max) {
        return none().and(variable, min, max);
    }

    /**
     * These ranges and one more. An infinite bound is no bound. A range without an allowed value, or with NaN, is no
     * error: it makes the outer point undefined.
     */
    public Ranges and(String variable, double min, double max) {
        Map<String, double[]> more = new LinkedHashMap<>(byName);
        more.merge(variable, new double[] {min, max}, (a, b) ->
                new double[] {Math.max(a[0], b[0]), Math.min(a[1], b[1])});
        return new Ranges(more);
    }

    Map<String, double[]> byName() {
        return byName;
    }
}
