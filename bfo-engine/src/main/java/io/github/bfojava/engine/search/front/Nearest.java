package io.github.bfojava.engine.search.front;

import com.google.common.math.Quantiles;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the nearest of many items without sorting them all. */
final class Nearest {

    private Nearest() {}

    /** Up to so many items, the nearest first. */
    static <T> List<T> of(List<T> items, int count, ToDoubleFunction<T> distance) {
        return indices(items, count, distance).mapToObj(items::get).toList();
    }

    /** The positions of those items. */
    static <T> IntStream indices(List<T> items, int count, ToDoubleFunction<T> distance) {
        double[] distances = new double[items.size()];
        for (int i = 0; i < distances.length; i++) {
            // A distance that has overflowed may be NaN.
            double own = distance.applyAsDouble(items.get(i));
            distances[i] = own < Double.MAX_VALUE ? own : Double.MAX_VALUE;
        }
        double farthest = distances.length <= count
                ? Double.MAX_VALUE
                : Quantiles.scale(distances.length - 1).index(count - 1).compute(distances);
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= farthest)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(count)
                .mapToInt(Integer::intValue);
    }

    /** The squared distance, with each coordinate in a unit of its own. */
    static double squared(double[] a, double[] b, double[] units) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            double difference = (a[k] - b[k]) / units[k];
            sum += difference * difference;
        }
        return sum;
    }
}
