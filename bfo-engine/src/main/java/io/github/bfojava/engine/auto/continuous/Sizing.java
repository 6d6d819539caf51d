package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;

/**
 * The scales of variables that start at a small number. A start of 0.001 may be a rate whose unit is 0.001, or just a
 * value near 0, so the scale starts from the number and grows for as long as the objective hardly responds.
 */
public final class Sizing {
    private Sizing() {}

    /** The first steps of all coordinates. It evaluates a few points for each one that is in doubt. */
    public static double[] steps(Task task, Sample start, Scales scales) {
        Space space = task.space();
        double[] x = start.x();
        double[] steps = new double[x.length];
        Arrays.setAll(steps, scales::step);
        double[] widest = steps.clone();
        for (int i = 0; i < x.length; i++) {
            boolean plain = space.isContinuous(i)
                    && !space.isLogScaled(i)
                    && space.scale(i).isEmpty();
            double small = 0.5 * Math.abs(x[i]);
            steps[i] = plain && small > 1e-12 * steps[i] && small < 0.3 * steps[i] ? small : steps[i];
        }
        double wanted = 0.03 * Math.abs(start.value());
        while (true) {
            int[] doubtful = space.where(i -> steps[i] < 0.3 * widest[i]);
            if (doubtful.length == 0) {
                return steps;
            }
            List<Sample> probes = task.gate()
                    .evaluateAll(Arrays.stream(doubtful)
                            .mapToObj(i -> Vectors.with(x, i, x[i] + FirstSteps.inward(space.box(), x, i, steps[i])))
                            .toList());
            for (int k = 0; k < doubtful.length; k++) {
                int i = doubtful[k];
                double change = Math.abs(probes.get(k).value() - start.value());
                double factor = change < wanted ? Math.min(1e3, StrictMath.pow(wanted / change, 0.6)) : 1;
                steps[i] = Math.min(widest[i], factor * steps[i]);
                widest[i] = factor < 10 ? steps[i] : widest[i];
            }
        }
    }
}
