package io.github.bfojava.engine.search.sum;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.PooledScales;
import io.github.bfojava.engine.search.moves.Descent;
import io.github.bfojava.engine.search.moves.QuasiNewton;
import io.github.bfojava.engine.search.moves.Secants;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The search for a sum of elements: the structured poll, and quasi-Newton steps where it is slow, as it is when a
 * change has to travel along a chain of elements. A gradient costs a few evaluations whatever the size.
 */
public final class SumDescent implements Descent {
    /** The factor on the step of a block that has hardly moved. */
    private static final double SHRINK = 0.1;
    /** The width of the differences, in units of the scales. */
    private static final double WIDTH = 1e-5;

    /** A sweep is slow if it gains this share of what the last one did. */
    private static final double SLOW = 0.6;

    /** The slow sweeps in a row after which gradients are first tried. */
    private static final int FIRST_PATIENCE = 3;

    /** The quasi-Newton steps that are judged together against a sweep. */
    private static final int STEPS_PER_RUN = 5;

    private final Incumbent incumbent;
    private final Structure structure;
    private final double[] scales;
    private final Secants secants = new Secants();
    private double[] balanced = {};
    private double[] lastPoint = {};
    private double[] lastGradient = {};

    private final StructuredPoll poll;
    private boolean converged;
    private double lastRate = Double.POSITIVE_INFINITY;
    private int slowSweeps;
    private int patience = FIRST_PATIENCE;

    public SumDescent(Incumbent incumbent, Structure structure) {
        this.incumbent = incumbent;
        this.structure = structure;
        Task task = incumbent.task();
        scales = PooledScales.of(task.space());
        boolean isRestart = task.convergence().first().isPresent();
        poll = new StructuredPoll(
                incumbent,
                structure,
                scales,
                isRestart ? StrictMath.exp(task.rng().normal()) : 1,
                SHRINK);
    }

    @Override
    public boolean hasConverged() {
        return converged;
    }

    @Override
    public void reopen() {
        converged = false;
        lastPoint = new double[0];
    }

    @Override
    public void turn() {
        double before = incumbent.value();
        long paid = paid();
        converged = !poll.sweep();
        double rate = rateSince(before, paid);
        slowSweeps = rate > SLOW * lastRate ? slowSweeps + 1 : 0;
        lastRate = rate;
        if (!converged && slowSweeps >= patience) {
            patience = followGradients(rate) ? 1 : 2 * patience;
            slowSweeps = 0;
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
                new StructuredDifferences(incumbent, structure, Vectors.times(WIDTH, units));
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
        return incumbent.task().gate().evaluations();
    }

    private double rateSince(double value, long paid) {
        return incumbent.gainOn(value) / Math.max(1, paid() - paid);
    }
}
