package io.github.bfojava.engine.search;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.space.Scales;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loop that restarts every search, and the plain choices of a next start. */
public final class Restarts {
    /** A restart has paid if it gained this share of the descent so far. */
    private static final double REAL_GAIN = 1e-9;

    private Restarts() {}

    /** Runs a search to convergence from one start after the other, for as long as restarts are allowed. */
    public static void run(Task task, Sample first, Search search) {
        Sample start = first;
        while (true) {
            if (start.succeeded()) {
                search.converge(start);
            }
            Optional<Sample> lower = Opening.offPlateau(task);
            if (lower.isEmpty() && !task.convergence().reached()) {
                return;
            }
            start = lower.orElseGet(search::nextStart);
        }
    }

    /** A random point, as far from the best one as the scales suggest. */
    public static Sample far(Task task) {
        return task.gate().evaluate(new Scales(task.space()).farFrom(task.best().x(), Scales.FAR, task.rng()));
    }

    /**
     * With many variables a fresh start throws much away. So these starts are the best point while that gains, and
     * otherwise take turns with far ones.
     */
    public static Supplier<Sample> bestOrFar(Task task) {
        return new Supplier<>() {
            private @Nullable Sample lastBest;
            private boolean wasFar;

            @Override
            public Sample get() {
                Sample best = task.best();
                boolean gained = lastBest == null
                        || best.violation() < lastBest.violation()
                        || lastBest.value() - best.value() > REAL_GAIN * task.descentTo(best);
                lastBest = best;
                wasFar = !gained && !wasFar;
                Sample far = wasFar ? far(task) : best;
                return far.succeeded() ? far : best;
            }
        };
    }
}
