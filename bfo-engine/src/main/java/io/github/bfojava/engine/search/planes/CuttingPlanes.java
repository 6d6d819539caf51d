package io.github.bfojava.engine.search.planes;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bundle method in a trust region, on difference gradients. Planes of the same smooth piece merge into a quadratic,
 * and the metric follows Shor's space dilation.
 */
public final class CuttingPlanes {
    // The end: so many planes must gain a share of the descent, and of the gap to a rival. Kinks need finer steps.
    private static final int EXTRA_PATIENCE = 5;
    private static final int PATIENCE_IN_DOUBT = 4;
    private static final double LEAST_GAIN = 1e-9;
    private static final double LEAST_GAIN_IN_DOUBT = 1e-5;
    private static final double CATCHING_UP = 0.2;
    private static final int FINER = 100;

    // Planes are taken off the kinks: a share of the radius at first, then so many differences, within long steps.
    private static final double FIRST_OFFSET = 1e-3;
    private static final int BLUR = 100;
    private static final double HIDES_BLUR = 1e3;

    // A step that gains as predicted needs no new plane, a few times in a row.
    private static final double EXACT = 0.18;
    private static final int MOST_SKIPS = 5;

    // The rule for the radius.
    private static final double GOOD = 0.5;
    private static final double FULL_STEP = 0.9;
    private static final double GROWTH = 1.5;
    private static final double LONGEST = 1e6;
    private static final int DISASTER = 3;
    private static final double LEAST_FACTOR = 0.3;
    private static final double NULL_CUT = 0.7;

    // After a disaster, a step is cut until it rises by no more than so many predicted gains.
    private static final double BACKTRACK = 0.4;
    private static final double BACKTRACK_CUT = 0.5;
    private static final double SHORTEST = 0.02;
    private static final int USEFUL_RISE = 100;

    // Shor's factors along the change of the gradient, if that is more than its error.
    private static final double TURNED = 1e-3;
    private static final double DILATION_AT_KINK = 0.7;
    private static final double DILATION = 0.8;

    private final Slice slice;
    private final Bundle bundle = new Bundle();
    private Metric metric;
    private double radius;
    private Sample centre;
    private double @Nullable [] lastGradient;
    private int nullSteps;
    private int skips;

    /** By how much the pieces overrate the centre, after steps that took no gradient. */
    private double drift;

    public CuttingPlanes(Slice slice, Sample start, Metric metric, double radius) {
        this.slice = slice;
        this.metric = metric;
        this.radius = radius;
        centre = start;
    }

    /**
     * The best sample when several planes in a row have gained next to nothing, or too little to beat a rival.
     *
     * @param kinked false if it is only a guess that planes will help, so that they must soon show large gains
     */
    public Sample run(Sample rival, boolean kinked) {
        double window = kinked ? slice.dimension() + EXTRA_PATIENCE : PATIENCE_IN_DOUBT;
        double leastGain = kinked ? LEAST_GAIN : LEAST_GAIN_IN_DOUBT;
        Deque<Double> values = new ArrayDeque<>();
        addBeside(centre, FIRST_OFFSET * radius);
        while (!bundle.isEmpty() && iterate()) {
            values.addLast(centre.value());
            double needed = Math.max(
                    leastGain * slice.task().descentTo(centre), CATCHING_UP * (centre.value() - rival.value()));
            if (values.size() > window && values.removeFirst() - centre.value() <= needed) {
                break;
            }
        }
        return centre;
    }

    private boolean iterate() {
        slice.task().gate().checkLimits();
        double[] x = slice.of(centre);
        MinimaxStep minimax = bundle.step(x, centre.value() + drift, new Region(metric, radius), slice.box());
        double length = Vectors.norm(minimax.z());
        double gain = minimax.gain();

        if (!(gain > slice.task().blurAt(centre))
                || radius * metric.reach() < slice.task().tolerance() / FINER) {
            return false;
        }
        double[] step = metric.step(Vectors.times(radius, minimax.z()));
        // A step ends on the known kinks, where differences would mix the slopes of their sides.
        boolean blurred = Vectors.norm(step) > HIDES_BLUR * Vectors.norm(blur(x));
        double[] origin = blurred ? Vectors.plus(x, 1, blur(x)) : x;
        Sample trial = slice.evaluate(Vectors.plus(origin, 1, step));
        double ratio = (centre.value() - trial.value()) / gain;
        if (Math.abs(ratio - 1) < EXACT && skips++ < MOST_SKIPS) {
            // The pieces were right, so a gradient here would tell little.
            drift += centre.value() - gain - trial.value();
            centre = trial;
            radius *= Math.max(1, 2 * length);
            return true;
        }
        skips = 0;
        if (ratio > GOOD) {
            trial = length > FULL_STEP ? extend(origin, step, trial) : trial;
            radius *= Math.max(1, GROWTH * length);
        }
        if (ratio < -DISASTER) {
            radius *= Math.max(LEAST_FACTOR, length);
            trial = shorten(origin, step, gain);
        }
        nullSteps = trial.value() < centre.value() ? 0 : nullSteps + 1;
        radius *= nullSteps >= 2 ? NULL_CUT : 1;
        if (blurred) {
            add(trial);
        } else {
            addBeside(trial, 0);
        }
        return true;
    }

    /** Doubles a step, and the radius with it, for as long as that helps. */
    private Sample extend(double[] origin, double[] step, Sample trial) {
        Sample best = trial;
        for (double multiple = 2; multiple < LONGEST; multiple *= 2) {
            Sample further = slice.evaluate(Vectors.plus(origin, multiple, step));
            if (!further.isBetterThan(best)) {
                break;
            }
            best = further;
            radius *= 2;
        }
        return best;
    }

    /** Cuts a step, and the radius with it, until it ends near enough for its plane to be of use. */
    private Sample shorten(double[] origin, double[] step, double gain) {
        for (double share = BACKTRACK; ; share *= BACKTRACK) {
            radius *= BACKTRACK_CUT;
            Sample trial = slice.evaluate(Vectors.plus(origin, share, step));
            if (share < SHORTEST || trial.value() < centre.value() + USEFUL_RISE * share * gain) {
                return trial;
            }
        }
    }

    /** A random offset, many times the length of a difference. */
    private double[] blur(double[] x) {
        double[] offset = slice.task().rng().direction(x.length);
        Arrays.setAll(offset, k -> BLUR * offset[k] * Plane.difference(x, k, metric));
        return offset;
    }

    private void addBeside(Sample sample, double distance) {
        double[] x = slice.of(sample);

        centre = centre.better(sample);
        add(slice.evaluate(Vectors.plus(
                Vectors.plus(x, 1, blur(x)),
                distance,
                metric.step(slice.task().rng().direction(x.length)))));
    }

    private void add(Sample sample) {
        drift = 0;
        centre = centre.better(sample);
        Optional<Plane> plane = sample.succeeded() ? Plane.at(slice, sample, metric) : Optional.empty();
        if (plane.isEmpty()) {
            return;
        }
        double[] gradient = plane.get().gradient();
        boolean fresh = bundle.add(plane.get(), slice, metric);
        if (lastGradient != null) {
            double[] change = metric.slope(Vectors.minus(gradient, lastGradient));
            double size = Vectors.norm(change);
            if (size > TURNED * Vectors.norm(metric.slope(gradient))) {
                metric = metric.stretched(Vectors.times(1 / size, change), fresh ? DILATION_AT_KINK : DILATION);
            }
        }
        lastGradient = gradient;
    }
}
