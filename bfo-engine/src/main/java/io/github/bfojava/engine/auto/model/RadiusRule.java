package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.solver.Task;

/** The factor on the radius after a trial. Lengths are shares of the radius. */
final class RadiusRule {
    /** A step is poor, or accurate, if its actual gain is below or above these shares of the predicted one. */
    static final double POOR = 0.1;

    static final double ACCURATE = 0.6;

    private RadiusRule() {}

    /** With so many workers each round has geometry points, so no round is spent on them alone. */
    static boolean renewsEachRound(Task task) {
        return task.batchSize() >= 3;
    }

    static double afterValue(Task task, double ratio, double length, boolean atEdge) {
        // More workers renew the model's points sooner, so the region may shrink faster.
        double least = StrictMath.pow(0.6, StrictMath.pow(task.batchSize(), 0.4));
        if (ratio > ACCURATE) {
            return Math.max(least, (atEdge ? 1.4 : Parameter.GROWTH.of(task)) * length);
        }
        if (ratio > POOR) {
            return Math.max(least, length);
        }
        double used = Math.min(1, 2 * length);
        return renewsEachRound(task) ? 0.4 * Math.max(0.3, used) : Math.max(0.3, Parameter.CUT.of(task) * used);
    }

    /** Learning an edge takes some n failures at each radius. */
    static double afterFailure(int dimension, boolean atEdge) {
        return atEdge ? StrictMath.exp(-0.3 / StrictMath.pow(dimension, 0.85)) : 0.5;
    }
}
