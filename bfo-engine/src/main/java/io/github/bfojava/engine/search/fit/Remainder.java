package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;

/** The cubic and quartic terms of a fit, Σ λᵢ(a pᵢ³ + b pᵢ⁴) with pᵢ = zᵀzᵢ. They let a step follow a curved valley. */
public final class Remainder {
    public static final Remainder NONE = new Remainder(new double[0][], new double[0], 0, 0);

    private final double[][] points;
    private final double[] lambda;
    private final double cubic;
    private final double quartic;

    public Remainder(double[][] points, double[] lambda, double cubic, double quartic) {
        this.points = points;
        this.lambda = lambda;
        this.cubic = cubic;
        this.quartic = quartic;
    }

    public boolean isEmpty() {
        return points.length == 0;
    }

    public double valueAt(double[] z) {
        double[] p = Matrices.times(points, z);
        double sum = 0;
        for (int i = 0; i < p.length; i++) {
            sum += lambda[i] * p[i] * p[i] * p[i] * (cubic + quartic * p[i]);
        }
        return sum;
    }

    /** Adds the first and second derivatives at z to the given ones. */
    public void addDerivatives(double[] z, double[] gradient, double[][] hessian) {
        double[] p = Matrices.times(points, z);
        for (int i = 0; i < p.length; i++) {
            if (p[i] != 0) {
                Vectors.add(gradient, lambda[i] * p[i] * p[i] * (3 * cubic + 4 * quartic * p[i]), points[i]);
                Matrices.addOuter(hessian, lambda[i] * p[i] * (6 * cubic + 12 * quartic * p[i]), points[i], points[i]);
            }
        }
    }
}
