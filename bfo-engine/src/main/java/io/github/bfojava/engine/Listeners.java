package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.run.Settings;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.Tally;
import java.util.List;
import java.util.Optional;

/** Passes the events of a run on to the user's listeners. */
record Listeners(List<Listener> all) implements Settings.Watcher {
    @Override
    public void resumed(long evaluations) {
        all.forEach(listener -> listener.resumed(evaluations));
    }

    @Override
    public Optional<String> evaluated(Evaluation latest, Findings findings, Tally tally) {
        Progress progress = new Progress(
                latest, findings.best().orElse(null), findings.front(), tally.evaluations(), tally.failures());
        all.forEach(listener -> listener.evaluated(progress));
        return progress.stopMessage();
    }

    @Override
    public void started(Trial trial) {
        all.forEach(listener -> listener.started(trial));
    }

    @Override
    public void ended(Evaluation evaluation) {
        all.forEach(listener -> listener.ended(evaluation));
    }

    @Override
    public void finished(Result result) {
        all.forEach(listener -> listener.finished(result));
    }
}
