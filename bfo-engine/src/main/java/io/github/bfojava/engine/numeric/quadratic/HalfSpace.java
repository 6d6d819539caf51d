package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Vectors;

/** The points z with aᵀz ≤ b, where a has length 1 or is 0. */
public final class HalfSpace {
    private final double[] normal;
    private final double offset;

    /** The half-space aᵀz ≤ b, for an a of any length. */
    public HalfSpace(double[] a, double b) {
        double length = Vectors.norm(a);
        normal = length > 0 ? Vectors.times(1 / length, a) : a;
        offset = length > 0 ? b / length : Double.POSITIVE_INFINITY;
    }

    public double[] normal() {
        return normal;
    }

    public double offset() {
        return offset;
    }

    /** The distance from z to the boundary; negative outside. */
    public double slack(double[] z) {
        return offset - Vectors.dot(normal, z);
    }

    /** This half-space, moved as far as it takes to hold z. */
    public HalfSpace holding(double[] z) {
        return slack(z) >= 0 ? this : new HalfSpace(normal, Vectors.dot(normal, z));
    }

    /** This half-space in the coordinates of a flat. One that is parallel to the flat no longer restricts it. */
    public HalfSpace on(Flat flat) {
        double[] components = flat.components(normal);
        return new HalfSpace(
                components, Vectors.norm(components) > Flat.PARALLEL ? slack(flat.origin()) : Double.POSITIVE_INFINITY);
    }
}
