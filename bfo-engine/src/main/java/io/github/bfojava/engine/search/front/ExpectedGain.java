package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.search.front.Forecast.Prospect;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The expected gain in hypervolume (Emmerich et al., 2006), by a few draws that all points share. */
final class ExpectedGain {
    /** Quantiles of the normal distribution, each for a sixth of it. */
    private static final double[] QUANTILES = {-1.5, -0.67, -0.2, 0.2, 0.67, 1.5};

    // A hopeful draw, in deviations, stands for the tail that the quantiles miss, with this weight.
    private static final double HOPEFUL = -2;
    private static final double TAIL = 0.1;

    /** Filling counts on a new best value of an objective only if that holds so many deviations above its median. */
    private static final double SURE = 0.5;

    /** No value is believed more than a whole range below the best. */
    private static final double LOWEST = -1;

    /** A point is outclassed if even its hopeful draw gains less than this share of the best expectation so far. */
    private static final double OUTCLASSED = 0.7;

    private final Vicinity vicinity;
    private final boolean widens;
    private final double[][] draws;
    private double best;

    /** The best value of an objective is often a hard limit, such as 0, so only widening bets on beating it. */
    ExpectedGain(Vicinity vicinity, boolean widens, Rng rng) {
        this.vicinity = vicinity;
        this.widens = widens;
        draws = new double[QUANTILES.length][vicinity.yardstick().units().length];
        for (int k = 0; k < draws[0].length; k++) {
            int[] order = rng.permutation(draws.length);
            for (int d = 0; d < draws.length; d++) {
                draws[d][k] = QUANTILES[order[d]];
            }
        }
    }

    /** Where no gain is to be hoped for, it is negative, and the more so the farther from one. */
    double of(Prospect prospect) {
        if (vicinity.samples().isEmpty()) {
            return prospect.chance();
        }
        double[] floor = prospect.shares(vicinity.yardstick(), SURE);
        if (!vicinity.sees(floor)) {
            return Double.NEGATIVE_INFINITY;
        }
        Arrays.setAll(floor, k -> widens ? LOWEST : Math.clamp(floor[k], LOWEST, 0));
        double[] hope = drawn(prospect, floor, HOPEFUL);
        ToDoubleFunction<double[]> gain = vicinity.gainAbove(hope);
        double sum = TAIL * gain.applyAsDouble(hope);
        if (!(sum > 0)) {
            return prospect.chance() - 1 - Math.max(0, vicinity.depth(hope));
        }
        // Most candidates are far from the best, and are not worth the draws.
        if (prospect.chance() * sum / TAIL > OUTCLASSED * best) {
            for (double[] draw : draws) {
                sum += gain.applyAsDouble(drawn(prospect, floor, draw));
            }
        }
        double expected = prospect.chance() * sum / draws.length;
        best = Math.max(best, expected);
        return expected;
    }

    private double[] drawn(Prospect prospect, double[] floor, double... deviations) {
        double[] shares = prospect.shares(vicinity.yardstick(), deviations);
        Arrays.setAll(shares, k -> Math.max(floor[k], shares[k]));
        return shares;
    }
}
