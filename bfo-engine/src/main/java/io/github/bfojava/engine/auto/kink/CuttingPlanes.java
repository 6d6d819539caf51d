package io.github.bfojava.engine.auto.kink;

import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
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

    /** The best sample when several planes in a row have gained next to nothing, or too little to beat a rival. */
    public Sample run(Sample rival, double leastGain) {
        // A search that is only worth going on with for large gains is given less time to show them.
        double window = leastGain > 1e-4 ? 4 : slice.dimension() + 5;
        Deque<Double> values = new ArrayDeque<>();
        addBeside(centre, 1e-3 * radius);
        while (!bundle.isEmpty() && iterate()) {
            values.addLast(centre.value());
            double needed = Math.max(leastGain * Math.abs(centre.value()), 0.2 * (centre.value() - rival.value()));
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

        if (!(gain > 1e-11 * Math.abs(centre.value()))
                || radius * metric.reach() < slice.task().tolerance() / 100) {
            return false;
        }
        double[] step = metric.step(Vectors.times(radius, minimax.z()));
        // A step ends on the known kinks, where differences would mix the slopes of their sides.
        boolean blurred = Vectors.norm(step) > 1e3 * Vectors.norm(blur(x));
        double[] origin = blurred ? Vectors.plus(x, 1, blur(x)) : x;
        Sample trial = slice.evaluate(Vectors.plus(origin, 1, step));
        double ratio = (centre.value() - trial.value()) / gain;
        if (Math.abs(ratio - 1) < 0.18 && skips++ < 5) {
            // The pieces were right, so a gradient here would tell little.
            drift += centre.value() - gain - trial.value();
            centre = trial;
            radius *= Math.max(1, 2 * length);
            return true;
        }
        skips = 0;
        if (ratio > 0.5) {
            trial = length > 0.9 ? extend(origin, step, trial) : trial;
            radius *= Math.max(1, 1.5 * length);
        }
        if (ratio < -3) {
            radius *= Math.max(0.3, length);
            trial = shorten(origin, step, gain);
        }
        nullSteps = trial.value() < centre.value() ? 0 : nullSteps + 1;
        radius *= nullSteps >= 2 ? 0.7 : 1;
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
        for (double multiple = 2; multiple < 1e6; multiple *= 2) {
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
        for (double share = 0.4; ; share *= 0.4) {
            radius *= 0.5;
            Sample trial = slice.evaluate(Vectors.plus(origin, share, step));
            if (share < 0.02 || trial.value() < centre.value() + 100 * share * gain) {
                return trial;
            }
        }
    }

    /** A random offset, many times the length of a difference. */
    private double[] blur(double[] x) {
        double[] offset = slice.task().rng().direction(x.length);
        Arrays.setAll(offset, k -> 100 * offset[k] * Plane.difference(x, k, metric));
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
            if (size > 1e-3 * Vectors.norm(metric.slope(gradient))) {
                metric = metric.stretched(Vectors.times(1 / size, change), fresh ? 0.7 : 0.8);
            }
        }
        lastGradient = gradient;
    }
}
