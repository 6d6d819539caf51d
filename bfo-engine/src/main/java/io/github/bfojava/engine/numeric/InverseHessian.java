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
        if (isEmpty()) {
            return step(gradient, 1);
        }
        double[] change = changes.get(steps.size() - 1);
        return step(gradient, Vectors.dot(steps.getLast(), change) / Vectors.dot(change, change));
    }

    /** The inverse of the least curvature along the given number of the latest steps; 0 without any. */
    public double flattest(int latest) {
        double flattest = 0;
        for (int k = Math.max(0, steps.size() - latest); k < steps.size(); k++) {
            flattest = Math.max(
                    flattest, Vectors.dot(steps.get(k), steps.get(k)) / Vectors.dot(steps.get(k), changes.get(k)));
        }
        return flattest;
    }

    /** The step -Hg, where H is the given multiple of the identity before the updates. */
    public double[] step(double[] gradient, double initial) {
        double[] step = Vectors.times(-1, gradient);
        int count = steps.size();
        double[] weights = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            weights[k] = Vectors.dot(steps.get(k), step) / Vectors.dot(steps.get(k), changes.get(k));
            Vectors.add(step, -weights[k], changes.get(k));
        }
        step = Vectors.times(initial, step);
        for (int k = 0; k < count; k++) {
            double back = Vectors.dot(changes.get(k), step) / Vectors.dot(steps.get(k), changes.get(k));
            Vectors.add(step, weights[k] - back, steps.get(k));
        }
        return step;
    }
}
