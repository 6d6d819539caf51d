package io.github.bfojava.examples.racing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Differential evolution on five kinds of shifted functions, which want different settings. A run costs the decimal
 * logarithm of its error after a fixed number of evaluations, which may have either sign.
 */
final class Evolution {
    private static final int EVALUATIONS = 3000;
    private static final double BOUND = 5;
    private static final double LEAST_ERROR = 1e-10;

    private final Setting setting;
    private final SplittableRandom random;
    private final int kind;
    private final double[] optimum;

    /** An instance has 5 to 12 variables. */
    Evolution(Setting setting, int instance, long seed) {
        this.setting = setting;
        random = new SplittableRandom(seed);
        SplittableRandom shift = new SplittableRandom(instance);
        kind = instance % 5;
        optimum = shift.doubles(shift.nextInt(5, 13), 1 - BOUND, BOUND - 1).toArray();
    }

    double cost() {
        int size = setting.whole("population");
        double[][] members = new double[size][];
        Arrays.setAll(
                members, _ -> random.doubles(optimum.length, -BOUND, BOUND).toArray());
        double[] errors = Arrays.stream(members).mapToDouble(this::error).toArray();
        double weight = setting.real("weight");
        double dither = setting.is("vary", "yes") ? setting.real("dither") : 0;
        double rate = setting.real("rate");
        int elite = setting.is("base", "random") ? size : (int) Math.ceil(setting.real("elite") * size);
        double pull = setting.is("base", "current") ? setting.real("pull") : 1;
        boolean runs = setting.is("crossover", "exponential");
        for (int generation = 1; generation < EVALUATIONS / size; generation++) {
            int[] ranked = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> errors[i]))
                    .mapToInt(i -> i)
                    .toArray();
            for (int i = 0; i < size; i++) {
                double[] base = members[ranked[random.nextInt(elite)]];
                double[] mutant =
                        mutant(members, members[i], base, pull, weight + dither * (random.nextDouble() - 0.5));
                double[] child = cross(members[i], mutant, rate, runs);
                double error = error(child);
                if (error <= errors[i]) {
                    members[i] = child;
                    errors[i] = error;
                }
            }
        }
        return StrictMath.log10(LEAST_ERROR + Arrays.stream(errors).min().orElseThrow());
    }

    private double[] mutant(double[][] members, double[] parent, double[] base, double pull, double weight) {
        int a = random.nextInt(members.length);
        int b = (a + random.nextInt(1, members.length)) % members.length;
        double[] mutant = new double[parent.length];
        for (int j = 0; j < mutant.length; j++) {
            double x = parent[j] + pull * (base[j] - parent[j]) + weight * (members[a][j] - members[b][j]);
            mutant[j] = Math.abs(x) <= BOUND ? x : repaired(Math.copySign(BOUND, x), parent[j]);
        }
        return mutant;
    }

    private double repaired(double bound, double parent) {
        return switch (setting.word("repair")) {
            case "clip" -> bound;
            case "halfway" -> (bound + parent) / 2;
            default -> random.nextDouble(-BOUND, BOUND);
        };
    }

    private double[] cross(double[] parent, double[] mutant, double rate, boolean runs) {
        double[] child = parent.clone();
        int first = random.nextInt(child.length);
        for (int k = 0; k < child.length; k++) {
            if (k == 0 || random.nextDouble() < rate) {
                child[(first + k) % child.length] = mutant[(first + k) % child.length];
            } else if (runs) {
                break;
            }
        }
        return child;
    }

    /** A weighted sphere, Schwefel's sums, Rosenbrock's valley, Rastrigin's with parabolic ripples, or a pyramid. */
    private double error(double[] x) {
        double error = 0;
        double sum = 0;
        double previous = 0;
        for (int j = 0; j < x.length; j++) {
            double z = x[j] - optimum[j];
            double ripple = z - Math.rint(z);
            double valley = j == 0 ? 0 : z - previous * (previous + 2);
            sum += z;
            previous = z;
            error = switch (kind) {
                case 0 -> error + (1 << j) * z * z;
                case 1 -> error + sum * sum;
                case 2 -> error + 100 * valley * valley + z * z;
                case 3 -> error + z * z + 80 * ripple * ripple;
                default -> Math.max(error, Math.abs(z));
            };
        }
        return error;
    }
}
