package io.github.bfojava.engine.numeric;

import java.util.Arrays;

/** Arithmetic on matrices that are arrays of rows. Only {@link #add} and {@link #addOuter} change an argument. */
public final class Matrices {
    private Matrices() {}

    public static double[][] zero(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    public static double[][] diagonal(double[] entries) {
        double[][] matrix = zero(entries.length, entries.length);
        for (int i = 0; i < entries.length; i++) {
            matrix[i][i] = entries[i];
        }
        return matrix;
    }

    public static double[][] identity(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return diagonal(ones);
    }

    public static double[][] times(double factor, double[][] a) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = Vectors.times(factor, a[i]);
        }
        return product;
    }

    /** Av. */
    public static double[] times(double[][] a, double[] v) {
        double[] product = new double[a.length];
        int i = 0;
        // Four sums at once keep the processor busy, where one would wait for each addition.
        for (; i + 3 < a.length; i += 4) {
            double[] first = a[i];
            double[] second = a[i + 1];
            double[] third = a[i + 2];
            double[] fourth = a[i + 3];
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double sum4 = 0;
            for (int k = 0; k < v.length; k++) {
                sum1 += first[k] * v[k];
                sum2 += second[k] * v[k];
                sum3 += third[k] * v[k];
                sum4 += fourth[k] * v[k];
            }
            product[i] = sum1;
            product[i + 1] = sum2;
            product[i + 2] = sum3;
            product[i + 3] = sum4;
        }
        for (; i < a.length; i++) {
            product[i] = Vectors.dot(a[i], v);
        }
        return product;
    }

    /** ABᵀ, whose entries are the products of A's rows with B's. */
    public static double[][] timesTransposed(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = times(b, a[i]);
        }
        return product;
    }

    /** BHBᵀ for a symmetric H. */
    public static double[][] congruence(double[][] b, double[][] h) {
        return timesTransposed(timesTransposed(b, h), b);
    }

    /** The sum of the rows, each with its weight; the rows have the given length. */
    public static double[] combine(double[] weights, double[][] rows, int length) {
        double[] sum = new double[length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.add(sum, weights[i], rows[i]);
        }
        return sum;
    }

    public static double[][] transposed(double[][] a, int columns) {
        double[][] transposed = zero(columns, a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < columns; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    /** Adds factor · B to A, in place. */
    public static void add(double[][] a, double factor, double[][] b) {
        for (int i = 0; i < a.length; i++) {
            Vectors.add(a[i], factor, b[i]);
        }
    }

    /** Adds factor · uvᵀ to A, in place. */
    public static void addOuter(double[][] a, double factor, double[] u, double[] v) {
        for (int i = 0; i < a.length; i++) {
            Vectors.add(a[i], factor * u[i], v);
        }
    }

    /** The Frobenius norm. */
    public static double norm(double[][] a) {
        double sum = 0;
        for (double[] row : a) {
            sum += Vectors.dot(row, row);
        }
        return Math.sqrt(sum);
    }
}
