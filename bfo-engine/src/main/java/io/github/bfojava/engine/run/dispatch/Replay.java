package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Question;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Gives the evaluations of the journal's last stage from top to bottom, and then makes way for another dispatcher. A
 * deterministic solver asks for the same points again, and meanwhile nothing is started.
 */
public final class Replay implements Dispatcher {
    private final Contents contents;
    private final Dispatcher live;
    private int next;

    public Replay(Contents contents, Dispatcher live) {
        this.contents = contents;
        this.live = live;
    }

    @Override
    public boolean isReplaying() {
        return next < contents.stage().size();
    }

    @Override
    public boolean hasRoom() {
        return !isReplaying() && live.hasRoom();
    }

    @Override
    public void submit(Question question, Problem problem, Trial trial) {
        live.submit(question, problem, trial);
    }

    @Override
    public @Nullable Entry take() throws InterruptedException {
        return isReplaying() ? contents.stage().get(next++) : live.take();
    }

    @Override
    public boolean isBusy() {
        return isReplaying() || live.isBusy();
    }

    @Override
    public void cancel() {
        live.cancel();
    }

    @Override
    public boolean lingers() {
        return isReplaying() ? contents.wasToldWithPrevious(next) : live.lingers();
    }

    @Override
    public Collection<Question> outstanding() {
        return live.outstanding();
    }
}
