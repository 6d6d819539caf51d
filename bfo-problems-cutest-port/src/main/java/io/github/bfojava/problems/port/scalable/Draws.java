package io.github.bfojava.problems.port.scalable;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.problems.port.kit.Seeds;
import java.util.Random;

/** The seeded shifts, starts and rotations. */
final class Draws {
    private Draws() {}

    /** Uniform numbers. A longer vector of the same name begins with the shorter one. */
    static double[] uniform(String name, int n, double min, double max) {
        Random random = Seeds.generator(name);
        return tabulate(n, i -> min + (max - min) * random.nextDouble());
    }

    /** The rows of a uniformly distributed orthogonal matrix, by Gram-Schmidt on Gaussian vectors. */
    static double[][] rotation(String name, int n) {
        Random random = Seeds.generator(name);
        double[][] rows = new double[n][];
        for (int k = 0; k < n; k++) {
            double[] row = tabulate(n, i -> random.nextGaussian());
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
