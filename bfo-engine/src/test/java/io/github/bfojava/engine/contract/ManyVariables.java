package io.github.bfojava.engine.contract;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Problems of any size on [-5, 5]ⁿ, as functions of the offset z from a seeded optimum. Each is 0 at z = 0. */
public final class ManyVariables {
    private ManyVariables() {}

    public static double[] optimum(int n) {
        return new Random(1).doubles(n, -4, 4).toArray();
    }

    public static Problem.Builder box(int n) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < n; i++) {
            builder.add(Variable.real("x" + i, -5, 5));
        }
        return builder;
    }

    public static Problem shifted(int n, ToDoubleFunction<double[]> f) {
        double[] optimum = optimum(n);
        return box(n).minimize(p -> f.applyAsDouble(Vectors.minus(p.toArray(), optimum)));
    }

    public static double sphere(double[] z) {
        return Vectors.dot(z, z);
    }

    public static double rastrigin(double[] z) {
        return Arrays.stream(z)
                .map(t -> t * t + 10 * (1 - StrictMath.cos(2 * Math.PI * t)))
                .sum();
    }

    /** A quadratic in which every variable is coupled to every other. */
    public static double partialSums(double[] z) {
        double partial = 0;
        double total = 0;
        for (double entry : z) {
            partial += entry;
            total += partial * partial;
        }
        return total;
    }
}
