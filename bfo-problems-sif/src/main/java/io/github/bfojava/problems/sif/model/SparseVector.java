package io.github.bfojava.problems.sif.model;

import java.util.Arrays;

/** A growing list of pairs of an index and a number, such as a sparse vector. An index may repeat. */
public final class SparseVector {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    private int[] indices = NO_INDICES;
    private double[] values = NO_VALUES;
    private int size;

    /** Appends a pair. */
    public void add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size + 1);
            values = Arrays.copyOf(values, indices.length);
        }
        indices[size] = index;
        values[size++] = value;
    }

    /** The number of pairs. */
    public int size() {
        return size;
    }

    /** The index of a pair. */
    public int index(int position) {
        return indices[position];
    }

    /** The number of a pair. */
    public double value(int position) {
        return values[position];
    }

    /** The product of the pairs from one position up to another with a dense vector. */
    double dot(double[] x, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += values[k] * x[indices[k]];
        }
        return sum;
    }

    /** Adds a multiple of the pairs from one position up to another to a dense vector. */
    void addTo(double[] target, double factor, int from, int to) {
        for (int k = from; k < to; k++) {
            target[indices[k]] += factor * values[k];
        }
    }
}
