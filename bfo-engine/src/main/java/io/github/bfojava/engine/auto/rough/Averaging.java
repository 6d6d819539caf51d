package io.github.bfojava.engine.auto.rough;

import com.google.common.math.Stats;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.model.Regression;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Slice;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Regression steps on an objective that is declared noisy. Repeats at the centre measure its level and its noise. */
public final class Averaging {
    private final Slice slice;
    private final Regression steps;
    private double noise;
    private double level;
    private int idleRounds;

    /** Starts at a sample that succeeded, and uses the history from the given index on. */
    public Averaging(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        steps = new Regression(slice, region, start, since);
        level = start.value();
    }

    public Sample centre() {
        return steps.centre();
    }

    /** The mean of the latest repeats. */
    public double level() {
        return level;
    }

    /** The standard deviation of one value. */
    public double noise() {
        return noise;
    }

    /**
     * Repeats the centre, and calls the observer after each of some steps. False when the level has stopped falling.
     */
    public boolean round(Runnable observer) {
        double before = level;
        measure();
        idleRounds = level < before - 1.5 * noise - 1e-12 * Math.abs(level) ? 0 : idleRounds + 1;
        for (int k = 0;
                k < 2 * slice.dimension() + 8
                        && steps.region().size() >= slice.task().tolerance();
                k++) {
            steps.iterate(noise);
            observer.run();
        }
        return idleRounds < 6;
    }

    private void measure() {
        int count = Math.max(noise > 0 ? 2 : 3, slice.task().batchSize());
        List<Sample> draws = slice.task().gate().evaluateAgain(Collections.nCopies(count, centre().x())).stream()
                .filter(Sample::succeeded)
                .toList();
        if (draws.size() > 1) {
            Stats stats = Stats.of(draws.stream().mapToDouble(Sample::value));
            // Noise often falls with the value, so old measurements count less the more the level has moved.
            double kept = noise > 0 ? 0.7 / (1 + Math.abs(level - stats.mean()) / (10 * noise)) : 0;
            noise = Math.sqrt(kept * noise * noise + (1 - kept) * stats.sampleVariance());
            level = stats.mean();
            steps.restartAt(Collections.min(draws, Comparator.comparingDouble(draw -> Math.abs(draw.value() - level))));
        }
    }
}
