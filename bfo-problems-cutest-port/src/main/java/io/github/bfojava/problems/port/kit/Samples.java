package io.github.bfojava.problems.port.kit;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import java.util.Random;

/** Synthetic data, fixed by a name. */
public final class Samples {
    private Samples() {}

    /** Standard normal numbers. */
    public static double[] gaussians(String name, int count) {
        Random random = Seeds.generator(name);
        return tabulate(count, _ -> random.nextGaussian());
    }

    /** Uniform numbers. A longer vector of the same name begins with the shorter one. */
    public static double[] uniforms(String name, int count, double low, double high) {
        Random random = Seeds.generator(name);
        return tabulate(count, _ -> low + (high - low) * random.nextDouble());
    }

    /** Exact values as an instrument with a Gaussian error would read them. */
    public static double[] scattered(String name, double deviation, double[] exact) {
        double[] errors = gaussians(name, exact.length);
        return tabulate(exact.length, i -> exact[i] + deviation * errors[i]);
    }
}
