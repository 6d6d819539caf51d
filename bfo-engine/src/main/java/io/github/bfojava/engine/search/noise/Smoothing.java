package io.github.bfojava.engine.search.noise;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Regression steps after a search has ended, in case that small ripples, rounding or noise have ended it. The noise is
 * a guess, which falls whenever the steps stop gaining.
 */
public final class Smoothing {
    // The first guess at the noise.
    private static final int WINDOW = 1000;
    private static final int SCATTER_POINTS = 3;
    private static final int EXTRA_POINTS = 5;
    private static final double SCATTER_SHARE = 0.3;
    private static final int RIPPLE_HEIGHT = 2;

    // The first radius is that of the nearest few values that rise clearly above the noise.
    private static final int CLEAR_RISE = 5;
    private static final long RADIUS_POINTS = 3;

    // The guess falls after each round without a gain, down to a share of the first.
    private static final double LEAST_NOISE = 0.01;
    private static final int IDLE_ROUNDS = 4;
    private static final double FASTEST_FALL = 0.1;
    private static final double SLOWEST_FALL = 0.5;
    private static final int EXTRA_STEPS = 7;

    // Predictions this exact, or steps that end this near the start's value, in units of the noise, show a bowl.
    private static final double EXACT = 0.02;
    private static final double RETURNED = 0.03;

    private final Regression steps;
    private final Sample start;
    private final int dimension;
    private double noise;
    private boolean bowl;

    private Smoothing(Slice slice, Region region, Sample start, double noise) {
        this.start = start;
        this.noise = noise;
        steps = new Regression(
                slice, region, start, slice.task().gate().history().end());
        dimension = slice.dimension();
    }

    /**
     * The first guess at the noise is the height of the {@link Ripples}, or the scatter of the latest values if that is
     * more. Empty if there is no noise.
     *
     * @param onlyInRipples false after a stall that only noise explains
     */
    public static Optional<Smoothing> after(Slice slice, Sample best, Metric metric, boolean onlyInRipples) {
        int n = slice.dimension();
        List<Sample> worse = slice.task().gate().history().latest(WINDOW).stream()
                .filter(sample -> sample.isFeasible() && slice.holds(sample) && sample.value() > best.value())
                .toList();
        double scatter = Vectors.median(worse.stream()
                .skip(Math.max(0, worse.size() - SCATTER_POINTS * n - EXTRA_POINTS))
                .mapToDouble(sample -> sample.value() - best.value())
                .toArray());
        double ripples = Ripples.around(slice, best, metric);
        double noise = ripples == 0 && onlyInRipples ? 0 : Math.max(SCATTER_SHARE * scatter, RIPPLE_HEIGHT * ripples);
        double radius = Vectors.median(worse.stream()
                .filter(sample -> sample.value() > best.value() + CLEAR_RISE * noise)
                .sorted(Comparator.comparingDouble(Sample::value))
                .limit(n + RADIUS_POINTS)
                .mapToDouble(sample -> Vectors.norm(metric.offset(Vectors.minus(slice.of(sample), slice.of(best)))))
                .toArray());
        return noise > 0
                ? Optional.of(new Smoothing(slice, new Region(metric, radius > 0 ? radius : 1), best, noise))
                : Optional.empty();
    }

    public Region region() {
        return steps.region();
    }

    public double noise() {
        return noise;
    }

    /** Whether the run ended because the models led straight back to the start. */
    public boolean foundBowl() {
        return bowl;
    }

    /** The best sample when several rounds at ever lower noise levels have gained nothing. */
    public Sample run() {
        double lowest = LEAST_NOISE * noise;
        for (int idle = 0; idle < IDLE_ROUNDS && noise > lowest; ) {
            double record = steps.best().value();
            double from = steps.centre().value();
            double error = 2 * round();
            if (bowl) {
                break;
            }
            if (Math.max(from - steps.centre().value(), record - steps.best().value()) <= noise) {
                if (error > 0 && error < EXACT * noise && steps.best().value() == record) {
                    bowl = !steps.best().isBetterThan(start);
                    break;
                }
                noise = Math.max(FASTEST_FALL * noise, Math.min(SLOWEST_FALL * noise, error));
            }
            idle = steps.best().value() < record - LEAST_NOISE * noise ? 0 : idle + 1;
        }
        return steps.best();
    }

    /** Some steps at one noise level. Gives the median error of their predictions. */
    private double round() {
        List<Double> errors = new ArrayList<>();
        int returns = 0;
        for (int k = 0; k < 2 * dimension + EXTRA_STEPS && !bowl; k++) {
            Optional<Regression.Attempt> attempt = steps.iterate(noise);
            if (attempt.isPresent()) {
                errors.add(attempt.get().error());
                double above = attempt.get().trial().value() - start.value();
                returns = above > 0 && above < RETURNED * noise ? returns + 1 : 0;
                bowl = returns >= 2 && !steps.best().isBetterThan(start);
            }
        }
        return Vectors.median(Doubles.toArray(errors));
    }
}
