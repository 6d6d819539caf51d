package io.github.bfojava.problems.port.kit;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sqrt;

import java.util.function.IntToDoubleFunction;

/** The notation of the formulas. Sums run in index order without compensation, so they are the same on any JVM. */
public final class Maths {
    private Maths() {}

    /** The second power. */
    public static double square(double value) {
        return value * value;
    }

    /** The third power. */
    public static double cube(double value) {
        return value * value * value;
    }

    /** The fourth power. */
    public static double fourth(double value) {
        return square(value * value);
    }

    /** The terms for the indices from 0 to {@code count - 1}. */
    public static double[] tabulate(int count, IntToDoubleFunction term) {
        double[] terms = new double[count];
        for (int i = 0; i < count; i++) {
            terms[i] = term.applyAsDouble(i);
        }
        return terms;
    }

    /** The sum of the terms for the indices from 0 to {@code count - 1}. */
    public static double sum(int count, IntToDoubleFunction term) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += term.applyAsDouble(i);
        }
        return total;
    }

    /** The sum of the values. */
    public static double sum(double[] values) {
        double total = 0;
        for (double value : values) {
            total += value;
        }
        return total;
    }

    /** The largest of the terms for the indices from 0 to {@code count - 1}. */
    public static double largest(int count, IntToDoubleFunction term) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            largest = max(largest, term.applyAsDouble(i));
        }
        return largest;
    }

    /** The smallest of the terms for the indices from 0 to {@code count - 1}. */
    public static double smallest(int count, IntToDoubleFunction term) {
        return -largest(count, i -> -term.applyAsDouble(i));
    }

    /** The product of the values. */
    public static double product(double[] values) {
        double total = 1;
        for (double value : values) {
            total *= value;
        }
        return total;
    }

    /** The inner product over the length of the first vector. */
    public static double dot(double[] first, double[] second) {
        double total = 0;
        for (int i = 0; i < first.length; i++) {
            total += first[i] * second[i];
        }
        return total;
    }

    /** The square of the Euclidean norm. */
    public static double sumOfSquares(double... values) {
        return dot(values, values);
    }

    /** The Euclidean norm. */
    public static double norm(double... values) {
        return sqrt(dot(values, values));
    }

    /** The 1-norm. */
    public static double sumOfMagnitudes(double... values) {
        double total = 0;
        for (double value : values) {
            total += abs(value);
        }
        return total;
    }

    /** The maximum norm. */
    public static double largestMagnitude(double... values) {
        double largest = 0;
        for (double value : values) {
            largest = max(largest, abs(value));
        }
        return largest;
    }

    /** The polynomial with the given coefficients, the constant one first, at t. */
    public static double polynomial(double t, double... coefficients) {
        double value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value * t + coefficients[i];
        }
        return value;
    }
}
