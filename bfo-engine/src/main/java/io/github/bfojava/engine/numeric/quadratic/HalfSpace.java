package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.List;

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

    /** The point nearest to z in all of some half-spaces. If they have none in common, it lies far away or outside. */
    public static double[] nearest(double[] z, List<HalfSpace> all) {
        List<HalfSpace> walls = all.stream()
                .filter(wall -> wall.offset < Double.POSITIVE_INFINITY)
                .toList();
        double[][] normals = walls.stream().map(HalfSpace::normal).toArray(double[][]::new);
        double[] excesses = walls.stream().mapToDouble(wall -> -wall.slack(z)).toArray();
        double[] pulls =
                NonNegative.solve(Matrices.timesTransposed(normals, normals), excesses, new double[excesses.length]);
        return Vectors.minus(z, Matrices.combine(pulls, normals, z.length));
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
