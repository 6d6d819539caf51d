package io.github.bfojava.engine.search.noise;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Region;

/** Regression steps on a problem that is declared noisy. Repeats at the centre measure its level and its noise. */
public final class Averaging {
    /** A round has gained if the level fell by so many deviations, and the search ends after so many without. */
    private static final double CLEAR = 1.5;

    private static final int IDLE_ROUNDS = 6;
    private static final int EXTRA_STEPS = 8;

    private final Slice slice;
    private final Regression steps;
    private final Noise noise;
    private int idleRounds;

    /** Starts at a sample that succeeded, and uses the history from the given index on. */
    public Averaging(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        steps = new Regression(slice, region, start, since);
        noise = new Noise(slice.task(), start);
    }

    public Regression steps() {
        return steps;
    }

    /** The merit of the mean of the latest repeats. */
    public double level() {
        return steps.merit(noise.mean());
    }

    /** The standard deviation of one merit. */
    public double noise() {
        return steps.meritNoise(noise.deviation());
    }

    /** Whether the latest repeats have shown no clear gain. */
    public boolean isIdle() {
        return idleRounds > 0;
    }

    /** Repeats the centre, and calls the observer after each of some steps. False once the level stays. */
    public boolean round(Runnable observer) {
        Task task = slice.task();
        double before = level();
        steps.restartAt(noise.measure(steps.centre()), noise);
        idleRounds = level() < before - CLEAR * noise() - task.roundingAt(noise.mean()) ? 0 : idleRounds + 1;
        observer.run();
        for (int k = 0;
                k < 2 * slice.dimension() + EXTRA_STEPS && steps.region().size() >= task.tolerance();
                k++) {
            steps.iterate(noise());
            observer.run();
        }
        return idleRounds < IDLE_ROUNDS && slice.dimension() > 0;
    }
}
