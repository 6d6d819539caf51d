package io.github.bfojava.engine.numeric;

import java.util.Arrays;

/** Arithmetic on plain arrays. Only {@link #add} changes an argument. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The norm of a with each entry in a unit of its own. */
    public static double scaledNorm(double[] a, double[] units) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] / units[i] * (a[i] / units[i]);
        }
        return Math.sqrt(sum);
    }

    public static double distance(double[] a, double[] b) {
        return Math.sqrt(squaredDistance(a, b));
    }

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    public static double maxNorm(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Adds factor · b to a, in place. */
    public static void add(double[] a, double factor, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += factor * b[i];
        }
    }

    /** a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        add(product, factor, a);
        return product;
    }

    /** A copy of a with one entry changed. */
    public static double[] with(double[] a, int index, double value) {
        double[] changed = a.clone();
        changed[index] = value;
        return changed;
    }

    /** The entries of a at the given indices. */
    public static double[] select(double[] a, int[] indices) {
        double[] selected = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            selected[k] = a[indices[k]];
        }
        return selected;
    }

    /** A vector of the given length with the entries of a at the given indices, and 0 elsewhere. */
    public static double[] scatter(double[] a, int[] indices, int length) {
        double[] scattered = new double[length];
        for (int k = 0; k < indices.length; k++) {
            scattered[indices[k]] = a[k];
        }
        return scattered;
    }

    /** The products of the entries. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** The lower of the middle entries; 0 if there are none. */
    public static double median(double[] a) {
        double[] sorted = a.clone();
        Arrays.sort(sorted);
        return a.length == 0 ? 0 : sorted[(a.length - 1) / 2];
    }

    public static boolean isFinite(double[] a) {
        for (double entry : a) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }
}
