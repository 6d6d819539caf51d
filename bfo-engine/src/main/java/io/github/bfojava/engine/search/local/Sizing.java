package io.github.bfojava.engine.search.local;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.List;

/**
 * The scales of variables that start at a small number. A start of 0.001 may be a rate whose unit is 0.001, or just a
 * value near 0. So a scale starts from the number, and grows while the objective responds far less than to another.
 */
public final class Sizing {
    /** A scale is in doubt while it is below this share of the usual one. A start far below even that counts as 0. */
    private static final double SMALL = 0.3;

    private static final double AS_ZERO = 1e-12;

    /** The model step soon makes up for a scale that is above this share of the right one. */
    private static final double FAR_TOO_SMALL = 0.01;

    /** A response is weak below this share of the strongest. */
    private static final double WEAK = 0.2;

    /** A weak scale grows by this power of its shortfall, between what a linear and a quadratic response need. */
    private static final double POWER = 0.6;

    /** The factors on a scale: the largest, and the least that is probed again. */
    private static final double LEAP = 1e3;

    private static final double WORTH_A_PROBE = 10;

    /** A response is linear if a longer step changes its slope by less than this share. */
    private static final double LINEAR = 0.03;

    private final Task task;
    private final Sample start;
    private final double[] widest;
    private final double[] steps;

    private Sizing(Task task, Sample start, Scales scales) {
        this.task = task;
        this.start = start;
        widest = scales.steps();
        steps = scales.steps();
        Space space = task.space();
        for (int i : space.where(j ->
                space.isContinuous(j) && !space.isLogScaled(j) && space.scale(j).isEmpty())) {
            double own = Math.abs(start.x()[i]) / 2;
            steps[i] = own > AS_ZERO * steps[i] && own < SMALL * steps[i] ? own : steps[i];
        }
    }

    /** The first steps of all coordinates. It evaluates a few points for each one that is in doubt. */
    public static double[] steps(Task task, Sample start, Scales scales) {
        Sizing sizing = new Sizing(task, start, scales);
        if (sizing.doubtful().length > 0) {
            sizing.growTo(WEAK * sizing.strongestResponse());
        }
        return sizing.steps;
    }

    /** All scales may be too small, so the one with the strongest response grows for as long as that is linear. */
    private double strongestResponse() {
        int[] doubtful = doubtful();
        double[] responses = responses(doubtful);
        double strongest =
                Arrays.stream(responses).filter(Double::isFinite).max().orElse(0);
        int lead = doubtful[Math.max(0, Doubles.indexOf(responses, strongest))];
        while (steps[lead] < FAR_TOO_SMALL * widest[lead] && strongest > 0) {
            double before = steps[lead];
            steps[lead] = Math.min(widest[lead], WORTH_A_PROBE * before);
            double response = responses(lead)[0];
            if (!(Math.abs(response / strongest * before / steps[lead] - 1) < LINEAR)) {
                steps[lead] = before;
                break;
            }
            strongest = response;
        }
        return strongest;
    }

    private void growTo(double wanted) {
        for (int[] doubtful = doubtful(); doubtful.length > 0; doubtful = doubtful()) {
            double[] responses = responses(doubtful);
            for (int k = 0; k < doubtful.length; k++) {
                int i = doubtful[k];
                double factor = responses[k] == 0
                        ? LEAP
                        : Math.max(1, Math.min(LEAP, StrictMath.pow(wanted / responses[k], POWER)));
                steps[i] = Math.min(widest[i], factor * steps[i]);
                widest[i] = factor < WORTH_A_PROBE ? steps[i] : widest[i];
            }
        }
    }

    private int[] doubtful() {
        return task.space().where(i -> steps[i] < SMALL * widest[i]);
    }

    /** By how much one step in each of some coordinates changes the value; infinite where it fails. */
    private double[] responses(int... coordinates) {
        double[] x = start.x();
        List<double[]> probes = Arrays.stream(coordinates)
                .mapToObj(i ->
                        Vectors.with(x, i, x[i] + FirstSteps.inward(task.space().box(), x, i, steps[i])))
                .toList();
        return task.gate().evaluateAll(probes).stream()
                .mapToDouble(probe -> Math.abs(probe.value() - start.value()))
                .toArray();
    }
}
