package io.github.bfojava.engine.space;

import io.github.bfojava.api.Rule;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;

/** A rule near a point. */
public final class Tangent {
    final int index;

    /** About the size of the terms of its value, to which its rounding error is proportional. */
    final double size;

    private final Rule rule;
    private final double value;
    private final double[] slopes;

    Tangent(int index, Rule rule, double value, double[] slopes, double[] x) {
        this.index = index;
        this.rule = rule;
        this.value = value;
        this.slopes = slopes;
        size = Math.abs(value)
                + Arrays.stream(Vectors.product(slopes, x)).map(Math::abs).sum();
    }

    public Rule rule() {
        return rule;
    }

    /** The derivative by each coordinate. */
    public double[] slopes() {
        return slopes;
    }

    /** By how much the value may rise (side 1) or fall (side -1); negative if it has gone too far. */
    public double room(int side) {
        return side > 0 ? rule.max() - value : value - rule.min();
    }
}
