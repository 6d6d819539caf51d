package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.discrete.DiscreteSearch;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.local.FirstSteps;
import io.github.bfojava.engine.search.local.Refinement;
import io.github.bfojava.engine.search.local.Sizing;
import io.github.bfojava.engine.search.poll.FinalPoll;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import org.jspecify.annotations.Nullable;

/** Local searches by models: sizing, first steps, model steps, what suits the texture, and a poll to confirm. */
final class ModelSearch implements Search {
    /** The first search uses the history from its beginning; a later one only what it adds. */
    private static final long WHOLE_HISTORY = 0;

    /** The usual first radius after a start that is far, partly new, the best point itself, or found by the poll. */
    private static final double FAR_RADIUS = 0.5;

    private static final double PARTIAL_RADIUS = 0.4;
    private static final double BEST_RADIUS = 1.5;
    private static final double POLLED_RADIUS = 0.3;

    /** The deviation of the logarithm of a restart's radius. */
    private static final double RADIUS_SPREAD = 0.8;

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

    private static final int KINDS_OF_RESTART = 3;

    private final Task task;
    private final Space space;
    private final Scales scales;
    private final Starts starts;
    private final boolean informed;
    private int restarts;
    private double radius;

    /** The continuous search that found the best point. */
    private @Nullable Refinement leader;

    /** If the history is informed, it has enough points for a model, so that no first steps are needed. */
    ModelSearch(Task task, Sample first, boolean informed) {
        this.task = task;
        this.informed = informed;
        space = task.space();
        Scales guessed = new Scales(space);
        scales = Part.SIZING.isIn(task) ? guessed.with(Sizing.steps(task, first, guessed)) : guessed;
        starts = new Starts(task, scales);
        radius = Parameter.FIRST_STEP.of(task);
    }

    @Override
    public void converge(Sample start) {
        if (restarts > 0) {
            restart(start, radius);
            return;
        }
        search(
                start,
                radius,
                leader != null || !informed,
                leader == null ? WHOLE_HISTORY : task.gate().history().end());
        for (int attempt = 0;
                attempt < MOST_CONFIRMATIONS && (pollGains() || (attempt == 0 && isInDoubt()));
                attempt++) {
            search(task.best(), POLLED_RADIUS, true, task.gate().history().end());
        }
    }

    /** Smooths around the best point first, in case it lies in a ripple. */
    @Override
    public Sample nextStart() {
        if (leader != null) {
            for (int round = 0; round < MOST_SMOOTHINGS && leader.mayBeRough(); round++) {
                leader.offer(task.best());
                leader.smooth();
            }
        }
        int kind = restarts++ % KINDS_OF_RESTART;
        radius = kind == 0 ? FAR_RADIUS : kind == 1 ? PARTIAL_RADIUS : BEST_RADIUS;
        return kind == 0
                ? starts.far(task.best())
                : kind == 1 ? starts.partial(task.best()) : starts.neighbour(task.best());
    }

    private void restart(Sample start, double usualRadius) {
        if (start.succeeded()) {
            double spread = StrictMath.exp(RADIUS_SPREAD * task.rng().normal());
            search(start, usualRadius * spread, true, task.gate().history().end());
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

        double moved = Vectors.scaledNorm(Vectors.minus(task.best().x(), before.x()), scales.steps());
        return task.best().isFeasible() != before.isFeasible() || moved > MISSED;
    }

    private void search(Sample start, double radius, boolean opens, long since) {
        Sample incumbent = since == WHOLE_HISTORY ? start : task.best();
        Refinement refinement = space.isMixed()
                ? discrete(start, incumbent, radius, opens, since)
                : continuous(start, incumbent, radius, opens, since);
        if (leader == null || isGain(leader.best(), refinement.best())) {
            leader = refinement;
        }
    }

    private Refinement continuous(Sample start, Sample incumbent, double radius, boolean opens, long since) {
        Slice slice = new Slice(task, space.continuous(), start.x());
        double[] steps = scales.steps();
        Sample opened = opens ? FirstSteps.take(slice, start.x(), Vectors.times(radius, steps)) : start;
        Refinement refinement = new Refinement(slice, new Region(new Metric(steps), radius), opened, since);
        boolean first = since == WHOLE_HISTORY;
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
                restart(starts.far(task.best()), FAR_RADIUS);
            }
            hopeful &= !creeps || !task.best().isBetterThan(refinement.best());
        }
        if (hopeful && (first || isGain(incumbent, refinement.best()) || refinement.hasKinks())) {
            refinement.finish();
        }
        return refinement;
    }

    private Refinement discrete(Sample start, Sample incumbent, double radius, boolean opens, long since) {
        int[] changed = space.where(
                i -> !space.isContinuous(i) && start.x()[i] != incumbent.x()[i]);
        boolean holds = changed.length > 0 && task.rng().uniform() < HOLDING;
        int held = holds ? changed[task.rng().index(changed.length)] : DiscreteSearch.NONE_HELD;
        DiscreteSearch search = new DiscreteSearch(task, scales, start, radius, held, since);
        if (opens) {
            search.open(since == WHOLE_HISTORY);
        }
        Sample found = search.run(incumbent);
        if (holds && found.isBetterThan(incumbent)) {
            search = new DiscreteSearch(task, scales, found, FAR_RADIUS, DiscreteSearch.NONE_HELD, since);
            search.run(found);
        }
        return search.refinement();
    }

    private boolean isGain(Sample from, Sample to) {
        return to.isBetterThan(from) && (!from.isFeasible() || from.value() - to.value() > task.blurAt(from));
    }
}
