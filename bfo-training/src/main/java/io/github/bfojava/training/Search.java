package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/** Lets a solver search the parameters. A trial runs on all the instances, unless it stops early. */
final class Search implements Seeker {

    private static final int FINALISTS = 10;

    /** Costs are often flat near the start, so a search without a gain is repeated with steps this much longer. */
    private static final double LEAP = 5;

    private final Subject subject;
    private final Settings settings;
    private final Runs runs;
    private final DoubleConsumer afterTrial;
    private final Instances instances;
    private final long started = System.nanoTime();

    /** Each trial that was the best when it was made. */
    private final List<Point> leaders = new ArrayList<>();

    /** The strategy's figure for the start and for each leader, as the search saw it. */
    private final SequencedMap<Point, Double> figures = new LinkedHashMap<>();

    private int trials;
    private Point best;
    private double lowest;
    private StopReason stop = StopReason.CONVERGED;

    /** After each trial, the gain so far is handed on. */
    Search(Subject subject, Settings settings, Runs runs, DoubleConsumer afterTrial) {
        this.runs = runs;
        this.afterTrial = afterTrial;
        this.subject = subject;
        this.settings = settings;
        instances = subject.instances();
        best = subject.start();
    }

    @Override
    public StopReason seek() throws InterruptedException {
        subject.prepare(runs, instances.training());
        settings.runs().ifPresent(most -> runs.allow(runsToSearch(most)));
        try {
            // Within a round the cut-offs stay fixed, or trials could not be compared.
            do {
                round(1);
                if (leaders.isEmpty() && canGoOn()) {
                    round(LEAP);
                }
            } while (subject.learn(runs, best, instances.training()) && canGoOn());
            // The robust strategy has its own guard against luck.
            if (!leaders.isEmpty() && !instances.playOff().isEmpty() && settings.strategy() != Strategy.ROBUST) {
                playOff();
            }
        } catch (Runs.Spent _) {
            stop = StopReason.BUDGET;
        }
        runs.allow(Integer.MAX_VALUE);
        return stop;
    }

    /** Where luck has a part, the start and the winner are run afresh at the end. */
    private int runsToSearch(int most) {
        int count = instances.training().size();
        int reserve = instances.playOff().isEmpty() ? 0 : 2 * count;
        if (most < count + reserve) {
            throw new BadInputException("The strategy " + settings.strategy() + " needs at least " + (count + reserve)
                    + " runs on these instances, not " + most + ". The strategy race needs fewer.");
        }
        return most - reserve;
    }

    @Override
    public Found found() {
        List<Finalist> finalists = Stream.concat(Stream.of(best), figures.sequencedKeySet().reversed().stream())
                .filter(figures::containsKey)
                .distinct()
                .limit(Finalist.MOST)
                .map(point -> new Finalist(
                        point,
                        instances.training().size(),
                        figures.getOrDefault(point, Double.NaN),
                        figures.getOrDefault(best, Double.NaN)))
                .toList();
        return new Found(best, finalists, Map.of());
    }

    private void round(double stretch) throws InterruptedException {
        Scorer scorer = new Scorer(subject, runs, settings, instances.training(), Subject.Phase.SEARCH);
        double before = whole(scorer, settings, subject.start());
        lowest = whole(scorer, settings, best);
        figures.put(subject.start(), scorer.loss().figure(before));
        Point centre = subject.numbersChoices() ? SearchSpace.withNumberedChoices(best) : best;
        Problem.Builder problem = SearchSpace.around(centre, subject.rules(), stretch);
        subject.starts().stream().skip(1).forEach(start -> problem.addStart(start.toArray()));
        if (!instances.surrogate().isEmpty()) {
            addSurrogate(problem, new Scorer(subject, runs, settings, instances.surrogate(), Subject.Phase.SEARCH));
        }
        int left = settings.trials() - trials;
        ObjDoubleConsumer<Point> tried = (parameters, loss) -> {
            if (loss < lowest) {
                lowest = loss;
                best = parameters;
                leaders.add(parameters);
                figures.put(parameters, scorer.loss().figure(loss));
            }
            trials++;
            afterTrial.accept(scorer.loss().gain(before, lowest));
        };
        if (isMinMax(settings, best)) {
            stop = new WorstCase(scorer, settings, best.variables()).minimize(optimizer(), problem, left, tried);
            return;
        }
        stop = Minimizer.solve(optimizer().budget(left), problem, (searched, cutoff) -> {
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
    private void playOff() throws InterruptedException {
        subject.prepare(runs, instances.playOff());
        subject.learn(runs, best, instances.playOff());
        Scorer scorer = new Scorer(subject, runs, settings, instances.playOff(), Subject.Phase.PLAY_OFF);
        Point winner = subject.start();
        double least = whole(scorer, settings, winner);
        for (int i = leaders.size() - 1; i >= Math.max(0, leaders.size() - FINALISTS); i--) {
            double loss = scorer.mean(leaders.get(i), least).orElse(least);
            if (loss < least) {
                least = loss;
                winner = leaders.get(i);
            }
        }
        best = winner;
    }

    /** The strategy's loss, with no run cut short. */
    static double whole(Scorer scorer, Settings settings, Point parameters) throws InterruptedException {
        return isMinMax(settings, parameters)
                ? new WorstCase(scorer, settings, parameters.variables()).around(parameters)
                : scorer.mean(parameters, Double.POSITIVE_INFINITY).orElseThrow();
    }

    private static boolean isMinMax(Settings settings, Point parameters) {
        return settings.strategy() == Strategy.ROBUST && WorstCase.exists(parameters.variables());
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
        return subject.isSigned() && settings.strategy() == Strategy.AVERAGE && trials <= 2 * best.size();
    }

    private boolean canGoOn() {
        return stop == StopReason.CONVERGED
                && trials < settings.trials()
                && timeLeft().filter(Duration::isNegative).isEmpty();
    }

    private Optional<Duration> timeLeft() {
        return settings.time().map(time -> time.minusNanos(System.nanoTime() - started));
    }

    private Point parameters(Point searched) {
        return SearchSpace.parameters(searched, subject.start().variables());
    }
}
