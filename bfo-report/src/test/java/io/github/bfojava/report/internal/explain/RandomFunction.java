package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Problem;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A function on the unit box whose variables have weights of very different sizes, and whose last has no effect. Its
 * true shares come from sampling the function itself.
 */
record RandomFunction(Shape shape, double[] weights, double[] centre) {
    enum Shape {
        BOWL,
        COUPLED,
        KINKED,
        WAVY,
        STEEP
    }

    static RandomFunction of(Shape shape, int variables, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new RandomFunction(
                shape,
                Vectors.of(variables - 1, _ -> Math.pow(30, random.nextDouble())),
                Vectors.of(variables - 1, _ -> 0.1 + 0.8 * random.nextDouble()));
    }

    Problem problem() {
        return Runs.box(weights.length + 1, 0, 1).minimize(point -> value(point.toArray()));
    }

    double value(double[] x) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double d = x[i] - centre[i];
            double coupled = i == 0 ? d : d + 0.7 * (x[i - 1] - centre[i - 1]);
            sum += weights[i]
                    * switch (shape) {
                        case BOWL -> d * d;
                        case COUPLED -> coupled * coupled;
                        case KINKED -> Math.abs(d);
                        case WAVY -> d * d + 0.05 * (1 - Math.cos(12 * d));
                        case STEEP -> Math.pow(Math.expm1(2 * coupled), 2);
                    };
        }
        return sum;
    }

    /** The shares of the total effects over the box that a run has tried, by Jansen's estimator. */
    double[] shares(Run run) {
        int n = weights.length + 1;
        List<DoubleSummaryStatistics> tried = IntStream.range(0, n)
                .mapToObj(i -> run.evaluations().stream()
                        .mapToDouble(one -> one.point().get(i))
                        .summaryStatistics())
                .toList();
        Random random = new Random(0);
        IntToDoubleFunction draw = i -> tried.get(i).getMin()
                + random.nextDouble() * (tried.get(i).getMax() - tried.get(i).getMin());
        double[] effects = new double[n];
        for (int k = 0; k < 5000; k++) {
            double[] x = Vectors.of(n, draw);
            Vectors.add(
                    effects,
                    1,
                    Vectors.of(n, i -> Math.pow(value(x) - value(Vectors.with(x, i, draw.applyAsDouble(i))), 2)));
        }
        return Vectors.of(n, i -> effects[i] / Arrays.stream(effects).sum());
    }

    /** The largest error of a share; NaN if none was told. */
    double miss(Run run, Map<String, Double> found) {
        double[] truth = shares(run);
        return IntStream.range(0, truth.length)
                .filter(i -> found.containsKey("x" + i))
                .mapToDouble(i -> Math.abs(found.get("x" + i) - truth[i]))
                .max()
                .orElse(Double.NaN);
    }
}
