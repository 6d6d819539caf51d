package io.github.bfojava.engine.search.noise;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Draws;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The level and the noise of a noisy problem where a search stands, as repeated draws have measured them. */
public final class Noise {
    /** The weight of the earlier measurements. It halves when the level has moved by so many deviations. */
    private static final double MEMORY = 0.7;

    private static final double FAR_LEVEL = 10;

    /** The answer should meet a noisy constraint by so many standard errors of its final mean. */
    private static final double SAFETY = 2;

    // The least that give a variance, and one more while there is no earlier one.
    private static final int DRAWS = 2;
    private static final int FIRST_DRAWS = 3;

    private static final int POOLED = 20;

    private final Task task;
    private double variance;
    private final double[] constraintVariances;
    private Sample mean;
    private int measurements;

    public Noise(Task task, Sample start) {
        this.task = task;
        mean = start;
        constraintVariances = new double[start.constraints().length];
    }

    /** The latest point with the means of its draws. */
    public Sample mean() {
        return mean;
    }

    /** The standard deviation of one value. */
    public double deviation() {
        return Math.sqrt(variance);
    }

    double[] constraintDeviations() {
        return Arrays.stream(constraintVariances).map(Math::sqrt).toArray();
    }

    /** How far inside each constraint a search should aim. */
    public double[] margins() {
        return margins(Math.min(1, SAFETY / Math.sqrt(task.finalDraws())));
    }

    /** So many deviations of each constraint, but no more than leaves room within an equality's tolerance. */
    public double[] margins(double deviations) {
        double[] margins = Vectors.times(deviations, constraintDeviations());
        Arrays.setAll(margins, j -> Math.min(margins[j], task.gate().units().width(j) / 4));
        return margins;
    }

    /** Draws a point a few times, and gives the middle draw. */
    public Sample measure(Sample at) {
        Draws draws = task.gate()
                .draw(List.of(at), Math.max(measurements > 0 ? DRAWS : FIRST_DRAWS, task.batchSize()))
                .getFirst();
        if (draws.samples().size() < 2) {
            return at;
        }
        double moved = Math.abs(mean.value() - draws.mean().value());
        // Noise often falls with the value, so old measurements count less the more the level has moved.
        double kept = variance > 0 ? MEMORY / (1 + moved / (FAR_LEVEL * deviation())) : 0;
        variance = kept * variance + (1 - kept) * draws.variance(Sample::value);
        double[] fresh = draws.constraintVariances();
        // A margin must be steady, so these are pooled over many measurements.
        measurements++;
        Arrays.setAll(
                constraintVariances,
                j -> constraintVariances[j] + (fresh[j] - constraintVariances[j]) / Math.min(measurements, POOLED));
        mean = draws.mean();
        return draws.samples().stream()
                .sorted(Comparator.comparingDouble(Sample::value))
                .toList()
                .get(draws.samples().size() / 2);
    }
}
