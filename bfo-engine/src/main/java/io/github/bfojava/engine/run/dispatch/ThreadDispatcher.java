package io.github.bfojava.engine.run.dispatch;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.run.journal.Question;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives an evaluator each trial on a thread of its own, so that no worker waits for another. */
public final class ThreadDispatcher extends EvaluatorAdapter {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadDispatcher.class);

    /** The time that cancelled evaluations get at the end, to end their programs or hand in a result. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final ExecutorService threads;
    private final Map<Long, Future<?>> running = new HashMap<>();

    private record Thrown(long number, Throwable cause) {}

    private ThreadDispatcher(Evaluator evaluator, int workers, Ledger ledger) {
        super(evaluator, workers, ledger);
        threads = Executors.newFixedThreadPool(workers, TimeLimited.daemons("bfo-worker-%d"));
    }

    /** Threads for several workers. A single one uses the caller's. */
    public static Dispatcher unlessAlone(Evaluator evaluator, int workers, Ledger ledger) {
        return workers == 1
                ? new BatchDispatcher(evaluator, 1, ledger)
                : new ThreadDispatcher(evaluator, workers, ledger);
    }

    @Override
    public boolean hasRoom() {
        return running.size() < workers;
    }

    @Override
    public void submit(Question question, Problem problem, Trial trial) {
        ledger.prepare(workers);
        running.put(trial.number(), threads.submit(() -> {
            try {
                run(question, problem, List.of(trial));
            } catch (InterruptedException | RuntimeException | Error e) {
                arrivals.add(new Thrown(trial.number(), e));
            }
        }));
    }

    @Override
    public @Nullable Entry take() throws InterruptedException {
        Object arrival = arrivals.isEmpty() ? arrivals.take() : arrivals.remove();
        if (arrival instanceof Thrown thrown) {
            if (running.remove(thrown.number()) != null) {
                throw TimeLimited.rethrown(thrown.cause());
            }
            return null;
        }
        running.remove(((Entry) arrival).number());
        return (Entry) arrival;
    }

    @Override
    public boolean isBusy() {
        return !running.isEmpty() || !arrivals.isEmpty();
    }

    @Override
    public void cancel() {
        running.values().forEach(future -> future.cancel(true));
        running.clear();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        if (!Uninterruptibles.awaitTerminationUninterruptibly(threads, GRACE)) {
            LOG.debug("An evaluation ignores its interrupt, and is left behind.");
        }
    }
}
