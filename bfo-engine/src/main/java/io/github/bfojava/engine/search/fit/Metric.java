package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.Optional;

/** The shape T of a region c + Tu, with its inverse. Immutable. */
public final class Metric {
    /** The most that an axis may grow beyond the first scales. */
    private static final double LONGEST = 1e5;

    private final double[] scales;
    private final double[][] shape;
    private final double[][] inverse;

    public Metric(double[] scales) {
        this(
                scales,
                Matrices.diagonal(scales),
                Matrices.diagonal(Arrays.stream(scales).map(s -> 1 / s).toArray()));
    }

    private Metric(double[] scales, double[][] shape, double[][] inverse) {
        this.scales = scales;
        this.shape = shape;
        this.inverse = inverse;
    }

    public int dimension() {
        return scales.length;
    }

    /** The first scale of a coordinate. */
    public double scale(int i) {
        return scales[i];
    }

    /** The length of a step in units of the first scales. */
    public double scaledLength(double[] step) {
        return Vectors.scaledNorm(step, scales);
    }

    /** Tu. */
    public double[] step(double[] u) {
        return Matrices.times(shape, u);
    }

    /** T⁻¹s. */
    public double[] offset(double[] step) {
        return Matrices.times(inverse, step);
    }

    /** Tᵀg: a gradient with respect to u. */
    public double[] slope(double[] gradient) {
        return Matrices.combine(gradient, shape, scales.length);
    }

    /** T⁻ᵀT⁻¹s: the gradient of half a step's squared length. */
    public double[] dual(double[] step) {
        return Matrices.combine(offset(step), inverse, scales.length);
    }

    /** Row i of T: how coordinate i depends on u. The caller must not change it. */
    public double[] row(int i) {
        return shape[i];
    }

    /** Column j of T. */
    public double[] axis(int j) {
        return Arrays.stream(shape).mapToDouble(row -> row[j]).toArray();
    }

    /** How far the unit ball reaches in any coordinate, in units of the first scales. */
    public double reach() {
        double reach = 0;
        for (int i = 0; i < scales.length; i++) {
            reach = Math.max(reach, Vectors.norm(shape[i]) / scales[i]);
        }
        return reach;
    }

    /** The metric whose axes are the given orthogonal vectors in u; empty if it would be too long. */
    public Optional<Metric> withAxes(double[][] axes) {
        double[][] dual = new double[axes.length][];
        Arrays.setAll(dual, j -> Vectors.times(1 / Vectors.dot(axes[j], axes[j]), axes[j]));
        Metric changed = new Metric(
                scales,
                Matrices.timesTransposed(shape, axes),
                Matrices.timesTransposed(dual, Matrices.transposed(inverse, axes.length)));
        return changed.reach() <= LONGEST ? Optional.of(changed) : Optional.empty();
    }

    /** The metric of the unit ball's section along some coordinates; that of the first scales if rounding spoils it. */
    public Metric section(int[] coordinates) {
        int n = coordinates.length;
        double[][] columns = new double[n][];
        Arrays.setAll(columns, k -> offset(Vectors.with(new double[scales.length], coordinates[k], 1)));
        double[][] gram = Matrices.timesTransposed(columns, columns);
        Cholesky factor = Cholesky.of(Matrices.times(1.0, gram));
        if (factor == null) {
            return new Metric(Vectors.select(scales, coordinates));
        }
        // With G = LLᵀ, the shape is L⁻ᵀ, and its inverse is L⁻¹G.
        double[][] rows = Matrices.identity(n);
        factor.forward(rows);
        factor.forward(gram);
        return new Metric(Vectors.select(scales, coordinates), rows, Matrices.transposed(gram, n));
    }

    /** This metric with a factor along a unit vector in u, and the same volume. */
    public Metric stretched(double[] direction, double factor) {
        int n = scales.length;
        double volume = StrictMath.pow(factor, 1.0 / n);
        double[][] longer = Matrices.times(1 / volume, shape);
        Matrices.addOuter(longer, (factor - 1) / volume, step(direction), direction);
        double[][] shorter = Matrices.times(volume, inverse);
        Matrices.addOuter(shorter, (1 / factor - 1) * volume, direction, Matrices.combine(direction, inverse, n));
        Metric changed = new Metric(scales, longer, shorter);
        return changed.reach() <= LONGEST ? changed : this;
    }
}
