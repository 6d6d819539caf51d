package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;

/** An affine subspace, with orthonormal coordinates that start at its point nearest to 0. */
public final class Flat {
    /** A direction is parallel to a plane if its part along the normal is below this share. */
    static final double PARALLEL = 1e-10;

    private final double[] origin;
    private final double[][] basis;

    private Flat(double[] origin, double[][] basis) {
        this.origin = origin;
        this.basis = basis;
    }

    public static Flat whole(int dimension) {
        return new Flat(new double[dimension], Matrices.identity(dimension));
    }

    public int dimension() {
        return basis.length;
    }

    public double[] origin() {
        return origin;
    }

    /** The part of this flat where aᵀz = b; the flat itself if it is parallel to that plane. */
    public Flat cut(double[] a, double b) {
        double[] v = components(a);
        double length = Vectors.norm(v);
        if (!(length > PARALLEL * Vectors.norm(a))) {
            return this;
        }
        double[] moved = point(Vectors.times((b - Vectors.dot(a, origin)) / (length * length), v));
        // A Householder reflection turns the last basis vector into the plane's normal, and the others into the plane.
        int last = v.length - 1;
        v[last] += v[last] < 0 ? -length : length;
        double[] mirror = Vectors.times(2 / Vectors.dot(v, v), Matrices.combine(v, basis, origin.length));
        double[][] rest = new double[last][];
        for (int k = 0; k < last; k++) {
            rest[k] = Vectors.plus(basis[k], -v[k], mirror);
        }
        return new Flat(moved, rest);
    }

    /** The point with the given coordinates. */
    public double[] point(double[] coordinates) {
        return Vectors.plus(origin, 1, Matrices.combine(coordinates, basis, origin.length));
    }

    /** The coordinates of a vector's projection. */
    public double[] components(double[] vector) {
        return Matrices.times(basis, vector);
    }

    /** The radius of this flat's intersection with a ball around 0. */
    public double radiusWithin(double radius) {
        return Math.sqrt(Math.max(0, radius * radius - Vectors.dot(origin, origin)));
    }

    double[][] basis() {
        return basis;
    }

    boolean isWhole() {
        return basis.length == origin.length;
    }
}
