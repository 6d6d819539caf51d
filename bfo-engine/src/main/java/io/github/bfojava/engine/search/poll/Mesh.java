package io.github.bfojava.engine.search.poll;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Box;

/** The continuous coordinates that a poll moves, with their bounds, step sizes and directions. */
public final class Mesh {
    /** A shorter step is rounding error: the trial is the centre, and costs nothing. */
    private static final double NEGLIGIBLE = 1e-15;

    private final int[] coordinates;
    private final Box box;
    private final double[] steps;
    private final Basis basis;

    /** The box, the steps and the basis have one entry for each of the coordinates. */
    public Mesh(int[] coordinates, Box box, double[] steps, Basis basis) {
        this.coordinates = coordinates;
        this.box = box;
        this.steps = steps;
        this.basis = basis;
    }

    public int dimension() {
        return coordinates.length;
    }

    public int coordinate(int k) {
        return coordinates[k];
    }

    public Box box() {
        return box;
    }

    public double[] direction(int k) {
        return basis.column(k);
    }

    public double[] select(double[] x) {
        return Vectors.select(x, coordinates);
    }

    /** The point one step from x along a direction, forward (1) or backward (-1). */
    public double[] trial(double[] x, int k, int sign) {
        double[] direction = basis.column(k);
        double[] trial = x.clone();
        boolean moved = false;
        for (int i = 0; i < steps.length; i++) {
            double step = sign * steps[i] * direction[i];
            double from = x[coordinates[i]];
            double end = from + step;
            if (!box.surrounds(i, end)) {
                return advance(x, step(direction, sign));
            }
            moved = moved || Math.abs(end - from) > NEGLIGIBLE * Math.abs(step);
            trial[coordinates[i]] = end;
        }
        return moved ? trial : x;
    }

    private double[] step(double[] direction, int sign) {
        double[] step = new double[steps.length];
        for (int i = 0; i < step.length; i++) {
            step[i] = sign * steps[i] * direction[i];
        }
        return step;
    }

    /** The point x + step, with the step shortened, never bent, to stay within the bounds. */
    public double[] advance(double[] x, double[] step) {
        double[] end = box.advance(select(x), step);
        double[] trial = x.clone();
        boolean moved = false;
        for (int i = 0; i < end.length; i++) {
            moved |= Math.abs(end[i] - x[coordinates[i]]) > NEGLIGIBLE * Math.abs(step[i]);
            trial[coordinates[i]] = end[i];
        }
        return moved ? trial : x;
    }
}
