package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Question;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells when each trial of another dispatcher starts and ends. */
public record Watched(Dispatcher inner, Consumer<Trial> started, Consumer<Evaluation> ended) implements Dispatcher {
    @Override
    public boolean hasRoom() {
        return inner.hasRoom();
    }

    @Override
    public void submit(Question question, Problem problem, Trial trial) {
        inner.submit(question, problem, trial);
        started.accept(trial);
    }

    @Override
    public @Nullable Entry take() throws InterruptedException {
        Entry entry = inner.take();
        if (entry != null) {
            ended.accept(Evaluation.of(entry.number(), entry.point(), entry.outcome()));
        }
        return entry;
    }

    @Override
    public boolean isBusy() {
        return inner.isBusy();
    }

    @Override
    public void cancel() {
        inner.cancel();
    }
}
