package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.global.Zoom;
import io.github.bfojava.engine.space.Scales;
import java.util.List;

/**
 * Finds the best point of a noisy problem from the global model, which can average far more draws than a local one. It
 * explores the whole box, zooms in, and spends the rest where the objective is within some deviations of its least.
 */
final class Settling {
    // The shares of the evaluations that explore and that zoom in, and those of the points that explore meanwhile.
    private static final double WIDE = 0.33;
    private static final double ZOOMING = 0.22;
    private static final double EXPLORING = 0.4;
    private static final double STILL_EXPLORING = 0.03;

    /** The last window reaches twice as far as most draws that are within so many deviations of the least value. */
    private static final double RISE = 12;

    private static final double MOST = 0.75;
    private static final int LATEST_DRAWS = 1000;

    /** A round adds this share to the evaluations so far, so that the number of fits grows only slowly. */
    private static final double ROUND_SHARE = 0.03;

    private static final int LARGEST_ROUND = 2000;

    /** The centre is drawn, and so can be the answer, once in so many rounds. */
    private static final int SHOWN_EVERY = 3;

    /** One pass takes the rest of the budget if that is below so many gradients, or not far above what was spent. */
    private static final double GRADIENTS = 150;

    private static final double GROWTH = 3;

    private final Task task;
    private final Scales scales;
    private final double noise;
    private Zoom zoom;

    /** Starts at a point whose value is about the level, with a deviation of the noise. */
    Settling(Task task, Scales scales, double[] centre, double level, double noise) {
        this.task = task;
        this.scales = scales;
        this.noise = noise;
        zoom = new Zoom(task, scales, centre, level);
    }

    /** One pass. The point that it starts from stays the favourite unless the model finds one about as good. */
    void pass() {
        long first = task.gate().evaluations();
        double length = Math.min(
                (double) task.gate().budget() - first,
                Math.max(GRADIENTS * (zoom.centre().length + 1), GROWTH * first));
        double[] champion = zoom.centre();
        double standard = zoom.level();
        boolean going = true;
        for (double share = 0;
                going && share < WIDE + ZOOMING;
                share = (task.gate().evaluations() - first) / length) {
            going = round(Math.max(0, share - WIDE) / ZOOMING, first + length);
        }
        if (standard + noise < zoom.level()) {
            zoom = new Zoom(task, scales, champion, standard);
        }
        for (int round = 0; going; round++) {
            going = round(1, first + length);
            if (round % SHOWN_EVERY == 0 || !going) {
                Sample centre = task.gate().evaluate(zoom.centre());
                if (centre.succeeded()) {
                    task.convergence().favour(centre);
                }
            }
        }
        // A last evaluation may be left, and the run is to end by its budget.
        if (task.gate().evaluations() == first) {
            task.gate().draw(List.of(task.best()), 1);
        }
    }

    /** False if nothing was drawn. The last evaluation before the end is kept for the centre. */
    private boolean round(double progress, double end) {
        long spent = task.gate().evaluations();
        int count = (int) Math.max(
                0,
                Math.min(
                        end - spent - 1, Math.max(task.batchSize(), Math.min(LARGEST_ROUND, 1 + ROUND_SHARE * spent))));
        zoom.round(
                Zoom.WHOLE * StrictMath.pow(lastReach() / Zoom.WHOLE, progress),
                count,
                EXPLORING * (1 - progress) + STILL_EXPLORING);
        return task.gate().evaluations() > spent;
    }

    private double lastReach() {
        double[] distances = task.gate().history().latest(LATEST_DRAWS).stream()
                .filter(sample -> sample.succeeded() && sample.value() < zoom.level() + RISE * noise)
                .mapToDouble(sample -> scales.distance(sample.x(), zoom.centre()) / Math.sqrt(zoom.centre().length))
                .sorted()
                .toArray();
        return distances.length < 3
                ? 1
                : Math.clamp(2 * distances[(int) (MOST * distances.length)], task.tolerance(), Zoom.WHOLE);
    }
}
