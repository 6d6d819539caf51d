package io.github.bfojava.engine.auto.rough;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.model.Regression;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Regression steps after a search has ended, in case that small ripples, rounding or noise have ended it. The noise is
 * a guess, which falls whenever the steps stop gaining.
 */
public final class Smoothing {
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
     * The first guess at the noise is the scatter of the latest values, or a random small share of the best value if
     * that is more. Empty if both are 0.
     */
    public static Optional<Smoothing> after(Slice slice, Sample best, Metric metric) {
        int n = slice.dimension();
        List<Sample> worse = slice.task().gate().history().latest(1000).stream()
                .filter(sample -> sample.succeeded() && slice.holds(sample) && sample.value() > best.value())
                .toList();
        double scatter = Vectors.median(worse.stream()
                .skip(Math.max(0, worse.size() - 3 * n - 5))
                .mapToDouble(sample -> sample.value() - best.value())
                .toArray());
        double share = 1.4e-3 * StrictMath.exp(slice.task().rng().normal());
        double noise = Math.max(0.75 * scatter, share * Math.abs(best.value()));
        double radius = Vectors.median(worse.stream()
                .filter(sample -> sample.value() > best.value() + 5 * noise)
                .sorted(Comparator.comparingDouble(Sample::value))
                .limit(n + 3L)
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
        double lowest = 0.01 * noise;
        for (int idle = 0; idle < 4 && noise > lowest; ) {
            double record = steps.best().value();
            double from = steps.centre().value();
            double error = 2 * round();
            if (bowl) {
                break;
            }
            if (Math.max(from - steps.centre().value(), record - steps.best().value()) <= noise) {
                if (error > 0 && error < 0.02 * noise && steps.best().value() == record) {
                    bowl = !steps.best().isBetterThan(start);
                    break;
                }
                noise = Math.max(0.1 * noise, Math.min(0.5 * noise, error));
            }
            idle = steps.best().value() < record - 0.01 * noise ? 0 : idle + 1;
        }
        return steps.best();
    }

    /** Some steps at one noise level. Gives the median error of their predictions. */
    private double round() {
        List<Double> errors = new ArrayList<>();
        int returns = 0;
        for (int k = 0; k < 2 * dimension + 7 && !bowl; k++) {
            Optional<Regression.Attempt> attempt = steps.iterate(noise);
            if (attempt.isPresent()) {
                errors.add(attempt.get().error());
                double above = attempt.get().trial().value() - start.value();
                returns = above > 0 && above < 0.03 * noise ? returns + 1 : 0;
                bowl = returns >= 2 && !steps.best().isBetterThan(start);
            }
        }
        return Vectors.median(Doubles.toArray(errors));
    }
}
