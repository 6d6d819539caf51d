package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.global.Zoom;
import io.github.bfojava.engine.space.Scales;

/** Starts at the bottom of a funnel, as a {@link Zoom} sees it through the ripples. */
final class Zooms {
    // A zoom's evaluations: so many gradients, within a share of what is left.
    private static final double GRADIENTS = 15;
    private static final double SHARE = 0.7;

    // The first zoom's reach, the range of logarithms below it for later ones, and the factor on it in the end.
    private static final double WIDEST = 3.5;
    private static final double NARROWER = 1.5;
    private static final double NARROWING = 0.04;
    private static final double PACE = 1.7;

    /** After a gain the next zoom goes deeper, from this multiple of the last reach. */
    private static final double STEP_BACK = 4;

    // The share of the points that explore: at first, and at least.
    private static final double EXPLORING = 0.3;
    private static final double STILL_EXPLORING = 0.4;

    /** Without a gain, the start is the lowest point past this share of the way, unless that is the best one again. */
    private static final double LATE = 0.5;

    /** The share of a gain to which the model must agree with the best value, for the bottom to count as smooth. */
    private static final double SMOOTH = 0.03;

    private final Task task;
    private final Scales scales;
    private double widest = WIDEST;

    Zooms(Task task, Scales scales) {
        this.task = task;
        this.scales = scales;
    }

    Start next() {
        Sample before = task.best();
        int n = before.x().length;
        History history = task.gate().history();
        long since = history.end();
        int count = Math.max(task.batchSize(), n + 1);
        double rounds =
                Math.min(SHARE * (task.gate().budget() - task.gate().evaluations()), GRADIENTS * (n + 1)) / count;
        double first = widest;
        widest = WIDEST * StrictMath.exp(-NARROWER * task.rng().uniform());
        Zoom zoom = new Zoom(task, scales, before.x(), before.value());
        long late = since;
        double reach = first;
        for (int round = 0; round < rounds && !hasFoundBowl(zoom, before); round++) {
            double progress = round / rounds;
            late = progress < LATE ? history.end() : late;
            reach = first * StrictMath.pow(NARROWING, StrictMath.pow(progress, PACE));
            zoom.round(reach, count, EXPLORING * (1 - progress) + STILL_EXPLORING);
        }
        Sample lowest = history.since(late).stream().reduce(task.gate().evaluate(zoom.centre()), Sample::better);
        if (task.best().isBetterThan(before)) {
            lowest = task.best();
            widest = Math.min(WIDEST, STEP_BACK * reach);
        } else if (scales.distance(lowest.x(), before.x()) < reach) {
            return Start.none(task);
        }
        return new Start(lowest, NARROWING * first, false, since);
    }

    /** Under ripples the model's least value lies well above the best one. Without them a local model is faster. */
    private boolean hasFoundBowl(Zoom zoom, Sample before) {
        double best = task.best().value();
        return Math.abs(zoom.level() - best) < SMOOTH * (before.value() - best);
    }
}
