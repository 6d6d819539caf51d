package io.github.bfojava.engine.numeric.quadratic;

import io.github.bfojava.engine.numeric.Cholesky;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes ½αᵀGα - hᵀα over α ≥ 0, by Lawson and Hanson's active-set method. With G = AAᵀ this is the dual of finding
 * the shortest w with Aw ≥ h, which is Aᵀα.
 */
public final class NonNegative {
    /** Makes G definite, so that constraints that contradict each other give a large α and no failure. */
    private static final double SOFTNESS = 1e-13;

    private final double[][] gram;
    private final double[] h;
    private final double[] alpha;
    private final List<Integer> positive = new ArrayList<>();

    private NonNegative(double[][] gram, double[] h, double[] start) {
        this.gram = gram;
        this.h = h;
        alpha = start.clone();
        for (int i = 0; i < h.length; i++) {
            if (alpha[i] > 0) {
                positive.add(i);
            }
        }
    }

    /** The minimizer, from a start that is not negative. */
    public static double[] solve(double[][] gram, double[] h, double[] start) {
        NonNegative problem = new NonNegative(gram, h, start);
        int additions = 3 * h.length;
        while (problem.settle() && additions > 0 && problem.addMostViolated()) {
            additions--;
        }
        return problem.alpha;
    }

    private boolean addMostViolated() {
        int worst = -1;
        double largest = 0;
        for (int i = 0; i < h.length; i++) {
            if (alpha[i] == 0) {
                double violation = h[i];
                double size = Math.abs(h[i]);
                for (int j : positive) {
                    violation -= gram[i][j] * alpha[j];
                    size += Math.abs(gram[i][j] * alpha[j]);
                }
                if (violation > largest && violation > 1e-13 * size) {
                    largest = violation;
                    worst = i;
                }
            }
        }
        return worst >= 0 && positive.add(worst);
    }

    /** Minimizes over the positive entries, dropping those that reach 0. False if rounding allows no progress. */
    private boolean settle() {
        while (true) {
            double[] target = unconstrained();
            if (target == null) {
                return false;
            }
            double share = 1;
            int blocking = -1;
            for (int a = 0; a < target.length; a++) {
                double now = alpha[positive.get(a)];
                if (target[a] <= 0 && now <= share * (now - target[a])) {
                    share = now == 0 ? 0 : now / (now - target[a]);
                    blocking = a;
                }
            }
            for (int a = 0; a < target.length; a++) {
                int i = positive.get(a);
                alpha[i] = a == blocking ? 0 : Math.max(0, alpha[i] + share * (target[a] - alpha[i]));
            }
            if (blocking < 0 || share == 0) {
                return blocking < 0;
            }
            positive.removeIf(i -> alpha[i] == 0);
        }
    }

    private double @Nullable [] unconstrained() {
        double[][] matrix = new double[positive.size()][];
        double[] right = new double[matrix.length];
        for (int a = 0; a < matrix.length; a++) {
            matrix[a] = new double[a + 1];
            double[] row = gram[positive.get(a)];
            for (int b = 0; b <= a; b++) {
                matrix[a][b] = row[positive.get(b)];
            }
            matrix[a][a] *= 1 + SOFTNESS;
            right[a] = h[positive.get(a)];
        }
        Cholesky factor = Cholesky.of(matrix);
        return factor == null ? null : factor.solve(right);
    }
}
