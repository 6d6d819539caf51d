package io.github.bfojava.multilevel;

import io.github.bfojava.engine.numeric.Vectors;
import java.util.List;

/** Predicts an optimum at a new outer point from those at nearby ones, to first order. */
final class Prediction {
    private static final int MOST_NEIGHBOURS = 12;
    private static final int SWEEPS = 200;

    /** Keeps visits that lie close together from being extrapolated far. */
    private static final double RIDGE = 1e-6;

    private Prediction() {}

    /**
     * Writes the step from the nearest visit to the new outer point as a combination of the steps to the next nearest,
     * and combines the changes of their optima in the same way. What is discrete or on a bound stays so.
     */
    static double[] in(Domain domain, List<Track.Visit> nearestFirst) {
        Track.Visit base = nearestFirst.getFirst();
        double[] target = base.domain().outerStepTo(domain);
        List<Track.Visit> others = nearestFirst.stream()
                .filter(visit -> base.domain().outerDistance(visit.domain()) > 0)
                .filter(visit -> domain.isSameWhereDiscrete(visit.optimum(), base.optimum()))
                .limit(Math.min(MOST_NEIGHBOURS, target.length))
                .toList();
        double[] weights = weights(
                target,
                others.stream()
                        .map(visit -> base.domain().outerStepTo(visit.domain()))
                        .toList());
        double[] moved = base.optimum().clone();
        for (int i : base.domain().interior(base.optimum(), 0)) {
            for (int k = 0; k < weights.length; k++) {
                moved[i] += weights[k] * (others.get(k).optimum()[i] - base.optimum()[i]);
            }
        }
        return domain.follow(Vectors.isFinite(moved) ? moved : base.optimum(), base.domain());
    }

    /** Ridge regression by coordinate descent; the problem is tiny, and need not be solved exactly. */
    private static double[] weights(double[] target, List<double[]> steps) {
        double[] weights = new double[steps.size()];
        double[] rest = target.clone();
        double ridge = RIDGE * Vectors.dot(target, target);
        for (int sweep = 0; sweep < (steps.size() == 1 ? 1 : SWEEPS); sweep++) {
            for (int k = 0; k < weights.length; k++) {
                double[] step = steps.get(k);
                double change = (Vectors.dot(step, rest) - ridge * weights[k]) / (Vectors.dot(step, step) + ridge);
                weights[k] += change;
                Vectors.add(rest, -change, step);
            }
        }
        return weights;
    }
}
