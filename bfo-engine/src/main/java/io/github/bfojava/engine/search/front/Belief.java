package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.gaussian.Normal;
import io.github.bfojava.engine.numeric.gaussian.Warp;

/** What a model expects of one output at one point: a value whose height on a warp is normal. */
record Belief(Warp warp, double mean, double deviation) {
    /** A limit below all values counts as one at this height, so that the least is still the likeliest to meet it. */
    private static final double LOWEST_LIMIT = -2;

    static Belief certain(double value) {
        return new Belief(new Warp(value, 0), 0, 0);
    }

    /** The value so many deviations above the median. */
    double at(double deviations) {
        return warp.inverse(mean + deviations * deviation);
    }

    /** The chance that the value is at most 0, if that limit is blurred by a deviation in the value's unit. */
    double chanceToHold(double blur) {
        double limit = Math.max(LOWEST_LIMIT, warp.of(0));
        double doubt = Math.max(LOWEST_LIMIT, warp.of(blur)) - limit;
        return Normal.below((limit - mean) / (Math.sqrt(deviation * deviation + doubt * doubt) + Double.MIN_NORMAL));
    }
}
