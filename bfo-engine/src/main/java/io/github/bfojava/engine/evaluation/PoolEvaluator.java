package io.github.bfojava.engine.evaluation;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.RunEnded;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Evaluates the trials of a batch on a pool of threads. */
public final class PoolEvaluator implements Evaluator, AutoCloseable {
    private final ExecutorService pool;
    private final BooleanSupplier late;

    /** An evaluator that starts no further trial of a batch once it is late, and finishes those that run. */
    public PoolEvaluator(int workers, BooleanSupplier late) {
        this.late = late;
        pool = Executors.newFixedThreadPool(
                workers,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("bfo-worker-%d")
                        .build());
    }

    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        CompletionService<Boolean> completion = new ExecutorCompletionService<>(pool);
        List<Future<Boolean>> running = new ArrayList<>();
        boolean complete = true;
        try {
            for (Trial trial : trials) {
                boolean first = running.isEmpty();
                running.add(completion.submit(() -> {
                    boolean inTime = first || !late.getAsBoolean();
                    if (inTime) {
                        results.accept(trial, CallerEvaluator.outcome(problem, trial));
                    }
                    return inTime;
                }));
            }
            for (int k = 0; k < trials.size(); k++) {
                complete &= completion.take().get();
            }
        } catch (ExecutionException e) {
            throw rethrown(e);
        } finally {
            running.forEach(future -> future.cancel(true));
        }
        if (!complete) {
            throw RunEnded.timeIsOver();
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** Throws on this thread what was thrown on another. */
    static RuntimeException rethrown(ExecutionException e) throws InterruptedException {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        Throwables.throwIfInstanceOf(cause, InterruptedException.class);
        Throwables.throwIfUnchecked(cause);
        return new IllegalStateException(e);
    }
}
