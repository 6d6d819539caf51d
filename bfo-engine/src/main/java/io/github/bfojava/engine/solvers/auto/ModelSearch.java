package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.local.Sizing;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;

/** A local search that the {@link Planner} shares with the global model, and then restarts by the {@link Rota}. */
final class ModelSearch implements Search {
    /** A zoom pays less than other restarts at first. Its model takes time, so one that fails is soon given up. */
    private static final double ZOOM_PRICE = 0.4;

    private static final double ZOOM_INFLATION = 4;

    /** With discrete variables, other restarts have so many gradients first. */
    private static final double ZOOM_DELAY = 10;

    private final Task task;
    private final Descents descents;
    private final Starts starts;
    private final Planner planner;
    private final Rota rota;
    private Start start;

    /** Whether the next search goes on from the best point, rather than trying to beat it. */
    private boolean leads = true;

    /** If the history is informed, it has enough points for a model, so that no first steps are needed. */
    ModelSearch(Task task, Sample first, boolean informed) {
        this.task = task;
        Space space = task.space();
        Scales guessed = new Scales(space);
        Scales scales = Part.SIZING.isIn(task) ? guessed.with(Sizing.steps(task, first, guessed)) : guessed;
        starts = new Starts(task, scales);
        descents = new Descents(task, scales, starts);
        planner = new Planner(task, scales);
        start = new Start(first, Parameter.FIRST_STEP.of(task), !informed, Descents.WHOLE_HISTORY);
        rota = new Rota(task);
        if (Part.SCAN.isIn(task)) {
            rota.add(starts::scanned);
        }
        if (Part.ZOOM.isIn(task)) {
            rota.add(
                    new Zooms(task, scales)::next,
                    ZOOM_PRICE,
                    ZOOM_INFLATION,
                    space.isMixed() ? ZOOM_DELAY * (space.dimension() + 1) : 0);
        }
        rota.add(starts::far);
        rota.add(starts::partial);
        if (space.isMixed()) {
            rota.add(starts::beside);
        }
    }

    @Override
    public void converge(Sample from) {
        // The way off a plateau gives a start that this search has not chosen.
        if (!Arrays.equals(from.x(), start.sample().x())) {
            start = Start.afresh(task, from, Parameter.FIRST_STEP.of(task));
        }
        if (!leads) {
            descents.rival(start);
        }
        while (leads && !planner.completes(start, descents::fromBest)) {
            start = starts.amongOthers();
        }
        if (!descents.hasTimeToRestart()) {
            descents.polish(Long.MAX_VALUE);
        }
    }

    @Override
    public Sample nextStart() {
        long wasted = rota.settle();
        boolean ending = descents.isNearTheEnd();
        boolean explores = Part.GLOBAL.isIn(task) && (ending || (leads && !descents.isHurried()));
        leads = explores && (planner.explores() || ending);
        if (leads) {
            start = starts.amongOthers();
        } else {
            // A paused search gets as much as the last restart has spent in vain.
            descents.improve(wasted / task.batchSize());
            start = rota.next();
        }
        return start.sample();
    }
}
