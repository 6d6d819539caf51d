package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Tally;
import io.github.bfojava.engine.gate.Watcher;
import java.util.List;
import java.util.Optional;

/** Tells the listeners of each evaluation once, even if the solver starts again and passes it a second time. */
final class Audience implements Watcher {
    private final List<Listener> listeners;
    private long announced;

    Audience(List<Listener> listeners) {
        this.listeners = listeners;
    }

    @Override
    public Optional<RunEnded> evaluated(Evaluation latest, Optional<Evaluation> best, Tally tally) {
        if (listeners.isEmpty() || tally.evaluations() <= announced) {
            return Optional.empty();
        }
        announced = tally.evaluations();
        Progress progress = new Progress(latest, best.orElse(null), tally.evaluations(), tally.failures());
        listeners.forEach(listener -> listener.evaluated(progress));
        return progress.stopMessage().map(message -> new RunEnded(StopReason.LISTENER, message));
    }
}
