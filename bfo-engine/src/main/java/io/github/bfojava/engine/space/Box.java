package io.github.bfojava.engine.space;

import io.github.bfojava.engine.numeric.Vectors;

/** Lower and upper bounds of coordinates, which may be infinite. */
public final class Box {
    private final double[] lower;
    private final double[] upper;

    public Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    public double lower(int i) {
        return lower[i];
    }

    public double upper(int i) {
        return upper[i];
    }

    public double width(int i) {
        return upper[i] - lower[i];
    }

    public boolean contains(int i, double value) {
        return lower[i] <= value && value <= upper[i];
    }

    /** Whether a value lies strictly between the bounds, and so is finite. */
    public boolean surrounds(int i, double value) {
        return lower[i] < value && value < upper[i];
    }

    /** Whether a point lies strictly between all bounds. */
    boolean surrounds(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (!surrounds(i, x[i])) {
                return false;
            }
        }
        return true;
    }

    public double clip(int i, double value) {
        return value < lower[i] ? lower[i] : value > upper[i] ? upper[i] : value;
    }

    /** The nearest point of the box. */
    public double[] clip(double[] x) {
        double[] clipped = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            clipped[i] = clip(i, x[i]);
        }
        return clipped;
    }

    /** The box of some of the coordinates. */
    public Box select(int[] coordinates) {
        return new Box(Vectors.select(lower, coordinates), Vectors.select(upper, coordinates));
    }

    /** The point x + t · step for the largest t up to 1 that stays inside; a bound that stops it is met exactly. */
    public double[] advance(double[] x, double[] step) {
        double share = 1;
        int blocking = -1;
        for (int i = 0; i < x.length; i++) {
            double room = (step[i] > 0 ? upper[i] : lower[i]) - x[i];
            if (Math.abs(room) < share * Math.abs(step[i])) {
                share = room / step[i];
                blocking = i;
            }
        }
        double[] end = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            end[i] = clip(i, x[i] + share * step[i]);
        }
        if (blocking >= 0) {
            end[blocking] = step[blocking] > 0 ? upper[blocking] : lower[blocking];
        }
        return end;
    }
}
