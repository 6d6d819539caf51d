package io.github.bfojava.cli.nomad;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Gives a black box a batch in blocks of {@code BB_MAX_BLOCK_SIZE}, all of which run at once. */
record BlockEvaluator(Executable executable, int size) implements Evaluator {
    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        List<Callable<Boolean>> calls = new ArrayList<>();
        for (List<Trial> block : Lists.partition(trials, size)) {
            calls.add(() -> {
                List<Outcome> outcomes = executable.evaluateBlock(block);
                IntStream.range(0, block.size()).forEach(k -> results.accept(block.get(k), outcomes.get(k)));
                return true;
            });
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> call : threads.invokeAll(calls)) {
                call.get();
            }
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            Throwables.throwIfInstanceOf(cause, InterruptedException.class);
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }
}
