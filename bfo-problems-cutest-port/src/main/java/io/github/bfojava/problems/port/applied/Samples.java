package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.problems.port.kit.Seeds;
import java.util.Random;

/** Synthetic data, fixed by a name. */
final class Samples {
    private Samples() {}

    static double[] gaussians(String name, int count) {
        Random random = Seeds.generator(name);
        return tabulate(count, i -> random.nextGaussian());
    }

    static double[] uniforms(String name, int count, double low, double high) {
        Random random = Seeds.generator(name);
        return tabulate(count, i -> low + (high - low) * random.nextDouble());
    }

    /** Exact values as an instrument with a Gaussian error would read them. */
    static double[] scattered(String name, double deviation, double[] exact) {
        double[] errors = gaussians(name, exact.length);
        return tabulate(exact.length, i -> exact[i] + deviation * errors[i]);
    }
}
