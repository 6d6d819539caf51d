package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Tally;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the listeners of each evaluation once, even if the solver starts again and passes it a second time. */
final class Audience implements Gate.Watcher {
    private final List<Listener> listeners;
    private long announced;
    private @Nullable String reason;

    Audience(List<Listener> listeners) {
        this.listeners = listeners;
    }

    @Override
    public boolean evaluated(Evaluation evaluation, Tally tally) {
        if (listeners.isEmpty() || tally.evaluations() <= announced) {
            return true;
        }
        announced = tally.evaluations();
        return tell(new Progress(evaluation, tally.best().orElse(null), tally.evaluations(), tally.failures()));
    }

    /** False if a listener ends the run. */
    boolean tell(Progress progress) {
        listeners.forEach(listener -> listener.evaluated(progress));
        reason = progress.isStopped() ? progress.reason() : reason;
        return !progress.isStopped();
    }

    /** Why a run ended, in a listener's words if it gave any. */
    String explain(RunEnded ended) {
        return ended.reason() == StopReason.LISTENER && reason != null ? reason : ended.text();
    }
}
