package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few generations of the evolution strategy LM-MA-ES (Loshchilov, Glasmachers and Beyer, 2019). It uses only the
 * order of values and moves all coordinates at once, so it still gains among kinks, steps, noise and failures.
 */
final class Evolution implements Move {
    private static final int EVALUATIONS_PER_VARIABLE = 3;

    // In units of the scales.
    private static final double FIRST_SIGMA = 0.1;

    // The paper's population, its ratios of the rates of successive directions, and our limit on a rate.
    private static final int POPULATION = 4;
    private static final int POPULATION_PER_LOG = 3;
    private static final double TRANSFORM_DECAY = 1.5;
    private static final int LEARNING_DECAY = 4;
    private static final double FASTEST = 0.5;

    private final Incumbent incumbent;
    private final int[] coordinates;
    private final double[] scales;
    private final int population;
    private final double[] weights;
    /** The paper's μ_w, the number of points that the weights select in effect. */
    private final double selected;

    private final double[] path;
    private final double[][] directions;
    private double[] mean;
    private double lastValue;
    private double sigma = FIRST_SIGMA;
    private int generations;

    /** The population is the usual one times the growth, rounded up to whole batches. */
    Evolution(Incumbent incumbent, int[] coordinates, double[] scales, int growth) {
        this.incumbent = incumbent;
        Task task = incumbent.task();
        this.coordinates = coordinates;
        this.scales = Vectors.select(scales, coordinates);
        int usual = POPULATION + (int) (POPULATION_PER_LOG * StrictMath.log(coordinates.length));
        population = task.batchSize() * ((growth * usual - 1) / task.batchSize() + 1);
        double[] raw = new double[population / 2];
        Arrays.setAll(raw, k -> StrictMath.log((raw.length + 0.5) / (k + 1)));
        weights = Vectors.times(1 / Arrays.stream(raw).sum(), raw);
        selected = 1 / Vectors.dot(weights, weights);
        path = new double[coordinates.length];
        directions = new double[usual][coordinates.length];
        mean = incumbent.x();
        lastValue = incumbent.value();
    }

    @Override
    public void run() {
        if (incumbent.value() < lastValue) {

            mean = incumbent.x();
        }
        for (int spent = 0; spent < EVALUATIONS_PER_VARIABLE * coordinates.length; spent += population) {
            generation();
        }
        lastValue = incumbent.value();
    }

    @Override
    public boolean isSpent(boolean atSmoothMinimum) {
        return atSmoothMinimum || sigma < Math.sqrt(incumbent.task().tolerance());
    }

    double[] mean() {
        return mean;
    }

    /** Runs one generation, and returns the value that a quarter of its points have beaten. */
    double generation() {
        int n = coordinates.length;
        Rng rng = incumbent.task().rng();
        double[][] draws = new double[population][n];
        List<double[]> points = new ArrayList<>();
        for (double[] draw : draws) {
            // Uniform draws of unit variance serve as well as normal ones in many dimensions, and cost far less.
            Arrays.setAll(draw, _ -> Math.sqrt(3) * rng.uniform(-1, 1));
            points.add(moved(draw));
        }
        double[] values = incumbent.tryAll(points).stream()
                .mapToDouble(incumbent::meritOf)
                .toArray();
        List<Integer> order = IntStream.range(0, population)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> values[k]))
                .toList();
        double quartile = values[order.get(population / 4)];
        if (values[order.getFirst()] == values[order.get(population - 1)]
                || values[order.getFirst()] == Double.POSITIVE_INFINITY) {
            sigma /= 2;
            mean = incumbent.x();
            return quartile;
        }
        double[] average = new double[n];
        for (int rank = 0; rank < weights.length; rank++) {
            Vectors.add(average, weights[rank], draws[order.get(rank)]);
        }
        mean = incumbent.task().space().box().clip(moved(average));
        adapt(average);
        return quartile;
    }

    private double[] moved(double[] draw) {
        double[] step = draw.clone();
        double rate = 1.0 / step.length;
        for (int j = 0; j < Math.min(generations, directions.length); j++, rate /= TRANSFORM_DECAY) {
            double along = rate * Vectors.dot(directions[j], step);
            for (int k = 0; k < step.length; k++) {
                step[k] = (1 - rate) * step[k] + along * directions[j][k];
            }
        }
        double[] x = mean.clone();
        for (int k = 0; k < step.length; k++) {
            x[coordinates[k]] += sigma * scales[k] * step[k];
        }
        return x;
    }

    /** The learning rates here and in {@link #moved} are the paper's, limited for large populations. */
    private void adapt(double[] average) {
        int n = average.length;
        double pathRate = Math.min(FASTEST, 2.0 * population / n);
        cumulate(path, pathRate, average);
        double rate = Math.min(FASTEST, (double) population / n);
        for (double[] direction : directions) {
            cumulate(direction, rate, average);
            rate /= LEARNING_DECAY;
        }
        sigma = Math.min(2, sigma * StrictMath.exp(pathRate / 2 * (Vectors.dot(path, path) / n - 1)));
        generations++;
    }

    private void cumulate(double[] trail, double rate, double[] average) {
        double weight = Math.sqrt(selected * rate * (2 - rate));
        Arrays.setAll(trail, k -> (1 - rate) * trail[k] + weight * average[k]);
    }
}
