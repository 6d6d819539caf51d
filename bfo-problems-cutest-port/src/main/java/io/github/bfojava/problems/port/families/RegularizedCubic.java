package io.github.bfojava.problems.port.families;

import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.api.Problem;
import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Formula;
import java.util.function.DoubleSupplier;

/** RCUBIC: a concave quadratic in four variables plus the cube of the norm, with perturbed coefficients. */
final class RegularizedCubic {
    private RegularizedCubic() {}

    /** The paper gives no start, so this one is the origin. */
    static Problem problem(Problem.Builder builder, double slope, DoubleSupplier noise) {
        double[] slopes = tabulate(4, _ -> slope * (1 + noise.getAsDouble()));
        double weight = 10 * positiveFactor(noise);
        Formula value = x -> weight * cube(norm(x)) - dot(slopes, x) - sum(4, i -> (i + 1) * square(x[i]));
        return builder.addAll(Box.fromAll(4, 0).variables()).minimize(value.asObjective());
    }

    /** Redraws a factor that would leave the function unbounded below. */
    private static double positiveFactor(DoubleSupplier noise) {
        double factor;
        do {
            factor = 1 + noise.getAsDouble();
        } while (factor <= 0);
        return factor;
    }
}
