package io.github.bfojava.engine.mads;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mesh and the frame (Definition 2.1 and equations 3 to 5). At level ℓ the poll size is 2^-ℓ and the mesh size is
 * 4^-ℓ, in units of each coordinate's first step. Below level 0 the frame grows and the mesh stays, as in OrthoMADS.
 */
final class Mesh {
    private static final int COARSEST = -60;
    private static final int FINEST = 200;

    private final Space space;
    private final double[] units;
    private int level;

    Mesh(Space space, double delta) {
        this.space = space;
        units = Vectors.times(delta, new Scales(space).steps(space.where(i -> true)));
    }

    void coarsen() {
        boolean hasRoom = Arrays.stream(space.where(i -> !space.isCategorical(i)))
                .anyMatch(i -> 2 * pollSize(i) <= space.box().width(i));
        if (level > 0 || (hasRoom && level > COARSEST)) {
            level--;
        }
    }

    void refine() {
        level++;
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
