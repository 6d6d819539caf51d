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

    /** The share of restarts in which a changed discrete coordinate is held, so that it cannot fall back. */
    private static final double HOLDING = 0.8;

    private static final int MOST_CONFIRMATIONS = 5;

    // A poll has found nothing unless it lowers a violation below this share, or moves so many scales.
    private static final double STUCK = 0.999;
    private static final double MISSED = 1e-4;

    /** With fewer gradients left than this, no restart could finish. */
    private static final double TOO_FEW_TO_RESTART = 15;

    private final Task task;
    private final Space space;
    private final Scales scales;
    private final Starts starts;
    private final Terrain terrain;

    /** The continuous search that found the best point. */
    private @Nullable Refinement leader;

    Descents(Task task, Scales scales, Starts starts) {
        this.task = task;
        this.scales = scales;
        this.starts = starts;
        space = task.space();
        terrain = new Terrain(task, scales);
    }

    boolean isNearTheEnd() {
        return task.gate().budget() - task.gate().evaluations() < TOO_FEW_TO_RESTART * (space.dimension() + 1);
    }

    boolean hasTimeToRestart() {
        return task.convergence().allowsRestart() && !isNearTheEnd();
    }

    /** Searches from the best point, and again for as long as a poll finds what the models have missed. */
    void fromBest(Start start) {
        search(start, true);
        for (int attempt = 0;
                attempt < MOST_CONFIRMATIONS && !isHurried() && (pollGains() || (attempt == 0 && isInDoubt()));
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

    /** Between restarts: some rounds for a search that was paused, or else smoothing, in case it ended in a ripple. */
    void improve(long rounds) {
        if (isHurried()) {
            polish(rounds);
        } else if (leader != null && leader.mayBeRough()) {
            leader.offer(task.best());
            leader.smooth();
        }
    }

    /** Goes on with the search that found the best point, if that was paused. */
    void polish(long rounds) {
        if (leader != null && terrain.isKnownRugged()) {
            leader.offer(task.best());
            leader.advance(rounds);
            if (leader.hasEnded()) {
                leader.finish();
            }
        }
    }

    /** Among many basins, digits wait until the restarts have had their chance. */
    boolean isHurried() {
        return terrain.isKnownRugged() && hasTimeToRestart();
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
        if (follow(refinement, incumbent, first)
                && (first || task.isGain(incumbent, refinement.best()) || refinement.hasKinks())) {
            refinement.finish();
        }
        return refinement;
    }

    /** Takes model steps to their end. False if they were paused, or given up for a rival. */
    private boolean follow(Refinement refinement, Sample incumbent, boolean first) {
        Pace pace = new Pace(task, refinement);
        while (!refinement.hasEnded()) {
            if (!refinement.advance(pace.roundsPerLook(), first ? task.best() : incumbent, Refinement.HOPE)) {
                return false;
            }
            pace.look();
            if (pauses(refinement, pace)) {
                return false;
            }
            if (pace.creeps() && first && task.convergence().allowsRestart()) {
                rival(starts.far());
            }
            if (pace.creeps() && pace.isBehind()) {
                return false;
            }
        }
        return true;
    }

    /** A search at a kink goes on, since planes gain fast where the model steps are slow. */
    private boolean pauses(Refinement refinement, Pace pace) {
        boolean ended = refinement.hasEnded();
        return (ended || pace.isSlow())
                && !refinement.hasKinks()
                && hasTimeToRestart()
                && ((ended || pace.hasHadItsGrace()) ? terrain.provesRugged() : terrain.isKnownRugged());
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
