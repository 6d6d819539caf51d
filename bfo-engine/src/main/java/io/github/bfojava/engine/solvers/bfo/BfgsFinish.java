package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.InverseHessian;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Box;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Quasi-Newton steps from the gradients of successive complete polls (section 2.4). */
final class BfgsFinish {
    private static final int MEMORY = 30;

    private final InverseHessian inverseHessian = new InverseHessian(MEMORY);
    private double @Nullable [] lastPoint;
    private double[] lastGradient = {};

    /** The step from x, once two polls have shown positive curvature. It leaves alone what a bound holds back. */
    Optional<double[]> step(double[] x, double[] gradient, Box box) {
        if (lastPoint != null) {
            double[] change = Vectors.minus(gradient, lastGradient);
            inverseHessian.update(Vectors.minus(x, lastPoint), free(change, x, gradient, box));
        }
        lastPoint = x;
        lastGradient = gradient;
        return inverseHessian.isEmpty()
                ? Optional.empty()
                : Optional.of(free(inverseHessian.step(free(gradient, x, gradient, box)), x, gradient, box));
    }

    private static double[] free(double[] vector, double[] x, double[] gradient, Box box) {
        double[] free = vector.clone();
        for (int i = 0; i < x.length; i++) {
            if (x[i] == (gradient[i] > 0 ? box.lower(i) : box.upper(i))) {
                free[i] = 0;
            }
        }
        return free;
    }
}
