package io.github.bfojava.problems.port.scalable;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Maths;
import io.github.bfojava.problems.port.kit.Rotations;
import io.github.bfojava.problems.port.kit.Samples;
import java.util.List;
import java.util.stream.Stream;

/**
 * The suites {@code rotated-30} to {@code rotated-100}: f(D R (x - o)) on [-5, 5]^n, with a seeded rotation R and shift
 * o, and a diagonal D that grows geometrically. Most of the shapes f are those of Hansen, Finck, Ros and Auger's BBOB
 * functions (2009), without their oscillations. Every least value is 0.
 */
public final class RotatedSuites {
    private static final List<Shape> SHAPES = List.of(
            new Shape("ellipsoid-2", "A quadratic of condition 1e2", 1e2, Maths::sumOfSquares),
            new Shape("ellipsoid-4", "A quadratic of condition 1e4", 1e4, Maths::sumOfSquares),
            new Shape("ellipsoid-6", "A quadratic of condition 1e6", 1e6, Maths::sumOfSquares),
            new Shape("cigar", "One direction 1e6 times flatter than the rest", 1, z -> square(z[0]) + 1e6 * others(z)),
            new Shape(
                    "discus", "One direction 1e6 times steeper than the rest", 1, z -> 1e6 * square(z[0]) + others(z)),
            new Shape(
                    "powers",
                    "Powers from 2 to 6, ever worse conditioned near the optimum",
                    1,
                    z -> sqrt(sum(z.length, i -> pow(abs(z[i]), 2 + 4.0 * i / (z.length - 1))))),
            new Shape("rosenbrock", "Rosenbrock's curved valley", 1, ScalFormulas::rosenbrock),
            new Shape(
                    "sharp-ridge",
                    "A valley with a kink along its floor",
                    10,
                    z -> square(z[0]) + 100 * sqrt(others(z))),
            new Shape(
                    "sector",
                    "Each direction 1e4 times steeper on one side of the optimum",
                    10,
                    z -> pow(sum(z.length, i -> square(z[i] > 0 ? 100 * z[i] : z[i])), 0.9)),
            new Shape(
                    "huber",
                    "Condition 1e4 near the optimum, linear growth far from it",
                    1e4,
                    z -> sum(z.length, i -> square(z[i]) / (1 + sqrt(1 + square(z[i]))))));

    private RotatedSuites() {}

    /** The condition is the square of the ratio of the last entry of D to the first. */
    private record Shape(String name, String description, double condition, Formula formula) {
        Entry entry(int n) {
            String id = "rotated-" + n + "/" + name;
            return new Entry(
                    id,
                    description,
                    builder -> builder.addAll(Box.from(Samples.uniforms(id + " start", n, -4, 4))
                                    .within(-5, 5)
                                    .variables())
                            .minimize(transformed(id, n, condition, formula).asObjective()));
        }
    }

    /** The ten shapes at each size. */
    public static List<Entry> entries() {
        return Stream.of(30, 50, 100)
                .flatMap(n -> SHAPES.stream().map(shape -> shape.entry(n)))
                .toList();
    }

    private static Formula transformed(String id, int n, double condition, Formula formula) {
        double[] optimum = Samples.uniforms(id + " shift", n, -4, 4);
        double[][] rotation = Rotations.of(id + " rotation", n);
        double[] stretch = tabulate(n, i -> pow(condition, 0.5 * i / (n - 1)));
        return x -> {
            double[] offset = tabulate(n, i -> x[i] - optimum[i]);
            return formula.at(tabulate(n, i -> stretch[i] * dot(rotation[i], offset)));
        };
    }

    /** The sum of the squares of all entries but the first. */
    private static double others(double[] z) {
        return sum(z.length - 1, i -> square(z[i + 1]));
    }
}
