package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;

/** The function c + gᵀz + ½zᵀHz. Its arrays are never changed. */
public final class Quadratic {
    private final double constant;
    private final double[] gradient;
    private final double[][] hessian;

    public Quadratic(double constant, double[] gradient, double[][] hessian) {
        this.constant = constant;
        this.gradient = gradient;
        this.hessian = hessian;
    }

    /** The quadratic with the given gradient at z, and the value 0 at the origin. */
    public static Quadratic through(double[] z, double[] gradient, double[][] hessian) {
        return new Quadratic(0, Vectors.minus(gradient, Matrices.times(hessian, z)), hessian);
    }

    public int dimension() {
        return gradient.length;
    }

    public double constant() {
        return constant;
    }

    public double[] gradient() {
        return gradient;
    }

    public double[][] hessian() {
        return hessian;
    }

    public double valueAt(double[] z) {
        return constant + changeAt(z);
    }

    /** The value less the constant, without the rounding error of that difference. */
    public double changeAt(double[] z) {
        return Vectors.dot(gradient, z) + Vectors.dot(Matrices.times(hessian, z), z) / 2;
    }

    public double[] gradientAt(double[] z) {
        return Vectors.plus(gradient, 1, Matrices.times(hessian, z));
    }

    public Quadratic plus(double shift) {
        return new Quadratic(constant + shift, gradient, hessian);
    }

    public Quadratic times(double factor) {
        return new Quadratic(factor * constant, Vectors.times(factor, gradient), Matrices.times(factor, hessian));
    }

    /** This function in the coordinates of a flat. */
    public Quadratic on(Flat flat) {
        return flat.isWhole()
                ? this
                : new Quadratic(
                        valueAt(flat.origin()),
                        flat.components(gradientAt(flat.origin())),
                        Matrices.congruence(flat.basis(), hessian));
    }

    public boolean isFinite() {
        return Double.isFinite(constant + Vectors.norm(gradient) + Matrices.norm(hessian));
    }
}
