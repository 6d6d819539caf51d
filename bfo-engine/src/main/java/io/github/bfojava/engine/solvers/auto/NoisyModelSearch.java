package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.discrete.DiscreteSearch;
import io.github.bfojava.engine.search.discrete.Relaxation;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.noise.Averaging;
import io.github.bfojava.engine.search.noise.Race;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Local searches by regression, for a problem that gives different values at the same point. Ordered variables take
 * part while the region reaches their next values, and then discrete neighbours are raced. Where noise is what limits
 * them, {@link Settling} takes over.
 */
final class NoisyModelSearch implements Search {
    /** Noise limits a search that has descended by fewer deviations than this. */
    private static final double NOISY_DESCENT = 3000;

    /** Such a search has this share of the budget, and more only while it clearly gains. */
    private static final double LOCAL_SHARE = 0.12;

    private final Task task;
    private final Space space;
    private final Scales scales;
    private @Nullable Averaging leader;
    private final Zooms zooms;
    private int restarts;
    private @Nullable Settling settling;

    /** Whether the search goes on from the leader, so that each stage follows from the last. */
    private boolean succeeds;

    NoisyModelSearch(Task task) {
        this.task = task;
        space = task.space();
        scales = new Scales(space);
        zooms = new Zooms(task, scales);
    }

    @Override
    public void converge(Sample start) {
        if (settling != null) {
            settling.pass();
            return;
        }
        long since = leader == null ? 0 : task.gate().history().end();
        Averaging search;
        succeeds = restarts % 2 == 0;
        if (leader != null && succeeds) {
            search = leader;
            follow(search, new int[0]);
        } else {
            search = average(open(start, since), since);
        }
        while (true) {
            Optional<Sample> next = Race.betterNeighbour(
                    task, search.steps().centre(), space.discrete(), search.steps()::merit, search.noise());
            if (next.isEmpty()) {
                return;
            }
            search = average(next.get(), since);
        }
    }

    private Sample open(Sample start, long since) {
        DiscreteSearch opening =
                new DiscreteSearch(task, scales, start, Parameter.FIRST_STEP.of(task), DiscreteSearch.NONE_HELD, since);
        Sample opened = opening.open(leader == null);
        // Only the recursion lets the real variables respond to another category.
        return space.categorical().length > 0 && space.continuous().length > 0 ? opening.run(start) : opened;
    }

    /** Restarts take turns between another basin and going on with the best search, which averages further. */
    @Override
    public Sample nextStart() {
        Sample centre = leader == null ? task.best() : leader.steps().centre();
        if (settling == null && leader != null && canSettle(leader)) {
            settling = new Settling(task, scales, centre.x(), leader.level(), leader.noise());
        }
        if (settling != null || restarts++ % 2 == 1) {
            return centre;
        }
        return restarts == 1 && Part.ZOOM.isIn(task)
                ? zooms.next().sample()
                : task.gate().evaluate(scales.farFrom(centre.x(), Scales.FAR, task.rng()));
    }

    /** The global model places a constraint too roughly for the answer. */
    private boolean canSettle(Averaging search) {
        return Part.ZOOM.isIn(task)
                && search.steps().centre().constraints().length == 0
                && task.descentTo(search.steps().centre()) < NOISY_DESCENT * search.noise();
    }

    private boolean makesWay(Averaging search) {
        return task.convergence().allowsRestart()
                && task.gate().evaluations() > LOCAL_SHARE * task.gate().budget()
                && search.isIdle()
                && canSettle(search);
    }

    private Averaging average(Sample start, long since) {
        int[] free = space.numeric();
        Region region = new Region(new Metric(scales.steps(free)), Parameter.FIRST_STEP.of(task));
        for (Sample centre = start; ; ) {
            Averaging search = new Averaging(new Slice(task, free, centre.x()), region, centre, since);
            int[] kept = follow(search, free);
            if (kept.length == free.length) {
                return search;
            }
            int[] all = free;
            free = Arrays.stream(kept).map(k -> all[k]).toArray();
            region = region.restrictedTo(kept);
            centre = search.steps().centre();
        }
    }

    /** Takes rounds until they end or an ordered coordinate is out of reach. Gives the places of those within. */
    private int[] follow(Averaging search, int[] free) {
        while (true) {
            boolean going = search.round(() -> favour(search)) && !makesWay(search);
            double[] reaches = Relaxation.reaches(
                    space, search.steps().region(), free, search.steps().centre());
            int[] kept = IntStream.range(0, free.length)
                    .filter(k -> reaches[k] > Relaxation.LEAST_REACH)
                    .toArray();
            if (!going || kept.length < free.length) {
                return kept;
            }
        }
    }

    /** A search from a far point must be clearly lower to take the lead. */
    private void favour(Averaging search) {
        boolean wins = leader == null || succeeds || search.level() + search.noise() < leader.level();
        if (leader == null
                || leader.steps().favourite().isEmpty()
                || (wins && search.steps().favourite().isPresent())) {
            leader = search;
        }
        leader.steps().favourite().ifPresent(task.convergence()::favour);
    }
}
