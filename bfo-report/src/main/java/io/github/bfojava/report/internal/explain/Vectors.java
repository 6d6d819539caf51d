package io.github.bfojava.report.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on arrays. */
final class Vectors {
    private Vectors() {}

    static double[] of(int size, IntToDoubleFunction entry) {
        double[] vector = new double[size];
        Arrays.setAll(vector, entry);
        return vector;
    }

    static double[] with(double[] vector, int index, double entry) {
        double[] changed = vector.clone();
        changed[index] = entry;
        return changed;
    }

    static double[] axis(int size, int index) {
        return with(new double[size], index, 1);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds a multiple of the second to the first. */
    static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    static double variance(double[] values) {
        double mean = mean(values);
        return mean(of(values.length, k -> (values[k] - mean) * (values[k] - mean)));
    }

    static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int k = 1; k < values.length; k++) {
            largest = values[k] > values[largest] ? k : largest;
        }
        return largest;
    }

    /** At most so many items, evenly spaced from the first. */
    static <T> List<T> evenly(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(k -> items.get((int) ((long) k * items.size() / count)))
                .toList();
    }
}
