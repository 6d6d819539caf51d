package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.discrete.DiscreteSearch;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.local.FirstSteps;
import io.github.bfojava.engine.search.local.Refinement;
import io.github.bfojava.engine.search.poll.FinalPoll;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import org.jspecify.annotations.Nullable;

/** Local searches by models: first steps, model steps, what suits the texture, and a poll to confirm. */
final class Descents {
    /** The first search uses the history from its beginning; a later one only what it adds. */
    static final long WHOLE_HISTORY = 0;

    /** The first radius after a start that the poll has found, and after the release of a held coordinate. */
    private static final double POLLED_RADIUS = 0.3;

    private static final double RELEASED_RADIUS = 0.5;

    /** A search is judged after this many rounds for each coordinate, and then at intervals that grow by a factor. */
    private static final int ROUNDS_PER_LOOK = 5;

    private static final double LOOK_GROWTH = 1.2;

    /** The share of restarts in which a changed discrete coordinate is held, so that it cannot fall back. */
    private static final double HOLDING = 0.8;

    private static final int MOST_CONFIRMATIONS = 5;
    private static final int MOST_SMOOTHINGS = 2;

    // A poll has found nothing unless it lowers a violation below this share, or moves so many scales.
    private static final double STUCK = 0.999;
    private static final double MISSED = 1e-4;

    // A search creeps if it gains less than this share of the descent between two looks.
    private static final double CREEPING = 1e-6;

    private final Task task;
    private final Space space;
    private final Scales scales;
    private final Starts starts;

    /** The continuous search that found the best point. */
    private @Nullable Refinement leader;

    Descents(Task task, Scales scales, Starts starts) {
        this.task = task;
        this.scales = scales;
        this.starts = starts;
        space = task.space();
    }

    /** Searches from the best point, and again for as long as a poll finds what the models have missed. */
    void fromBest(Start start) {
        search(start, true);
        for (int attempt = 0;
                attempt < MOST_CONFIRMATIONS && (pollGains() || (attempt == 0 && isInDoubt()));
                attempt++) {
            search(Start.afresh(task, task.best(), POLLED_RADIUS), false);
        }
    }

    /** Searches from another point, for as long as that may beat the best one. */
    void rival(Start start) {
        if (start.sample().succeeded()) {
            search(start, false);
        }
    }

    /** Smooths around the best point, in case it lies in a ripple. */
    void smooth() {
        for (int round = 0; round < MOST_SMOOTHINGS && leader != null && leader.mayBeRough(); round++) {
            leader.offer(task.best());
            leader.smooth();
        }
    }

    private boolean isInDoubt() {
        return leader != null && leader.best().isFeasible() && leader.hasStalledAtConstraints();
    }

    /** Whether a poll finds a gain that the models have missed. */
    private boolean pollGains() {
        Sample before = task.best();
        FinalPoll.from(task, scales, before);
        if (!task.best().isFeasible() && task.best().violation() > STUCK * before.violation()) {
            Opening.lessViolated(task, task.best());
        }
        return task.best().isFeasible() != before.isFeasible()
                || scales.distance(task.best().x(), before.x()) > MISSED;
    }

    private void search(Start start, boolean first) {
        Sample incumbent = first ? start.sample() : task.best();
        Refinement refinement =
                space.isMixed() ? discrete(start, incumbent, first) : continuous(start, incumbent, first);
        if (leader == null || task.isGain(leader.best(), refinement.best())) {
            leader = refinement;
        }
    }

    private Refinement continuous(Start start, Sample incumbent, boolean first) {
        double[] x = start.sample().x();
        Slice slice = new Slice(task, space.continuous(), x);
        double[] steps = scales.steps();
        Sample opened =
                start.opens() ? FirstSteps.take(slice, x, Vectors.times(start.radius(), steps)) : start.sample();
        Refinement refinement =
                new Refinement(slice, new Region(new Metric(steps), start.radius()), opened, start.since());
        boolean hopeful = true;
        for (double rounds = ROUNDS_PER_LOOK * (steps.length + 1);
                hopeful && !refinement.hasEnded();
                rounds *= LOOK_GROWTH) {
            Sample before = refinement.best();
            double gainedBefore = refinement.gained();
            hopeful = refinement.advance((long) rounds, first ? task.best() : incumbent, Refinement.HOPE);
            double gain = Math.max(before.value() - refinement.best().value(), refinement.gained() - gainedBefore);
            boolean creeps = !refinement.hasEnded() && gain < CREEPING * task.descentTo(before);
            if (creeps && first && task.convergence().allowsRestart()) {
                rival(starts.far());
            }
            hopeful &= !creeps || !task.best().isBetterThan(refinement.best());
        }
        if (hopeful && (first || task.isGain(incumbent, refinement.best()) || refinement.hasKinks())) {
            refinement.finish();
        }
        return refinement;
    }

    private Refinement discrete(Start start, Sample incumbent, boolean first) {
        int[] changed = space.where(i ->
                !space.isContinuous(i) && start.sample().x()[i] != incumbent.x()[i]);
        boolean holds = changed.length > 0 && task.rng().uniform() < HOLDING;
        int held = holds ? changed[task.rng().index(changed.length)] : DiscreteSearch.NONE_HELD;
        DiscreteSearch search = new DiscreteSearch(task, scales, start.sample(), start.radius(), held, start.since());
        if (start.opens()) {
            search.open(first);
        }
        Sample found = search.run(incumbent);
        if (holds && found.isBetterThan(incumbent)) {
            search = new DiscreteSearch(task, scales, found, RELEASED_RADIUS, DiscreteSearch.NONE_HELD, start.since());
            search.run(found);
        }
        return search.refinement();
    }
}
