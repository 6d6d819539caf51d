package io.github.bfojava.engine.numeric;

import org.jspecify.annotations.Nullable;

/**
 * The factorization LLᵀ of a positive definite matrix. It takes most of the time of the model step, and is written
 * here because computing four rows at once is faster than EJML's loop (see CholeskySpeed in bfo-examples).
 */
public final class Cholesky {
    private static final int INVERSE_ITERATIONS = 6;

    private final double[][] rows;

    private Cholesky(double[][] rows) {
        this.rows = rows;
    }

    /** Overwrites the lower triangle, which is all that it reads; null if the matrix is not positive definite. */
    public static @Nullable Cholesky of(double[][] matrix) {
        int size = matrix.length;
        for (int j = 0; j < size; j++) {
            double[] pivotRow = matrix[j];
            double pivot = pivotRow[j] - dot(pivotRow, pivotRow, j);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return null;
            }
            pivotRow[j] = Math.sqrt(pivot);
            eliminate(pivotRow, j, matrix, j + 1);
        }
        return new Cholesky(matrix);
    }

    /** Replaces each vector v by L⁻¹v. */
    public void forward(double[]... vectors) {
        for (int j = 0; j < rows.length; j++) {
            eliminate(rows[j], j, vectors, 0);
        }
    }

    /** Replaces v by L⁻ᵀv. */
    public void backward(double[] v) {
        for (int j = rows.length - 1; j >= 0; j--) {
            double[] row = rows[j];
            double entry = v[j] / row[j];
            v[j] = entry;
            for (int k = 0; k < j; k++) {
                v[k] -= entry * row[k];
            }
        }
    }

    /** The solution x of LLᵀx = b. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        forward(x);
        backward(x);
        return x;
    }

    /** The lower triangle of the matrix's inverse. */
    public double[][] inverse() {
        int size = rows.length;
        double[][] inverseRows = new double[size][];
        double[][] inverse = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] row = new double[i + 1];
            row[i] = 1 / rows[i][i];
            for (int k = 0; k < i; k++) {
                addPrefix(row, -rows[i][k] * row[i], inverseRows[k], k + 1);
            }
            inverseRows[i] = row;
            inverse[i] = new double[i + 1];
            for (int k = 0; k <= i; k++) {
                addPrefix(inverse[k], row[k], row, k + 1);
            }
        }
        return inverse;
    }

    private static void addPrefix(double[] a, double factor, double[] b, int length) {
        for (int k = 0; k < length; k++) {
            a[k] += factor * b[k];
        }
    }

    /** The unit vector that the matrix shrinks most, roughly: a few steps of inverse iteration from a guess. */
    public double[] weakestDirection(double[] guess) {
        double[] direction = guess;
        for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
            direction = solve(direction);
            direction = Vectors.times(1 / Vectors.norm(direction), direction);
        }
        return direction;
    }

    /** One step of forward substitution, for entry j of the vectors from the first on. */
    private static void eliminate(double[] row, int j, double[][] vectors, int first) {
        double inverse = 1 / row[j];
        int i = first;
        for (; i + 3 < vectors.length; i += 4) {
            double[] a = vectors[i];
            double[] b = vectors[i + 1];
            double[] c = vectors[i + 2];
            double[] d = vectors[i + 3];
            double sumA = a[j];
            double sumB = b[j];
            double sumC = c[j];
            double sumD = d[j];
            for (int k = 0; k < j; k++) {
                double entry = row[k];
                sumA -= entry * a[k];
                sumB -= entry * b[k];
                sumC -= entry * c[k];
                sumD -= entry * d[k];
            }
            a[j] = sumA * inverse;
            b[j] = sumB * inverse;
            c[j] = sumC * inverse;
            d[j] = sumD * inverse;
        }
        for (; i < vectors.length; i++) {
            vectors[i][j] = (vectors[i][j] - dot(row, vectors[i], j)) * inverse;
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
