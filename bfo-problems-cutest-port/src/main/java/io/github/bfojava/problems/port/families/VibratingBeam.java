package io.github.bfojava.problems.port.families;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.tan;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.problems.port.kit.Box;
import java.util.function.DoubleSupplier;

/** VBEAM: find two angles and a distance from 17 readings with relative errors. */
final class VibratingBeam {
    private static final int READINGS = 17;

    private VibratingBeam() {}

    /** The paper gives no start, so this is that of CUTEst's YFIT, which has the same model. */
    static Problem problem(Problem.Builder builder, double distance, DoubleSupplier noise) {
        double[] truth = {0.21, -0.35, distance};
        double[] readings = tabulate(READINGS, j -> reading(truth, j) * (j == 0 ? 1 : 1 + noise.getAsDouble()));
        return builder.addAll(Box.from(0.6, -0.6, 20).lower(-NONE, -NONE, 0).variables())
                .build(Sense.MINIMIZE, trial -> {
                    double[] x = trial.point().toArray();
                    return Outcome.ofResiduals(tabulate(READINGS, j -> reading(x, j) - readings[j]));
                });
    }

    private static double reading(double[] x, int j) {
        return x[2] * tan(x[0] * (1 - j / 16.0) + x[1] * j / 16.0);
    }
}
