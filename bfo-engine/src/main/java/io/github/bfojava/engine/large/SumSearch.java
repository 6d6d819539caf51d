package io.github.bfojava.engine.large;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.line.Incumbent;
import io.github.bfojava.engine.line.PooledScales;
import io.github.bfojava.engine.line.Restarts;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.structured.Structure;
import io.github.bfojava.engine.structured.StructuredDifferences;
import io.github.bfojava.engine.structured.StructuredPoll;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The search for a sum of elements: the structured poll, and quasi-Newton steps where it is slow, as it is when a
 * change has to travel along a chain of elements. A gradient costs a few evaluations whatever the size.
 */
public final class SumSearch {
    /** The factor on the step of a block that has hardly moved. */
    private static final double SHRINK = 0.1;
    /** The width of the differences, in units of the scales. */
    private static final double WIDTH = 1e-5;

    /** A sweep is slow if it gains this share of what the last one did. */
    private static final double SLOW = 0.6;

    /** The quasi-Newton steps that are judged together against a sweep. */
    private static final int STEPS_PER_RUN = 5;

    private final Incumbent incumbent;
    private final Structure structure;
    private final double[] scales;
    private final Secants secants = new Secants();
    private double[] balanced = {};
    private double[] lastPoint = {};
    private double[] lastGradient = {};

    private SumSearch(Incumbent incumbent, Structure structure) {
        this.incumbent = incumbent;
        this.structure = structure;
        scales = PooledScales.of(incumbent.task().space());
    }

    /** Runs until it has converged and may not restart, or until the gate ends the run. */
    public static void run(Task task, Structure structure) {
        Restarts.run(task, Opening.firstSuccess(task), (start, restart) -> {
            double step = restart == 0 ? 1 : StrictMath.exp(task.rng().normal());
            new SumSearch(new Incumbent(task, Sample::value, start), structure).descend(step);
        });
    }

    private void descend(double step) {
        StructuredPoll poll = new StructuredPoll(incumbent, structure, scales, step, SHRINK);
        double lastRate = Double.POSITIVE_INFINITY;
        int slowSweeps = 0;
        int patience = 3;
        while (true) {
            double before = incumbent.value();
            long paid = paid();
            if (!poll.sweep()) {
                return;
            }
            double rate = rateSince(before, paid);
            slowSweeps = rate > SLOW * lastRate ? slowSweeps + 1 : 0;
            lastRate = rate;
            if (slowSweeps >= patience) {
                patience = followGradients(rate) ? 1 : 2 * patience;
                slowSweeps = 0;
            }
        }
    }

    /** Takes quasi-Newton steps while they gain, if the first few beat the given rate. True if they did. */
    private boolean followGradients(double rateToBeat) {
        for (int run = 0; ; run++) {
            double before = incumbent.value();
            long paid = paid();
            for (int count = 0; count < STEPS_PER_RUN; count++) {
                if (!quasiNewtonStep()) {
                    secants.clear();
                    return run > 0;
                }
            }
            if (run == 0 && rateSince(before, paid) < rateToBeat / 2) {
                return false;
            }
        }
    }

    private boolean quasiNewtonStep() {
        Task task = incumbent.task();
        double before = incumbent.value();
        double[] x = incumbent.x();
        double[] units = new double[x.length];
        Arrays.setAll(units, i -> task.space().isContinuous(i) ? scales[i] : 0);
        StructuredDifferences differences =
                new StructuredDifferences(task.gate(), structure, incumbent.sample(), Vectors.times(WIDTH, units));
        double[] gradient = differences.gradient();
        if (secants.isEmpty()) {
            balanced = Secants.balanced(units, differences.curvatures());
        }
        if (lastPoint.length > 0) {
            secants.add(Vectors.minus(x, lastPoint), Vectors.minus(gradient, lastGradient));
        }
        lastPoint = x;
        lastGradient = gradient;
        Arrays.setAll(
                units, i -> QuasiNewton.isHeld(task.space().box(), i, x[i], gradient[i], units[i]) ? 0 : balanced[i]);
        double[] step = secants.step(gradient, units);
        double length = incumbent.searchFar(step);
        return incumbent.hasGainedOn(before)
                && IntStream.range(0, x.length)
                        .anyMatch(i -> Math.abs(length * step[i]) > task.tolerance() * scales[i]);
    }

    private long paid() {
        return incumbent.task().gate().tally().evaluations();
    }

    private double rateSince(double value, long paid) {
        return incumbent.gainOn(value) / Math.max(1, paid() - paid);
    }
}
