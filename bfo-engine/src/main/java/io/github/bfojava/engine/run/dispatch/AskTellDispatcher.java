package io.github.bfojava.engine.run.dispatch;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Question;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The user as the workers: each point that is asked for is a free one, and the answers come through the journal. The
 * run has a thread of its own only to keep its place. Either it runs or its caller does, never both.
 */
public final class AskTellDispatcher implements Dispatcher {
    private final Semaphore runsTurn = new Semaphore(0);
    private final Semaphore callersTurn = new Semaphore(0);
    private final Contents contents;
    private final FutureTask<Result> run;
    private final Thread thread;
    private final List<Question> ready = new ArrayList<>();
    private int wanted;

    public AskTellDispatcher(Contents contents, Function<Dispatcher, Result> work) {
        this.contents = contents;
        run = new FutureTask<>(() -> work.apply(this));
        thread = TimeLimited.daemons("bfo-ask-tell-%d").newThread(() -> {
            run.run();
            callersTurn.release();
        });
    }

    /** Lets the run take in what has been told, and gives up to so many new questions, for the caller to record. */
    public List<Question> advance(int count) {
        wanted = count;
        ready.clear();
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        } else if (run.isDone()) {
            return List.of();
        } else {
            runsTurn.release();
        }
        callersTurn.acquireUninterruptibly();
        return List.copyOf(ready);
    }

    /** The result, once the run has ended. Throws what the run has thrown. */
    public Optional<Result> result() {
        try {
            return run.isDone() ? Optional.ofNullable(Futures.getDone(run)) : Optional.empty();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        }
    }

    public boolean hasEnded() {
        return run.isDone();
    }

    @Override
    public boolean hasRoom() {
        return ready.size() < wanted;
    }

    @Override
    public void submit(Question question, Problem problem, Trial trial) {
        ready.add(question);
    }

    @Override
    public @Nullable Entry take() throws InterruptedException {
        callersTurn.release();
        runsTurn.acquire();
        return null;
    }

    @Override
    public boolean isBusy() {
        return false;
    }

    /** The solver decides only when a point is wanted, so that it has heard all that was told until then. */
    @Override
    public boolean lingers() {
        return !hasRoom() && !contents.open().isEmpty();
    }

    @Override
    public Collection<Question> outstanding() {
        return contents.open();
    }

    @Override
    public void close() {
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread);
    }
}
