package io.github.bfojava.engine.search.front;

import com.google.common.collect.EvictingQueue;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Starts one {@link Descent} after the other: from an infeasible sample that would gain, and else beside a gap. */
final class Descents {
    /** So many of the latest infeasible samples wait for a descent. */
    private static final int MOST_WAITING = 8;

    /** A violation of this size, in the constraints' units, halves the promise of a sample. */
    private static final double FAR_OUTSIDE = 0.1;

    private final Task task;
    private final Scales scales;
    private final Coverage coverage;
    private final Queue<Sample> waiting = EvictingQueue.create(MOST_WAITING);
    private @Nullable Descent current;

    Descents(Task task, Scales scales, Coverage coverage) {
        this.task = task;
        this.scales = scales;
        this.coverage = coverage;
    }

    /** Takes note of a sample that another move has found. */
    void consider(Sample sample) {
        if (sample.violation() > 0 && Double.isFinite(sample.violation())) {
            waiting.add(sample);
        }
    }

    /** The next point of the current descent or of a new one; empty if neither promises so much gain. */
    Optional<double[]> next(double leastGain) {
        return step(leastGain).or(() -> {
            Sample start = start();
            waiting.remove(start);
            current = new Descent(task, scales, start, coverage.known(coverage.near(start)));
            return step(leastGain);
        });
    }

    /** Takes the sample at the latest point. */
    void observe(Sample trial) {
        Optional.ofNullable(current).ifPresent(descent -> descent.observe(trial));
    }

    private Optional<double[]> step(double leastGain) {
        return Optional.ofNullable(current).flatMap(descent -> {
            Vicinity vicinity = coverage.near(descent.centre());
            return descent.next(vicinity, coverage.known(vicinity), leastGain);
        });
    }

    private Sample start() {
        Sample any = coverage.any(task.rng());
        if (coverage.isEmpty()) {
            // The least violation may be a local one.
            return waiting.isEmpty() || task.rng().index(2) == 0
                    ? any
                    : List.copyOf(waiting).get(task.rng().index(waiting.size()));
        }
        waiting.removeIf(sample -> !(promise(sample) > 0));
        return waiting.stream()
                .max(Comparator.comparingDouble(this::promise))
                .orElseGet(() -> coverage.near(any).lonely(task.rng()));
    }

    private double promise(Sample infeasible) {
        Vicinity vicinity = coverage.near(infeasible);
        vicinity.widen();
        return vicinity.gain(infeasible) / (FAR_OUTSIDE + infeasible.violation());
    }
}
