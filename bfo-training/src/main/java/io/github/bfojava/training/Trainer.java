package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Searches for the parameters that serve a set of instances best, with fixed settings. It is immutable. Unless costs
 * are noisy, the result depends neither on the number of workers, nor on whether the work was resumed. A race with
 * several workers is the exception, since it takes the runs as they end.
 */
public final class Trainer {
    private static final int DEFAULT_TRIALS = 200;

    /** Each robust trial is a search of its own. */
    private static final int DEFAULT_ROBUST_TRIALS = 50;

    static final int MAX_WORKERS = 4096;

    private final Settings settings;

    private Trainer(Settings settings) {
        this.settings = settings;
    }

    /** Starts with the defaults: the average strategy, at most 200 trials, seed 0 and one worker. */
    public static Builder builder() {
        return new Builder();
    }

    /** The most trials that a search makes; {@link Integer#MAX_VALUE} in a race that has another budget. */
    public int trials() {
        return settings.trials();
    }

    /** Trains a solver. An interrupt gives the best parameters so far, and leaves the thread's flag set. */
    public TrainingResult train(Training training) {
        return new Campaign(new SolverSubject(training, settings.strategy()), settings).execute();
    }

    /** Tunes any algorithm. An interrupt gives the best parameters so far, and leaves the thread's flag set. */
    public TrainingResult tune(Tuning tuning) {
        return new Campaign(new AlgorithmSubject(tuning, settings), settings).execute();
    }

    /** Collects settings. A value that makes no sense is refused with a {@link BadInputException}. */
    public static final class Builder {
        private Strategy strategy = Strategy.AVERAGE;
        private Optional<Settings.Window> window = Optional.empty();
        private Solver search = Solver.parse("bfo");
        private double tolerance = 1e-2;
        private double innerTolerance = 1e-1;
        private OptionalInt trials = OptionalInt.empty();
        private Optional<Duration> time = Optional.empty();
        private OptionalInt runs = OptionalInt.empty();
        private Optional<Duration> runTime = Optional.empty();
        private long seed;
        private int workers = 1;
        private Evaluator evaluator = new LocalEvaluator();
        private Optional<Path> journal = Optional.empty();
        private boolean earlyStops = true;
        private TrainingListener listener = new TrainingListener() {};

        private Builder() {}

        /** What makes parameters better. */
        public Builder strategy(Strategy strategy) {
            this.strategy = strategy;
            return this;
        }

        /**
         * The part of a profile whose area counts. For the performance profile it is 1 to 20 by default. For the data
         * profile it is 0 to 2000 simplex gradients in training, and 0 to twice the highest cost at the start in
         * tuning.
         */
        public Builder window(double from, double to) {
            require(
                    from >= 0 && from < to && Double.isFinite(to),
                    "A window must rise from 0 or more to a finite end, not from " + Numbers.format(from) + " to "
                            + Numbers.format(to) + ".");
            window = Optional.of(new Settings.Window(from, to));
            return this;
        }

        /** The solver that searches the parameters. A race has a model of its own instead. */
        public Builder search(Solver search) {
            this.search = search;
            return this;
        }

        /** The papers' ε1: the step, in tenths of the parameters' ranges, at which the search ends; 0.01 by default. */
        public Builder tolerance(double step) {
            tolerance = positive("The tolerance of the search", step);
            return this;
        }

        /** The papers' ε2: the relative change at which the search for a worst case ends; 0.1 by default. */
        public Builder innerTolerance(double change) {
            innerTolerance = positive("The inner tolerance", change);
            return this;
        }

        /**
         * The most choices of parameters to try: by default 200, or 50 under the robust strategy. Those of its inner
         * search and of the surrogate are extra. A race with a budget of runs or time has no default.
         */
        public Builder trials(int trials) {
            require(trials >= 1, "The number of trials must be at least 1, not " + trials + ".");
            this.trials = OptionalInt.of(trials);
            return this;
        }

        /** The most runs on the instances to learn from, those in the journal included. The validation's are extra. */
        public Builder runs(int runs) {
            require(runs >= 1, "The number of runs must be at least 1, not " + runs + ".");
            this.runs = OptionalInt.of(runs);
            return this;
        }

        /** Ends a race once its runs have taken so long in all, as their outputs named {@code seconds} say. */
        public Builder runTime(Duration time) {
            require(time.compareTo(Duration.ZERO) > 0, "The time of the runs must be positive, not " + time + ".");
            runTime = Optional.of(time);
            return this;
        }

        /** Starts no trial after this time. The gains are still measured. */
        public Builder time(Duration time) {
            require(time.compareTo(Duration.ZERO) > 0, "The time must be positive, not " + time + ".");
            this.time = Optional.of(time);
            return this;
        }

        /** The seed of the search's random choices. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** The number of instances to run at once. */
        public Builder workers(int workers) {
            require(
                    workers >= 1 && workers <= MAX_WORKERS,
                    "The number of workers must be from 1 to " + MAX_WORKERS + ", not " + workers + ".");
            this.workers = workers;
            return this;
        }

        /** Where the runs take place, such as a cluster. Each worker's thread hands it one run at a time. */
        public Builder evaluator(Evaluator evaluator) {
            this.evaluator = evaluator;
            return this;
        }

        /** Saves each run on an instance in a file as soon as it ends, and repeats none that the file holds. */
        public Builder journal(Path file) {
            journal = Optional.of(file);
            return this;
        }

        /**
         * Whether a trial stops as soon as it cannot win, as it does by default. That takes costs to be at least 0, and
         * ends by itself when one is not. Turn it off if the start has no negative cost but other parameters may.
         */
        public Builder earlyStops(boolean earlyStops) {
            this.earlyStops = earlyStops;
            return this;
        }

        /** Who follows the work. */
        public Builder listener(TrainingListener listener) {
            this.listener = listener;
            return this;
        }

        /** The trainer. */
        public Trainer build() {
            require(
                    window.isEmpty() || strategy.isProfile(),
                    "A window is for the strategies of profiles, not for " + strategy + ".");
            require(
                    strategy != Strategy.PERFORMANCE_PROFILE
                            || window.filter(given -> given.from() < 1).isEmpty(),
                    "The window of a performance profile starts at 1 or more.");
            require(
                    runTime.isEmpty() || strategy == Strategy.RACE,
                    "Only a race has a budget for the time of its runs.");
            int most = trials.orElseGet(this::defaultTrials);
            return new Trainer(new Settings(
                    strategy,
                    window,
                    search,
                    tolerance,
                    innerTolerance,
                    most,
                    runs,
                    time,
                    runTime,
                    seed,
                    workers,
                    evaluator,
                    journal,
                    earlyStops,
                    listener));
        }

        private static double positive(String what, double value) {
            require(
                    value > 0 && value <= 1,
                    what + " must be above 0 and at most 1, not " + Numbers.format(value) + ".");
            return value;
        }

        private int defaultTrials() {
            if (strategy == Strategy.RACE && (runs.isPresent() || time.isPresent() || runTime.isPresent())) {
                return Integer.MAX_VALUE;
            }
            return strategy == Strategy.ROBUST ? DEFAULT_ROBUST_TRIALS : DEFAULT_TRIALS;
        }

        private static void require(boolean holds, String message) {
            if (!holds) {
                throw new BadInputException(message);
            }
        }
    }
}
