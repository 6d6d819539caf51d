package io.github.bfojava.engine.numeric;

import java.util.ArrayList;
import java.util.List;

/** The BFGS approximation of an inverse Hessian, kept as its latest pairs (Nocedal's two-loop recursion). */
public final class InverseHessian {
    private final int memory;
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();

    public InverseHessian(int memory) {
        this.memory = memory;
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Enforces the secant condition for a step and its change of the gradient, if their curvature is positive. */
    public void update(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (curvature > 1e-12 * Vectors.norm(step) * Vectors.norm(change) && Double.isFinite(curvature)) {
            if (steps.size() == memory) {
                steps.remove(0);
                changes.remove(0);
            }
            steps.add(step);
            changes.add(change);
        }
    }

    /** The quasi-Newton step -Hg; without any pair, -g. */
    public double[] step(double[] gradient) {
        double[] step = Vectors.times(-1, gradient);
        int count = steps.size();
        double[] weights = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            weights[k] = Vectors.dot(steps.get(k), step) / Vectors.dot(steps.get(k), changes.get(k));
            Vectors.add(step, -weights[k], changes.get(k));
        }
        if (count > 0) {
            double[] change = changes.get(count - 1);
            step = Vectors.times(Vectors.dot(steps.get(count - 1), change) / Vectors.dot(change, change), step);
        }
        for (int k = 0; k < count; k++) {
            double back = Vectors.dot(changes.get(k), step) / Vectors.dot(steps.get(k), changes.get(k));
            Vectors.add(step, weights[k] - back, steps.get(k));
        }
        return step;
    }
}
