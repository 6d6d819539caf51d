package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mesh and the frame (Definition 2.1 and equations 3 to 5). At level ℓ the poll size is 2^-ℓ and the mesh size is
 * 4^-ℓ, in each coordinate's unit, which starts as its first step. Below level 0 the frame grows and the mesh stays,
 * as in OrthoMADS.
 */
final class Mesh {
    private static final int COARSEST = -60;
    private static final int FINEST = 200;

    /** On an anisotropic mesh, a coordinate that moved by less than this share of the largest move stays fine. */
    private static final double MINOR_MOVE = 0.3;
    /** A bound on the anisotropy keeps the directions dense. */
    private static final int MOST_LAG = 30;

    private static final int FAILURES_BEFORE_ROUNDING = 4;

    private final Space space;
    private final boolean anisotropic;
    private final int[] numeric;
    private final double[] units;
    private final int[] lags;
    private int level;
    private int failuresInARow;

    Mesh(Space space, double delta, boolean anisotropic) {
        this.space = space;
        this.anisotropic = anisotropic;
        numeric = space.numeric();
        units = Vectors.times(delta, new Scales(space).steps());
        lags = new int[units.length];
    }

    /** After a successful step. The anisotropic rule is after Audet, Le Digabel and Tribes (2016). */
    void coarsen(double[] step) {
        boolean hasRoom = Arrays.stream(numeric)
                .anyMatch(i -> 2 * pollSize(i) <= space.box().width(i));
        if (level <= COARSEST || (level <= 0 && !hasRoom)) {
            return;
        }
        level--;
        failuresInARow = 0;
        double[] moves = inUnits(step);
        double largest = Vectors.maxNorm(moves);
        for (int i : numeric) {
            if (anisotropic && Math.abs(moves[i]) < MINOR_MOVE * largest && lags[i] < MOST_LAG) {
                units[i] /= 2;
                lags[i]++;
            }
        }
    }

    /** A step in the units in which the frame is a cube. A change of category has no length. */
    double[] inUnits(double[] step) {
        double[] scaled = new double[step.length];
        for (int i : numeric) {
            scaled[i] = step[i] / units[i];
        }
        return scaled;
    }

    /** After a failure. A frame that keeps failing may be too flat to see a descent, so it gets rounder again. */
    void refine() {
        level++;
        failuresInARow++;
        for (int i : numeric) {
            if (failuresInARow >= FAILURES_BEFORE_ROUNDING && lags[i] > 0) {
                units[i] *= 2;
                lags[i]--;
            }
        }
    }

    /** The largest poll size of a continuous coordinate. */
    double pollSize() {
        return Arrays.stream(space.continuous())
                .mapToDouble(this::pollSize)
                .max()
                .orElse(0);
    }

    /** Whether the frame around x is within the tolerance, and holds no discrete move but the smallest. */
    boolean isFinerThan(double tolerance, double[] x) {
        return level >= FINEST || (pollSize() <= tolerance && moving(x).length == space.continuous().length);
    }

    /** The points x ± Δd for the directions d of a new basis, or for only the first few of them. */
    List<double[]> frame(double[] x, Directions directions, int most, Rng rng) {
        int[] moving = moving(x);
        double[][] basis = directions.basis(moving.length, Math.abs(level), rng);
        List<double[]> frame = new ArrayList<>();
        for (int j = 0; j < Math.min(most, basis.length); j++) {
            double[] step = new double[x.length];
            for (int k = 0; k < moving.length; k++) {
                step[moving[k]] = meshSize(moving[k]) * basis[j][k];
            }
            frame.add(space.round(Vectors.plus(x, 1, step)));
            frame.add(space.round(Vectors.plus(x, -1, step)));
        }
        return frame;
    }

    /** The allowed point nearest to y of the mesh through x. */
    double[] snap(double[] x, double[] y) {
        double[] snapped = y.clone();
        for (int i : space.continuous()) {
            snapped[i] = x[i] + meshSize(i) * Math.rint((y[i] - x[i]) / meshSize(i));
        }
        return space.round(snapped);
    }

    /** An ordinal coordinate takes part in the directions while the frame reaches beyond its nearest values. */
    private int[] moving(double[] x) {
        return space.where(
                i -> space.isContinuous(i) || (!space.isCategorical(i) && pollSize(i) >= space.spacing(i, x[i])));
    }

    private double pollSize(int i) {
        return Math.scalb(units[i], -level);
    }

    private double meshSize(int i) {
        return Math.scalb(units[i], -2 * Math.max(0, level));
    }
}
