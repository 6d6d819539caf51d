package io.github.bfojava.engine.auto;

import io.github.bfojava.engine.auto.continuous.FinalPoll;
import io.github.bfojava.engine.auto.continuous.FirstSteps;
import io.github.bfojava.engine.auto.continuous.Refinement;
import io.github.bfojava.engine.auto.discrete.DiscreteSearch;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.parameter.Parameter;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Opening;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import org.jspecify.annotations.Nullable;

/** Local searches, one after another. */
final class Campaign {
    /** The first search uses the history from its beginning; a later one only what it adds. */
    private static final long WHOLE_HISTORY = 0;

    private static final int MOST_CONFIRMATIONS = 5;

    private final Task task;
    private final Gate gate;
    private final Space space;
    private final Scales scales;
    private final Restarts restarts;
    private final boolean mixed;

    /** The continuous search that found the best point. */
    private @Nullable Refinement leader;

    Campaign(Task task, Scales scales) {
        this.task = task;
        this.scales = scales;
        gate = task.gate();
        space = task.space();
        restarts = new Restarts(task, scales);
        mixed = space.continuous().length < space.dimension();
    }

    /**
     * Searches from the first sample, and restarts for as long as that is allowed.
     *
     * @param informed whether the history has enough points for a model, so that no first steps are needed
     */
    void run(Sample first, boolean informed) {
        search(first, Parameter.FIRST_STEP.of(task), !informed, WHOLE_HISTORY);
        confirm();
        for (int restart = 0; task.convergence().reached(); restart++) {
            if (leader != null && (restart > 0 || leader.looksRough())) {
                smooth(leader);
            }
            switch (restart % 3) {
                case 0 -> restartFar();
                case 1 -> restart(restarts.partial(best()), 0.4);
                default -> restart(mixed ? restarts.neighbour(best()) : best(), 1.5);
            }
        }
    }

    private void smooth(Refinement refinement) {
        for (int round = 0; round < 2 && refinement.mayBeRough(); round++) {
            refinement.offer(best());
            refinement.smooth();
        }
    }

    private void restartFar() {
        restart(restarts.far(best()), 0.5);
    }

    private void restart(Sample start, double radius) {
        if (start.succeeded()) {
            search(
                    start,
                    radius * StrictMath.exp(0.8 * task.rng().normal()),
                    true,
                    gate.history().end());
        }
    }

    /** Polls, and searches on from where that finds a gain that the models have missed. */
    private void confirm() {
        for (int attempt = 0; attempt < MOST_CONFIRMATIONS; attempt++) {
            Sample before = best();
            FinalPoll.from(task, scales, before);
            if (!best().isFeasible() && best().violation() > 0.999 * before.violation()) {
                Opening.lessViolated(task, best());
            }
            boolean gained = before.isFeasible()
                    ? before.value() - best().value() > 1e-5 * (Math.abs(before.value()) + 1e-6)
                    : best().violation() < (1 - 1e-6) * before.violation();
            if (!gained) {
                return;
            }
            search(best(), 0.3, true, gate.history().end());
        }
    }

    private void search(Sample start, double radius, boolean opens, long since) {
        Sample incumbent = since == WHOLE_HISTORY ? start : best();
        Refinement refinement = mixed
                ? discrete(start, incumbent, radius, opens, since)
                : continuous(start, incumbent, radius, opens, since);
        if (leader == null || isGain(leader.best(), refinement.best())) {
            leader = refinement;
        }
    }

    private Refinement continuous(Sample start, Sample incumbent, double radius, boolean opens, long since) {
        Slice slice = new Slice(task, space.continuous(), start.x());
        double[] steps = scales.steps(space.continuous());
        Sample opened = opens ? FirstSteps.take(slice, start.x(), Vectors.times(radius, steps)) : start;
        Refinement refinement = new Refinement(slice, new Region(new Metric(steps), radius), opened, since);
        boolean first = since == WHOLE_HISTORY;
        boolean hopeful = true;
        for (double rounds = 5 * (steps.length + 1); hopeful && !refinement.hasEnded(); rounds *= 1.2) {
            double before = refinement.best().value();
            hopeful = refinement.advance((long) rounds, first ? best() : incumbent, Refinement.HOPE);
            boolean creeps =
                    !refinement.hasEnded() && before - refinement.best().value() < 1e-4 * Math.abs(before);
            if (creeps && first && task.convergence().allowsRestart()) {
                restartFar();
            }
            hopeful &= !creeps || !best().isBetterThan(refinement.best());
        }
        if (hopeful && (first || isGain(incumbent, refinement.best()) || refinement.hasKinks())) {
            refinement.finish();
        }
        return refinement;
    }

    private Refinement discrete(Sample start, Sample incumbent, double radius, boolean opens, long since) {
        int[] changed = space.where(
                i -> !space.isContinuous(i) && start.x()[i] != incumbent.x()[i]);
        boolean holds = changed.length > 0 && task.rng().uniform() < 0.8;
        int held = holds ? changed[task.rng().index(changed.length)] : DiscreteSearch.NONE_HELD;
        DiscreteSearch search = new DiscreteSearch(task, scales, start, radius, held, since);
        if (opens) {
            search.open(since == WHOLE_HISTORY);
        }
        Sample found = search.run(incumbent);
        if (holds && found.isBetterThan(incumbent)) {
            search = new DiscreteSearch(task, scales, found, 0.5, DiscreteSearch.NONE_HELD, since);
            search.run(found);
        }
        return search.refinement();
    }

    private static boolean isGain(Sample from, Sample to) {
        return to.isBetterThan(from)
                && (!from.isFeasible() || from.value() - to.value() > 1e-9 * Math.abs(from.value()));
    }

    private Sample best() {
        return gate.best().orElseThrow();
    }
}
