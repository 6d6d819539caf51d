package io.github.bfojava.engine;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/**
 * A solver that halts at each batch that the journal cannot answer. It has a thread of its own only to keep its place:
 * either it runs or its caller does, never both.
 */
final class SteppedSolver implements AutoCloseable {
    private final Semaphore solversTurn = new Semaphore(0);
    private final Semaphore callersTurn = new Semaphore(0);
    private final FutureTask<Result> task;
    private final Thread thread;
    private List<Trial> waiting = List.of();
    private boolean started;

    SteppedSolver(Sitting sitting) {
        task = new FutureTask<>(() -> sitting.solve((problem, trials, results) -> halt(trials)));
        thread = new Thread(
                () -> {
                    task.run();
                    callersTurn.release();
                },
                "bfo-ask-tell");
        thread.setDaemon(true);
    }

    /** Lets the solver take in what the journal has gained since it halted. */
    void advance() {
        waiting = List.of();
        if (started) {
            solversTurn.release();
        } else {
            started = true;
            thread.start();
        }
        callersTurn.acquireUninterruptibly();
    }

    /** The trials for which the solver has halted; none if it has ended. */
    List<Trial> waiting() {
        return waiting;
    }

    boolean hasEnded() {
        return task.isDone();
    }

    Result result() {
        try {
            return Objects.requireNonNull(Futures.getDone(task));
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread);
    }

    private void halt(List<Trial> trials) throws InterruptedException {
        waiting = List.copyOf(trials);
        callersTurn.release();
        solversTurn.acquire();
    }
}
