package io.github.bfojava.engine.bfo;

import io.github.bfojava.engine.numeric.InverseHessian;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Quasi-Newton steps from the gradients of successive complete polls (section 2.4). */
final class BfgsFinish {
    private final InverseHessian inverseHessian = new InverseHessian(30);
    private double @Nullable [] lastPoint;
    private double[] lastGradient = {};

    /** The step from x, once two polls have shown positive curvature. */
    Optional<double[]> step(double[] x, double[] gradient) {
        if (lastPoint != null) {
            inverseHessian.update(Vectors.minus(x, lastPoint), Vectors.minus(gradient, lastGradient));
        }
        lastPoint = x;
        lastGradient = gradient;
        return inverseHessian.isEmpty() ? Optional.empty() : Optional.of(inverseHessian.step(gradient));
    }
}
