package io.github.bfojava.engine.large;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.line.Incumbent;
import io.github.bfojava.engine.line.PooledScales;
import io.github.bfojava.engine.solver.Task;
import java.util.stream.DoubleStream;

/**
 * The search for an objective that gives different values at the same point. A greedy search would stop at a lucky
 * draw, so this is the evolution strategy alone, with a larger population whenever the noise hides its progress.
 */
final class NoisySearch {
    private static final int LARGEST_GROWTH = 32;

    /** Progress is judged over this many generations. */
    private static final int GENERATIONS = 20;

    private NoisySearch() {}

    /** Whether the evolution strategy can move every variable, and has no constraint to heed. */
    static boolean suits(Task task, Sample first) {
        return task.noisy()
                && task.space().continuous().length > 1
                && task.space().categorical().length == 0
                && first.constraints().length == 0;
    }

    static void run(Task task, Sample first) {
        double[] scales = PooledScales.of(task.space());
        int[] coordinates = task.space().numeric();
        Sample centre = first;
        int growth = 1;
        do {
            Evolution evolution =
                    new Evolution(new Incumbent(task, Sample::value, centre), coordinates, scales, growth);
            double level = Double.POSITIVE_INFINITY;
            double lastLevel;
            do {
                lastLevel = level;
                level = DoubleStream.generate(evolution::generation)
                        .limit(GENERATIONS)
                        .average()
                        .orElseThrow();
                Sample atMean = task.gate().evaluate(evolution.mean());
                centre = atMean.succeeded() ? atMean : centre;
                task.convergence().favour(centre);
            } while (level < lastLevel && !evolution.isSpent(false));
            growth = Math.min(LARGEST_GROWTH, 2 * growth);
        } while (task.convergence().reached());
    }
}
