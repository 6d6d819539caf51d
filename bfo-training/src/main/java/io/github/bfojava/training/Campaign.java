package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One training or tuning, from the runs at the start to the final figures. */
final class Campaign {
    private final Subject subject;
    private final Settings settings;

    /** The leader's gain after each trial. */
    private final List<Double> history = new ArrayList<>();

    private final List<Gain> gains = new ArrayList<>();

    Campaign(Subject subject, Settings settings) {
        this.subject = subject;
        this.settings = settings;
    }

    TrainingResult execute() {
        List<String> faults = new ArrayList<>();
        StopReason stop;
        try (Runs runs = new Runs(subject, settings)) {
            Seeker seeker = settings.strategy() == Strategy.RACE
                    ? new Racing(subject, settings, runs, this::tried)
                    : new Search(subject, settings, runs, this::tried);
            try {
                stop = seeker.seek();
                measureGains(seeker, runs);
            } catch (InterruptedException _) {
                Thread.currentThread().interrupt();
                stop = StopReason.INTERRUPTED;
            } catch (UncheckedIOException e) {
                faults.add(String.valueOf(e.getMessage()));
                stop = StopReason.ERROR;
            }
            return new TrainingResult(
                    subject, settings.strategy(), seeker.found(), runs.count(), gains, history, stop, faults);
        }
    }

    private void tried(double gain) {
        history.add(gain);
        settings.listener().tried(history.size(), gain);
    }

    private void measureGains(Seeker seeker, Runs runs) throws InterruptedException {
        Point best = seeker.found().point();
        Instances instances = subject.instances();
        Optional<Gain> own = seeker.ownGain();
        gains.add(own.isPresent() ? own.get() : assess(runs, best, instances.training()));
        if (!instances.validation().isEmpty()) {
            subject.prepare(runs, instances.validation());
            subject.learn(runs, best, instances.validation());
            gains.add(assess(runs, best, instances.validation()));
        }
    }

    private Gain assess(Runs runs, Point best, List<String> names) throws InterruptedException {
        Scorer scorer = new Scorer(subject, runs, settings, names, Subject.Phase.FIGURES);
        Gain.Side after = side(scorer, best);
        return new Gain(
                scorer.loss(),
                side(scorer, subject.start()),
                after,
                names,
                settings.strategy().isPlainMean());
    }

    private Gain.Side side(Scorer scorer, Point parameters) throws InterruptedException {
        List<Outcome> outcomes = scorer.outcomes(parameters);
        return new Gain.Side(Search.whole(scorer, settings, parameters), scorer.costs(parameters), outcomes);
    }
}
