package io.github.bfojava.training;

import com.google.common.primitives.Ints;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.training.race.Budget;
import io.github.bfojava.training.race.Race;
import io.github.bfojava.training.race.Standings;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Has the workers make the runs of a race, and puts its standings in the user's terms. */
final class Racing implements Seeker {
    /** Without a budget of runs, a race may make so many for each trial. */
    private static final int RUNS_PER_TRIAL = 10;

    private final Subject subject;
    private final Settings settings;
    private final Runs runs;
    private final Cases cases;
    private final Race race;
    private final Standings standings;
    private final Loss loss;
    private final DoubleConsumer tried;
    private final long started = System.nanoTime();
    private double runSeconds;

    /** After each trial's first run, the gain so far is handed on. */
    Racing(Subject subject, Settings settings, Runs runs, DoubleConsumer tried) {
        if (!subject.instances().surrogate().isEmpty()) {
            throw new BadInputException(
                    "A race has no use for a surrogate, since most of its trials run on few instances.");
        }
        this.subject = subject;
        this.settings = settings;
        this.runs = runs;
        this.tried = tried;
        cases = new Cases(subject, settings.seed());
        int mostRuns = settings.runs().orElse(Ints.saturatedCast((long) RUNS_PER_TRIAL * settings.trials()));
        Budget budget = new Budget(mostRuns, settings.trials(), this::timeUsed);
        race = new Race(subject.starts(), subject.rules(), cases, budget, settings.seed(), settings.earlyStops());
        standings = race.standings();
        loss = new Loss.Mean(cases.sign());
    }

    @Override
    public StopReason seek() throws InterruptedException {
        subject.prepare(runs, cases.names());
        runs.keepBusy(this::next, this::record);
        return race.ending();
    }

    /** A budget of runs goes to the race alone. Without one, the gain is measured afresh where luck has a part. */
    @Override
    public Optional<Gain> ownGain() {
        boolean isLimited = settings.runs().isPresent() || settings.runTime().isPresent();
        return isLimited || subject.instances().playOff().isEmpty() ? Optional.of(gain()) : Optional.empty();
    }

    private Point leader() {
        return standings.leader();
    }

    /** The leader against the start, on the cases that both have run. */
    private Gain gain() {
        List<Integer> shared = standings.shared(subject.start());
        return new Gain(
                loss,
                side(subject.start(), shared),
                side(leader(), shared),
                shared.stream().map(cases::label).toList(),
                true);
    }

    @Override
    public Found found() {
        return new Found(leader(), finalists(), standings.changes());
    }

    private List<Finalist> finalists() {
        return standings.best(Finalist.MOST).stream()
                .map(point -> {
                    List<Integer> shared = standings.shared(point);
                    return new Finalist(
                            point,
                            shared.size(),
                            loss.figure(side(point, shared).mean()),
                            loss.figure(side(leader(), shared).mean()));
                })
                .toList();
    }

    private Gain.Side side(Point parameters, List<Integer> shared) {
        double[] costs = standings.costs(parameters, shared);
        return new Gain.Side(
                Arrays.stream(costs).average().orElse(Double.NaN), costs, standings.outcomes(parameters, shared));
    }

    private Runs.@Nullable Run next() {
        return race.next()
                .map(heat -> new Runs.Run(cases.request(heat.parameters(), heat.number()), heat.cap()))
                .orElse(null);
    }

    private void record(Evaluation run) {
        cases.numberOf(run.point()).ifPresent(number -> {
            int trials = standings.trials();
            race.record(subject.parameters(run.point()), number, run.outcome());
            runSeconds += run.outcome().outputs().getOrDefault(AlgorithmRun.SECONDS, 0.0);
            if (standings.trials() > trials) {
                tried.accept(gain().share());
            }
        });
    }

    /** If no run says how long it took, the clock stands in. */
    private double timeUsed() {
        double elapsed = (System.nanoTime() - started) / AlgorithmRun.NANOS;
        return Math.max(
                share(elapsed, settings.time()), share(runSeconds > 0 ? runSeconds : elapsed, settings.runTime()));
    }

    private static double share(double seconds, Optional<Duration> limit) {
        return limit.map(time -> seconds / AlgorithmRun.seconds(time)).orElse(0.0);
    }
}
