package io.github.bfojava.engine.search.global;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points from which a batch is chosen. Each one that is taken counts as running: its value is not known yet, but it
 * will lower the variance at the others, so that the next is taken elsewhere.
 */
final class Field {
    private final Posterior values;
    private final List<Forecast.Prospect> prospects;
    private final double[] variances;
    private final double[] noises;
    private final List<double[]> lessons = new ArrayList<>();

    /** The covariances that are kept up to date besides the variances. */
    private final List<double[]> followed = new ArrayList<>();

    Field(Posterior values, List<Forecast.Prospect> prospects, boolean noisy) {
        this.values = values;
        this.prospects = prospects;
        variances =
                prospects.stream().mapToDouble(each -> each.height().variance()).toArray();
        double least = prospects.getFirst().height().mean();
        noises = prospects.stream()
                .mapToDouble(each -> values.ripple()
                        + (noisy ? values.noiseAt(Math.max(least, each.height().mean())) : 0))
                .toArray();
    }

    int size() {
        return variances.length;
    }

    Forecast.Prospect get(int c) {
        return prospects.get(c);
    }

    /** The variance of a point's height, once the running ones are known. */
    double variance(int c) {
        return variances[c];
    }

    /** The same for a value that is drawn there. */
    double drawVariance(int c) {
        return variances[c] + noises[c];
    }

    /** The covariance of each point with one of them, before any was taken. */
    double[] covariances(int with) {
        return prospects.stream()
                .mapToDouble(each -> values.covariance(each.height(), get(with).height()))
                .toArray();
    }

    /** Keeps the covariances of the points with some quantity up to date. */
    void follow(double[] covariances) {
        followed.add(covariances);
    }

    /** The point that is worth most, which counts as running from now on. */
    Forecast.Prospect take(IntToDoubleFunction worth) {
        double[] worths = IntStream.range(0, size()).mapToDouble(worth).toArray();
        int chosen = Math.max(0, Doubles.indexOf(worths, Doubles.max(worths)));
        double[] column = covariances(chosen);
        lessons.forEach(earlier -> Vectors.add(column, -earlier[chosen], earlier));
        double deviation = Math.sqrt(drawVariance(chosen));
        double[] lesson = Vectors.times(1 / deviation, column);
        lessons.add(lesson);
        followed.forEach(covariances -> Vectors.add(covariances, -covariances[chosen] / deviation, lesson));
        Arrays.setAll(variances, c -> Math.max(0, variances[c] - lesson[c] * lesson[c]));
        return get(chosen);
    }
}
