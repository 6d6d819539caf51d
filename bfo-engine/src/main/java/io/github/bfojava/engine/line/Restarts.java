package io.github.bfojava.engine.line;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where to start again. With many variables a fresh start throws much away, so the search goes on from the best point
 * while that gains, and otherwise takes turns with random points.
 */
public final class Restarts {
    private static final double REAL_GAIN = 1e-6;

    private final Task task;
    private @Nullable Sample lastBest;
    private boolean wasFar;

    private Restarts(Task task) {
        this.task = task;
    }

    /** Runs a search to convergence from each start in turn, as long as restarts are allowed. They count from 0. */
    public static void run(Task task, Sample first, ObjLongConsumer<Sample> search) {
        Restarts restarts = new Restarts(task);
        search.accept(first, 0);
        for (long restart = 1; task.convergence().reached(); restart++) {
            search.accept(restarts.nextStart(), restart);
        }
    }

    private Sample nextStart() {
        Sample best = task.gate().best().orElseThrow();
        boolean gained = lastBest == null
                || best.violation() < lastBest.violation()
                || lastBest.value() - best.value() > REAL_GAIN * Math.abs(best.value());
        lastBest = best;
        wasFar = !gained && !wasFar;
        if (!wasFar) {
            return best;
        }
        Sample far = task.gate().evaluate(new Scales(task.space()).farFrom(best.x(), Scales.FAR, task.rng()));
        return far.succeeded() ? far : best;
    }
}
