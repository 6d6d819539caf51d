package io.github.bfojava.engine.search.trust;

import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Task;

/** The factor on the radius after a trial. Lengths are shares of the radius. */
public final class RadiusRule {
    /** A step is poor, or accurate, if its actual gain is below or above these shares of the predicted one. */
    public static final double POOR = 0.1;

    public static final double ACCURATE = 0.6;
    static final double TOO_GOOD = 1.5;

    // Factors and powers that were trained on the public suites.
    private static final int MANY_WORKERS = 3;
    private static final double LEAST_AFTER_GAIN = 0.6;
    private static final double WORKERS_POWER = 0.4;
    private static final double GROWTH_AT_EDGE = 1.4;
    private static final double CUT_WITH_WORKERS = 0.4;
    private static final double LEAST_FACTOR = 0.3;
    private static final double EDGE_RATE = 0.3;
    private static final double EDGE_POWER = 0.85;
    private static final double LEAST_AT_EDGE = 0.9;
    private static final double AFTER_FAILURE = 0.5;
    private static final double AFTER_CROSSING = 0.7;
    private static final double AFTER_POOR_CROSSING = 0.8;

    private RadiusRule() {}

    /** With so many workers each round has geometry points, so no round is spent on them alone. */
    public static boolean renewsEachRound(Task task) {
        return task.batchSize() >= MANY_WORKERS;
    }

    public static double afterValue(Task task, double ratio, double length, boolean atEdge) {
        // More workers renew the model's points sooner, so the region may shrink faster.
        double least = StrictMath.pow(LEAST_AFTER_GAIN, StrictMath.pow(task.batchSize(), WORKERS_POWER));
        least = atEdge ? LEAST_AT_EDGE : least;
        if (ratio > ACCURATE) {
            return Math.max(least, (atEdge ? GROWTH_AT_EDGE : Parameter.GROWTH.of(task)) * length);
        }
        if (ratio > POOR) {
            return Math.max(least, length);
        }
        double used = Math.min(1, 2 * length);
        return renewsEachRound(task)
                ? CUT_WITH_WORKERS * Math.max(LEAST_FACTOR, used)
                : Math.max(LEAST_FACTOR, Parameter.CUT.of(task) * used);
    }

    /** Learning an edge takes some n failures at each radius. */
    public static double afterFailure(int dimension, boolean atEdge) {
        return atEdge ? StrictMath.exp(-EDGE_RATE / StrictMath.pow(dimension, EDGE_POWER)) : AFTER_FAILURE;
    }

    /** A trial beyond a yes-or-no constraint still has a value, by which the objective's model is judged. */
    static double afterCrossing(int dimension, boolean atEdge, double ratio) {
        if (!(ratio > POOR)) {
            return AFTER_POOR_CROSSING;
        }
        return atEdge ? afterFailure(dimension, true) : AFTER_CROSSING;
    }
}
