package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.InverseHessian;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The latest steps with their changes of the gradient, from which limited-memory BFGS makes the next step. */
public final class Secants {
    /** The most numbers in all the steps that are kept. */
    private static final int MEMORY = 1_000_000;

    /** The number of secants that tell how the function is shaped here. */
    private static final int LATEST = 10;
    /** The length of a step without any secant, in units. */
    private static final double FIRST_STEP = 0.1;

    // The secants that are kept.
    private static final int FEWEST = 5;
    private static final int PER_COORDINATE = 4;

    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    public void clear() {
        steps.clear();
        changes.clear();
    }

    public void add(double[] step, double[] change) {
        if (Vectors.dot(step, change) > 0) {
            steps.add(step);
            changes.add(change);
        }
        if (steps.size() > Math.max(FEWEST, Math.min(PER_COORDINATE * step.length, MEMORY / step.length))) {
            steps.remove(0);
            changes.remove(0);
        }
    }

    /** Units that make the second derivatives along the axes equal, where those are positive. */
    public static double[] balanced(double[] scales, double[] curvatures) {
        double[] ratios = new double[scales.length];
        Arrays.setAll(ratios, k -> 1 / (Math.sqrt(curvatures[k]) * scales[k]));
        double[] known = Arrays.stream(ratios).filter(Double::isFinite).sorted().toArray();
        double[] units = new double[scales.length];
        Arrays.setAll(units, k -> scales[k] * (Double.isFinite(ratios[k]) ? ratios[k] / known[known.length / 2] : 1));
        return units;
    }

    /** How well units suit the function: the sum of log cos(step, change), which is 0 if they make it round. */
    public double roundness(double[] units) {
        double sum = 0;
        for (int k = Math.max(0, steps.size() - LATEST); k < steps.size(); k++) {
            double[] step = divided(steps.get(k), units);
            double[] change = Vectors.product(changes.get(k), units);
            sum += StrictMath.log(Vectors.dot(step, change) / (Vectors.norm(step) * Vectors.norm(change)));
        }
        return sum;
    }

    /** The quasi-Newton step, where a unit of 0 holds its coordinate. */
    public double[] step(double[] gradient, double[] units) {
        InverseHessian inverseHessian = new InverseHessian(Integer.MAX_VALUE);
        for (int k = 0; k < steps.size(); k++) {
            inverseHessian.update(divided(steps.get(k), units), Vectors.product(changes.get(k), units));
        }
        double[] scaled = Vectors.product(gradient, units);
        // BFGS soon shortens steps that are too long, but takes many iterations to lengthen those that are too short.
        double initial =
                inverseHessian.isEmpty() ? FIRST_STEP / Vectors.maxNorm(scaled) : inverseHessian.flattest(LATEST);
        return Vectors.product(inverseHessian.step(scaled, initial), units);
    }

    private static double[] divided(double[] vector, double[] units) {
        double[] quotient = new double[vector.length];
        Arrays.setAll(quotient, k -> units[k] == 0 ? 0 : vector[k] / units[k]);
        return quotient;
    }
}
