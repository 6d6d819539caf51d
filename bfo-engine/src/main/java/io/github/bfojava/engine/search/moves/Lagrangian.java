package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.PooledScales;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The augmented Lagrangian f + Σ ρ_j max(0, c_j + s_j)² / 2 of Powell, Hestenes and Rockafellar, whose multipliers are
 * ρ_j s_j. Unlike a barrier it is smooth across the constraints, so the search can slide along them.
 */
final class Lagrangian implements Incumbent.Measure {
    private static final int PROBES = 8;

    /** The length of the probes, in units of the variables' scales. */
    private static final double PROBE = 0.1;

    /** A penalty is raised by a factor if its error is above a share of the last distance. */
    private static final double RAISE = 3;

    private static final double SLOW = 0.4;
    /** An update has stalled unless it brings the distance below this share of the least so far. */
    private static final double PROGRESS = 0.7;

    private static final int MOST_STALLS = 12;

    /** How much each constraint changes over a unit step. */
    private final double[] slopes;

    private final double[] penalties;
    private final double[] shifts;
    private double[] margins;
    private double lastDistance = Double.POSITIVE_INFINITY;
    private double leastDistance = Double.POSITIVE_INFINITY;
    private int stalls;

    /** Weighs the constraints against the objective by their changes over a few random steps. */
    Lagrangian(Task task, Sample start) {
        double[] scales = PooledScales.of(task.space());
        List<Sample> probes = task.gate()
                .evaluateAll(Stream.generate(() -> probe(task, start, scales))
                        .limit(start.constraints().length == 0 ? 0 : PROBES)
                        .toList());
        double slope = slope(probes, start, Sample::value);
        slopes = new double[start.constraints().length];
        Arrays.setAll(slopes, j -> slope(probes, start, sample -> sample.constraints()[j]));
        penalties = Arrays.stream(slopes).map(own -> slope / own / own).toArray();
        shifts = new double[slopes.length];
        margins = new double[slopes.length];
    }

    @Override
    public double of(Sample sample) {
        double merit = sample.value();
        for (double penalty : penalties(sample)) {
            merit += penalty;
        }
        return Double.isNaN(merit) ? Double.POSITIVE_INFINITY : merit;
    }

    @Override
    public double[] penalties(Sample sample) {
        double[] excesses = Vectors.plus(sample.constraints(), 1, shifts);
        Arrays.setAll(excesses, j -> excesses[j] > 0 ? penalties[j] * excesses[j] * excesses[j] / 2 : 0);
        return excesses;
    }

    /** Makes the updates aim inside each constraint by so much, as noise requires. */
    void keepOff(double[] margins) {
        this.margins = margins;
    }

    /** About how much an update at this point would change the least merit. */
    double unrest(Sample sample) {
        return IntStream.range(0, shifts.length)
                .mapToDouble(j -> penalties[j] * error(sample, j) * error(sample, j) / 2)
                .sum();
    }

    /** How far, in scaled units, the point is from meeting the constraints, and those with a multiplier exactly. */
    double distance(Sample sample) {
        return IntStream.range(0, shifts.length)
                .mapToDouble(j -> Math.abs(error(sample, j)) / slopes[j])
                .max()
                .orElse(0);
    }

    /** Whether the updates have stopped bringing the points nearer, as with integers or without any feasible point. */
    boolean hasStalled() {
        return stalls >= MOST_STALLS;
    }

    /** Updates the multipliers at a rough minimizer, and raises the penalties that have been too weak. */
    void update(Sample sample) {
        double distance = distance(sample);
        double violation = IntStream.range(0, shifts.length)
                .mapToDouble(j -> sample.constraints()[j] / slopes[j])
                .reduce(0, Math::max);
        for (int j = 0; j < shifts.length; j++) {
            double error = error(sample, j);
            shifts[j] += error;
            if (error / slopes[j] > SLOW * lastDistance) {
                penalties[j] *= RAISE;
                shifts[j] /= RAISE;
            }
            // The minimizers come from outside, and only feasible points count. This pushes the next one inside.
            shifts[j] += shifts[j] > 0 ? Math.min(violation * slopes[j], shifts[j]) : 0;
        }
        stalls = distance < PROGRESS * leastDistance ? 0 : stalls + 1;
        leastDistance = stalls == 0 ? distance : leastDistance;
        lastDistance = distance;
    }

    private double error(Sample sample, int j) {
        return Math.max(sample.constraints()[j] + margins[j], -shifts[j]);
    }

    private static double[] probe(Task task, Sample start, double[] scales) {
        double[] x = start.x().clone();
        for (int i : task.space().numeric()) {
            x[i] += Math.max(PROBE * scales[i], task.space().spacing(i, x[i]) / 2)
                    * task.rng().normal();
        }
        return x;
    }

    /** The mean change per unit step. If none was seen, the output's own size stands in, so that its unit cancels. */
    private static double slope(List<Sample> probes, Sample start, ToDoubleFunction<Sample> output) {
        double size = Math.abs(output.applyAsDouble(start));
        return probes.stream()
                .filter(Sample::succeeded)
                .mapToDouble(probe -> Math.abs(output.applyAsDouble(probe) - output.applyAsDouble(start)) / PROBE)
                .filter(change -> change > 0 && Double.isFinite(change))
                .average()
                .orElse(size > 0 && Double.isFinite(size) ? size : 1);
    }
}
