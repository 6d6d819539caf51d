package io.github.bfojava.engine.run.dispatch;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.spi.Evaluator;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Gives up on an evaluation that takes too long. Java cannot kill a thread, so it is interrupted and left behind. */
public final class TimeLimited implements BlackBox {
    private static final long serialVersionUID = 1L;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(daemons("bfo-timed-%d"));

    private final Problem problem;
    private final long nanos;

    private TimeLimited(Problem problem, Duration timeout) {
        this.problem = problem;
        nanos = TimeUnit.NANOSECONDS.convert(timeout);
    }

    /** An evaluator that limits the time of each evaluation, wherever the given one runs it. */
    public static Evaluator on(Evaluator place, Duration timeout) {
        return (problem, trials, results) -> place.evaluate(
                problem.toBuilder().build(problem.senses(), new TimeLimited(problem, timeout)), trials, results);
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        Future<Outcome> running = THREADS.submit(() -> LocalEvaluator.outcome(problem, trial));
        try {
            return running.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException _) {
            return Outcome.timedOut("no answer within " + Numbers.format(nanos / 1e9) + " s");
        } catch (ExecutionException e) {
            throw rethrown(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            running.cancel(true);
        }
    }

    static ThreadFactory daemons(String nameFormat) {
        return new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat(nameFormat)
                .build();
    }

    /** Throws on this thread what was thrown on another. */
    static RuntimeException rethrown(Throwable cause) throws InterruptedException {
        Throwables.throwIfInstanceOf(cause, InterruptedException.class);
        Throwables.throwIfUnchecked(cause);
        return new IllegalStateException(cause);
    }
}
