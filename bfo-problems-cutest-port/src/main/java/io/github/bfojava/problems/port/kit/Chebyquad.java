package io.github.bfojava.problems.port.kit;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

/** Fletcher's Chebyquad function, which two suites share. */
public final class Chebyquad {
    private Chebyquad() {}

    /** The errors of the equal-weight quadrature on [0, 1] with nodes x, for the first n Chebyshev polynomials. */
    public static double[] residuals(double[] x) {
        int n = x.length;
        double[] sums = new double[n];
        for (double node : x) {
            double shifted = 2 * node - 1;
            double previous = 1;
            double current = shifted;
            for (int i = 0; i < n; i++) {
                sums[i] += current;
                double next = 2 * shifted * current - previous;
                previous = current;
                current = next;
            }
        }
        return tabulate(n, i -> sums[i] / n + (i % 2 == 0 ? 0 : 1 / (square(i + 1) - 1)));
    }
}
