package io.github.bfojava.engine.evaluation;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.spi.Evaluator;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Gives up on an evaluation that takes too long. Java cannot kill a thread, so it is interrupted and left behind. */
public final class TimeLimited implements BlackBox {
    private static final long serialVersionUID = 1L;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("bfo-timed-%d")
            .build());

    private final Problem problem;
    private final long nanos;

    private TimeLimited(Problem problem, Duration timeout) {
        this.problem = problem;
        nanos = TimeUnit.NANOSECONDS.convert(timeout);
    }

    /** An evaluator that limits the time of each evaluation, wherever the given one runs it. */
    public static Evaluator on(Evaluator place, Duration timeout) {
        return (problem, trials, results) -> place.evaluate(
                problem.toBuilder().build(problem.sense(), new TimeLimited(problem, timeout)), trials, results);
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        Future<Outcome> running = THREADS.submit(() -> CallerEvaluator.outcome(problem, trial));
        try {
            return running.get(nanos, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return Outcome.timedOut("no answer within " + Numbers.format(nanos / 1e9) + " s");
        } catch (ExecutionException e) {
            throw PoolEvaluator.rethrown(e);
        } finally {
            running.cancel(true);
        }
    }
}
