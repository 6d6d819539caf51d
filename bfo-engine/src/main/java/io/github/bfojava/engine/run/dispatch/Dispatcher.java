package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Question;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a run's evaluations take place: submit a point, take the next finished one, cancel. */
public interface Dispatcher extends AutoCloseable {
    /** Whether a worker is free. */
    boolean hasRoom();

    /** Starts an evaluation of the problem for a question. */
    void submit(Question question, Problem problem, Trial trial);

    /**
     * The next evaluation to end, which the journal already has; null if only the room has changed.
     *
     * @throws UncheckedIOException if the place is lost
     */
    @Nullable
    Entry take() throws InterruptedException;

    /** Whether {@link #take} has more to give without help from the user. */
    boolean isBusy();

    /** Gives up what is running. What ends all the same can still be taken. */
    default void cancel() {}

    /** Whether a solver that has its answers should still take another before it goes on. */
    default boolean lingers() {
        return false;
    }

    /** Whether the next evaluation comes from the journal. */
    default boolean isReplaying() {
        return false;
    }

    /** The questions that an earlier process has handed out, and whose answers may still come. */
    default Collection<Question> outstanding() {
        return List.of();
    }

    @Override
    default void close() {}
}
