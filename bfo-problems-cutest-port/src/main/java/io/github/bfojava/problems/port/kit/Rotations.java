package io.github.bfojava.problems.port.kit;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import java.util.Random;

/** Seeded rotations. */
public final class Rotations {
    private Rotations() {}

    /** The rows of a uniformly distributed orthogonal matrix, by Gram-Schmidt on Gaussian vectors. */
    public static double[][] of(String name, int n) {
        Random random = Seeds.generator(name);
        double[][] rows = new double[n][];
        for (int k = 0; k < n; k++) {
            double[] row = tabulate(n, _ -> random.nextGaussian());
            for (int j = 0; j < k; j++) {
                double overlap = dot(row, rows[j]);
                for (int i = 0; i < n; i++) {
                    row[i] -= overlap * rows[j][i];
                }
            }
            double length = norm(row);
            rows[k] = tabulate(n, i -> row[i] / length);
        }
        return rows;
    }
}
