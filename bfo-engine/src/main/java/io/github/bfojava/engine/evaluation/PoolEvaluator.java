package io.github.bfojava.engine.evaluation;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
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

/** Evaluates the trials of a batch on a pool of threads. */
public final class PoolEvaluator implements Evaluator, AutoCloseable {
    private final ExecutorService pool;
    private final Evaluator onWorker = new CallerEvaluator();

    public PoolEvaluator(int workers) {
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
        CompletionService<Trial> completion = new ExecutorCompletionService<>(pool);
        List<Future<Trial>> running = new ArrayList<>();
        try {
            for (Trial trial : trials) {
                running.add(completion.submit(() -> {
                    onWorker.evaluate(problem, List.of(trial), results);
                    return trial;
                }));
            }
            for (int k = 0; k < trials.size(); k++) {
                completion.take().get();
            }
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            Throwables.throwIfInstanceOf(cause, InterruptedException.class);
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(e);
        } finally {
            running.forEach(future -> future.cancel(true));
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
