package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.examples.reproduce.lab.Lab;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * A class of the 53 problems.
 *
 * @param suite its name in traces
 * @param noise the relative noise at a point, which is added to the smooth problems; empty for a suite of the catalog
 */
record Kind(String title, String suite, Optional<ToDoubleFunction<double[]>> noise) {
    static final Kind SMOOTH = new Kind("Smooth", "morewild-smooth", Optional.empty());
    static final Kind NOISY = new Kind("Noisy", "morewild-noisy", Optional.empty());
    static final Kind KINKED = new Kind("Piecewise smooth", "morewild-nonsmooth", Optional.empty());
    static final List<Kind> OF_THE_PAPER = List.of(SMOOTH, NOISY, KINKED);
    static final List<Kind> OTHER_LEVELS = List.of(oscillating("1e-7"), oscillating("1e-1"));
    static final List<Kind> STOCHASTIC = List.of(stochastic(0), stochastic(1), stochastic(2));

    /** Equations 4.2 to 4.4. */
    private static Kind oscillating(String level) {
        double size = Double.parseDouble(level);
        return new Kind("Noise of " + level, "morewild-noisy-" + level, Optional.of(x -> {
            double sum = Arrays.stream(x).map(Math::abs).sum();
            double wave = 0.9 * StrictMath.sin(100 * sum) * StrictMath.cos(100 * Vectors.maxNorm(x))
                    + 0.1 * StrictMath.cos(Vectors.norm(x));
            return size * wave * (4 * wave * wave - 3);
        }));
    }

    /** Each point has a uniform draw of its own, which keeps the runs repeatable. */
    private static Kind stochastic(int seed) {
        return new Kind(
                "Random noise of 1e-3, seed " + seed,
                "morewild-stochastic-" + seed,
                Optional.of(
                        x -> new SplittableRandom(((long) seed << 32) + Arrays.hashCode(x)).nextDouble(-1e-3, 1e-3)));
    }

    List<Problem> problems() {
        return noise.map(relative -> Lab.suite(SMOOTH.suite).stream()
                        .map(smooth -> Problem.builder()
                                .name(smooth.name().replace(SMOOTH.suite, suite))
                                .addAll(smooth.variables())
                                .minimize(x -> (1 + relative.applyAsDouble(x.toArray()))
                                        * smooth.evaluate(x).value()))
                        .toList())
                .orElseGet(() -> Lab.suite(suite));
    }
}
