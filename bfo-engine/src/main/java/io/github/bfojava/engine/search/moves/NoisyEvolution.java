package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.PooledScales;
import io.github.bfojava.engine.search.noise.Noise;
import io.github.bfojava.engine.search.noise.Race;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The search for many variables under noise. A greedy search would stop at a lucky draw, so this is the evolution
 * strategy, with a larger population whenever the noise hides its progress, and a race of the other categories.
 */
public final class NoisyEvolution implements Search {
    private static final int LARGEST_GROWTH = 32;

    /** Progress is judged over this many generations. */
    private static final int GENERATIONS = 20;

    /** In deviations of a constraint. */
    private static final double MARGIN = 1.5;

    private final Task task;
    private final Noise noise;
    private final Lagrangian merit;
    private Sample centre;
    private int growth = 1;

    public NoisyEvolution(Task task, Sample first) {
        this.task = task;
        noise = new Noise(task, first);
        merit = new Lagrangian(task, first);
        centre = first;
    }

    @Override
    public void converge(Sample start) {
        Space space = task.space();
        centre = start;
        do {
            if (space.numeric().length > 1) {
                evolve(new Evolution(
                        new Incumbent(task, merit, centre), space.numeric(), PooledScales.of(space), growth));
            }
        } while (raceNeighbours());
        growth = Math.min(LARGEST_GROWTH, 2 * growth);
    }

    @Override
    public Sample nextStart() {
        return centre;
    }

    private void evolve(Evolution evolution) {
        boolean gains = true;
        for (double lastLevel = Double.POSITIVE_INFINITY; gains && !evolution.isSpent(false); ) {
            double level = DoubleStream.generate(evolution::generation)
                    .limit(GENERATIONS)
                    .average()
                    .orElseThrow();
            moveTo(task.gate().evaluate(evolution.mean()));
            double before = merit.of(noise.mean());
            // Without a model, only a few draws tell where a constraint lies, so the margin is wide.
            merit.keepOff(noise.margins(MARGIN));
            merit.update(noise.mean());
            gains = level < lastLevel;
            lastLevel = level + merit.of(noise.mean()) - before;
        }
    }

    /** Races each discrete coordinate in turn. True if one has moved. */
    private boolean raceNeighbours() {
        double[] before = centre.x();
        moveTo(centre);
        for (int i : task.space().discrete()) {
            Race.betterNeighbour(task, centre, new int[] {i}, merit::of, noise.deviation())
                    .ifPresent(this::moveTo);
        }
        return !Arrays.equals(before, centre.x());
    }

    private void moveTo(Sample sample) {
        if (sample.succeeded()) {
            centre = noise.measure(sample);
            double[] excesses = Vectors.plus(noise.mean().constraints(), 1, noise.margins(1));
            if (Arrays.stream(excesses).allMatch(excess -> excess <= 0)) {
                task.convergence().favour(centre);
            }
        }
    }
}
