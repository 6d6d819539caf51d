package io.github.bfojava.problems.port.bbob;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Samples;
import io.github.bfojava.problems.port.kit.Seeds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * A function as a process simulator would give it. Four curved constraints cut its optimum off, and two of them say
 * only yes or no. Patches of the box fail, and so does one point in twenty anywhere. Outputs have five digits.
 */
final class Harsh implements BlackBox {
    private static final long serialVersionUID = 1L;

    private static final int CONSTRAINTS = 4;
    private static final int WITH_SLOPES = 2;
    private static final int WAVES = 3;
    private static final int ONE_FAILS_IN = 20;
    private static final MathContext DIGITS = new MathContext(5);

    private final Formula formula;
    private final double[] start;
    private final double[][] normals = new double[CONSTRAINTS][];
    private final double[] limits;
    private final double[][] waves = new double[WAVES][];

    private Harsh(String id, Shape shape, int n) {
        Instance instance = shape.instance(id, n);
        formula = shape.formula().apply(instance);
        double[] aside = Samples.gaussians(id + " start", n);
        start = tabulate(n, i -> Math.max(-4, Math.min(4, aside[i] - instance.optimum()[i])));
        double[] way = tabulate(n, i -> instance.optimum()[i] - start[i]);
        for (int j = 0; j < CONSTRAINTS; j++) {
            double[] tilt = Samples.gaussians(id + " normal " + j, n);
            normals[j] = tabulate(n, i -> way[i] / norm(way) + 0.9 * tilt[i] / Math.sqrt(n));
        }
        limits = tabulate(CONSTRAINTS, j -> 0.6 * Math.abs(dot(normals[j], way)) + 0.3);
        Arrays.setAll(waves, k -> Samples.scattered(id + " wave " + k, 1.5 / Math.sqrt(n), new double[n]));
    }

    static Entry entry(Shape shape, int n) {
        String id = "harsh/" + BbobSuites.name(shape, n);
        return new Entry(id, shape.description() + ", with failures and yes-or-no constraints", builder -> {
            Harsh harsh = new Harsh(id, shape, n);
            return builder.addAll(Box.from(harsh.start).within(-5, 5).variables())
                    .constraints(CONSTRAINTS)
                    .build(Sense.MINIMIZE, harsh);
        });
    }

    @Override
    public Outcome evaluate(Trial trial) {
        double[] x = trial.point().toArray();
        double[] d = tabulate(x.length, i -> x[i] - start[i]);
        boolean unlucky = norm(d) > 0 && Seeds.mix(Arrays.hashCode(x)) % ONE_FAILS_IN == 0;
        if (unlucky || sum(WAVES, k -> StrictMath.sin(dot(waves[k], d))) > 0.7) {
            return Outcome.of(Double.NaN);
        }
        return Outcome.of(printed(formula.at(x))).withConstraints(tabulate(CONSTRAINTS, j -> {
            double excess = dot(normals[j], d) + 0.02 * sumOfSquares(d) - limits[j];
            return j < WITH_SLOPES ? printed(excess) : excess > 0 ? 1 : 0;
        }));
    }

    private static double printed(double value) {
        return new BigDecimal(value).round(DIGITS).doubleValue();
    }
}
