package io.github.bfojava.problems.port.scalable;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Maths;
import io.github.bfojava.problems.port.kit.Samples;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The suites {@code scal-50} to {@code scal-1000}: F1 to F19* of Herrera, Lozano and Molina (2010). The shifts and
 * starts are seeded draws of our own, and the biases are left out, so that every least value is 0.
 */
public final class ScalSuites {
    private ScalSuites() {}

    /** A function for any n, on the box from {@code -bound} to {@code bound}. */
    private record Definition(int number, String name, double bound, IntFunction<Formula> sized) {
        Entry entry(int n) {
            return new Entry(
                    "scal-" + n + "/F" + number,
                    name,
                    builder -> builder.addAll(Box.from(Samples.uniforms("scal start " + number, n, -bound, bound))
                                    .within(-bound, bound)
                                    .variables())
                            .minimize(sized.apply(n).asObjective()));
        }
    }

    /** The 19 functions at each size. */
    public static List<Entry> entries() {
        List<Definition> definitions = definitions();
        return Stream.of(50, 100, 200, 500, 1000)
                .flatMap(n -> definitions.stream().map(definition -> definition.entry(n)))
                .toList();
    }

    private static List<Definition> definitions() {
        Definition sphere = shifted(1, "Sphere", 100, -100, 100, Maths::sumOfSquares);
        Definition rosenbrock = shifted(3, "Rosenbrock", 100, -90, 90, ScalFormulas::rosenbrock);
        Definition rastrigin = shifted(4, "Rastrigin", 5, -5, 5, ScalFormulas::rastrigin);
        return List.of(
                sphere,
                shifted(2, "Schwefel 2.21", 100, -100, 0, Maths::largestMagnitude),
                rosenbrock,
                rastrigin,
                shifted(5, "Griewank", 600, -600, 600, ScalFormulas::griewank),
                shifted(6, "Ackley", 32, -30, 30, ScalFormulas::ackley),
                shifted(7, "Schwefel 2.22", 10, -5, 5, ScalFormulas::schwefel222),
                shifted(8, "Schwefel 1.2", 65.536, -32, 32, ScalFormulas::schwefel12),
                shifted(9, "Extended f10", 100, -50, 50, ScalFormulas::extendedF10),
                shifted(10, "Bohachevsky", 15, -7, 7, ScalFormulas::bohachevsky),
                shifted(11, "Schaffer", 100, -50, 50, ScalFormulas::schaffer),
                withF9(12, 0.25, sphere),
                withF9(13, 0.25, rosenbrock),
                withF9(14, 0.25, rastrigin),
                f10WithF7(15, 0.25),
                withF9(16, 0.5, sphere),
                withF9(17, 0.75, rosenbrock),
                withF9(18, 0.75, rastrigin),
                f10WithF7(19, 0.75));
    }

    private static Definition shifted(int number, String name, double bound, double min, double max, Formula formula) {
        return new Definition(number, name, bound, n -> shift(number, n, min, max, formula));
    }

    private static Formula shift(int number, int n, double min, double max, Formula formula) {
        double[] optimum = Samples.uniforms("scal shift " + number, n, min, max);
        return x -> {
            double[] z = new double[x.length];
            for (int i = 0; i < z.length; i++) {
                z[i] = x[i] - optimum[i];
            }
            return formula.at(z);
        };
    }

    /** F9 is not shifted here, so its variables are best at the middle of the box. */
    private static Definition withF9(int number, double share, Definition other) {
        return new Definition(
                number,
                hybridName("Extended f10", share, other.name()),
                other.bound(),
                n -> hybrid(ScalFormulas::extendedF10, share, other.sized().apply(n)));
    }

    private static Definition f10WithF7(int number, double share) {
        return shifted(
                number,
                hybridName("Bohachevsky", share, "Schwefel 2.22"),
                10,
                -5,
                5,
                hybrid(ScalFormulas::bohachevsky, share, ScalFormulas::schwefel222));
    }

    private static String hybridName(String first, double share, String second) {
        return first + " on " + Math.round(100 * share) + "% of the variables, " + second + " on the rest";
    }

    /** Deals the variables alternately until the smaller part is full; the larger part takes the rest. */
    static Formula hybrid(Formula first, double share, Formula second) {
        return x -> {
            int dealt = (int) (x.length * Math.min(share, 1 - share));
            double[] p = new double[share <= 0.5 ? dealt : x.length - dealt];
            double[] q = new double[x.length - p.length];
            for (int i = 0; i < dealt; i++) {
                p[i] = x[2 * i];
                q[i] = x[2 * i + 1];
            }
            System.arraycopy(x, 2 * dealt, share <= 0.5 ? q : p, dealt, x.length - 2 * dealt);
            return first.at(p) + second.at(q);
        };
    }
}
