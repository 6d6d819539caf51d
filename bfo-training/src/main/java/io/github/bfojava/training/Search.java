package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;

/** One training or tuning, from the runs at the start to the final figures. */
final class Search {

    private static final int FINALISTS = 10;

    /** Costs are often flat near the start, so a search without a gain is repeated with steps this much longer. */
    private static final double LEAP = 5;

    private final Subject subject;
    private final Settings settings;
    private final Instances instances;
    private final long started = System.nanoTime();

    /** The best gain after each trial. */
    private final List<Double> history = new ArrayList<>();

    /** Each trial that was the best when it was made. */
    private final List<Point> leaders = new ArrayList<>();

    private Point best;
    private double lowest;
    private StopReason stop = StopReason.CONVERGED;

    Search(Subject subject, Settings settings) {
        this.subject = subject;
        this.settings = settings;
        instances = subject.instances();
        best = subject.start();
    }

    TrainingResult execute() {
        List<Gain> gains = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        try (Runs runs = new Runs(subject, settings)) {
            subject.prepare(runs, instances.training());
            // Within a round the cut-offs stay fixed, or trials could not be compared.
            do {
                round(runs, 1);
                if (leaders.isEmpty() && canGoOn()) {
                    round(runs, LEAP);
                }
            } while (subject.learn(runs, best, instances.training()) && canGoOn());
            // The robust strategy has its own guard against luck.
            if (!leaders.isEmpty() && !instances.playOff().isEmpty() && settings.strategy() != Strategy.ROBUST) {
                playOff(runs);
            }
            gains.add(assess(runs, instances.training()));
            if (!instances.validation().isEmpty()) {
                subject.prepare(runs, instances.validation());
                subject.learn(runs, best, instances.validation());
                gains.add(assess(runs, instances.validation()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop = StopReason.INTERRUPTED;
        } catch (UncheckedIOException e) {
            faults.add(String.valueOf(e.getMessage()));
            stop = StopReason.ERROR;
        }
        return new TrainingResult(subject, settings.strategy(), best, gains, history, stop, faults);
    }

    private void round(Runs runs, double stretch) throws InterruptedException {
        Scorer scorer = new Scorer(subject, runs, settings, instances.training(), Subject.Phase.SEARCH);
        double before = whole(scorer, subject.start());
        lowest = whole(scorer, best);
        Problem.Builder problem = SearchSpace.around(best, subject.rules(), stretch);
        if (!instances.surrogate().isEmpty()) {
            addSurrogate(problem, new Scorer(subject, runs, settings, instances.surrogate(), Subject.Phase.SEARCH));
        }
        int trials = settings.trials() - history.size();
        ObjDoubleConsumer<Point> tried = (parameters, loss) -> {
            if (loss < lowest) {
                lowest = loss;
                best = parameters;
                leaders.add(parameters);
            }
            history.add(scorer.loss().gain(before, lowest));
            settings.listener().tried(history.size(), history.get(history.size() - 1));
        };
        if (isMinMax()) {
            stop = worstCase(scorer).minimize(optimizer(), problem, trials, tried);
            return;
        }
        stop = Minimizer.solve(optimizer().budget(trials), problem, (searched, cutoff) -> {
                    Point parameters = parameters(searched);
                    OptionalDouble loss = scorer.mean(parameters, isProbing() ? Double.POSITIVE_INFINITY : cutoff);
                    tried.accept(parameters, loss.orElse(Double.POSITIVE_INFINITY));
                    // As a failure, such a choice is not explored further, at the price of a time-out for each run.
                    return scorer.failedEverywhere(parameters) ? OptionalDouble.of(Double.NaN) : loss;
                })
                .stopReason();
    }

    /** The subset gives a second start, and orders the trials (Audet and Orban, section 4.4). */
    private void addSurrogate(Problem.Builder problem, Scorer cheap) throws InterruptedException {
        Result found = Minimizer.solve(
                optimizer().budget(settings.trials()),
                problem,
                (searched, cutoff) -> cheap.mean(parameters(searched), cutoff));
        found.best().ifPresent(optimum -> problem.addStart(optimum.point().toArray()));
        problem.surrogate(searched ->
                cheap.mean(parameters(searched), Double.POSITIVE_INFINITY).orElseThrow());
    }

    /** The best of many trials is partly the luckiest, so the last few leaders and the start are run afresh. */
    private void playOff(Runs runs) throws InterruptedException {
        subject.prepare(runs, instances.playOff());
        subject.learn(runs, best, instances.playOff());
        Scorer scorer = new Scorer(subject, runs, settings, instances.playOff(), Subject.Phase.PLAY_OFF);
        Point winner = subject.start();
        double least = whole(scorer, winner);
        for (int i = leaders.size() - 1; i >= Math.max(0, leaders.size() - FINALISTS); i--) {
            double loss = scorer.mean(leaders.get(i), least).orElse(least);
            if (loss < least) {
                least = loss;
                winner = leaders.get(i);
            }
        }
        best = winner;
    }

    private Gain assess(Runs runs, List<String> names) throws InterruptedException {
        Scorer scorer = new Scorer(subject, runs, settings, names, Subject.Phase.FIGURES);
        List<Outcome> after = scorer.outcomes(best);
        return new Gain(
                scorer.loss(),
                whole(scorer, subject.start()),
                whole(scorer, best),
                names,
                scorer.outcomes(subject.start()),
                after);
    }

    private double whole(Scorer scorer, Point parameters) throws InterruptedException {
        return isMinMax()
                ? worstCase(scorer).around(parameters)
                : scorer.mean(parameters, Double.POSITIVE_INFINITY).orElseThrow();
    }

    private boolean isMinMax() {
        return settings.strategy() == Strategy.ROBUST
                && WorstCase.exists(subject.start().variables());
    }

    private WorstCase worstCase(Scorer scorer) {
        return new WorstCase(scorer, settings, subject.start().variables());
    }

    private Optimizer.Builder optimizer() {
        Optimizer.Builder optimizer = Optimizer.builder()
                .solver(settings.search())
                .seed(settings.seed())
                .restarts(0)
                .tolerance(settings.tolerance());
        timeLeft().ifPresent(left -> optimizer.time(left.isNegative() ? Duration.ofNanos(1) : left.plusNanos(1)));
        return optimizer;
    }

    /** A trial that stops early may never come to a negative cost, so the first poll is run in full. */
    private boolean isProbing() {
        return subject.isSigned() && settings.strategy() == Strategy.AVERAGE && history.size() <= 2 * best.size();
    }

    private boolean canGoOn() {
        return stop == StopReason.CONVERGED
                && history.size() < settings.trials()
                && timeLeft().filter(Duration::isNegative).isEmpty();
    }

    private Optional<Duration> timeLeft() {
        return settings.time().map(time -> time.minusNanos(System.nanoTime() - started));
    }

    private Point parameters(Point searched) {
        return SearchSpace.parameters(searched, subject.start().variables());
    }
}
