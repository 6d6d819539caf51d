package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.Host;
import io.github.bfojava.engine.run.Run;
import io.github.bfojava.engine.run.Session;
import io.github.bfojava.engine.run.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with fixed settings. It is immutable, so it can serve many runs, at the same time too. A run is
 * determined by the problem, the settings, the seed and the number of workers, unless it is {@linkplain Builder#async
 * asynchronous}.
 */
@SuppressWarnings("exports") // The superclass is for a sibling module, and adds nothing that users can call.
public final class Optimizer extends Host<AskTell> {
    private static final int MAX_WORKERS = 4096;

    private final Settings settings;

    private Optimizer(Settings settings) {
        this.settings = settings;
    }

    /** Starts with the defaults: the solver {@code auto}, no budget, seed 0 and one worker. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Runs the solver. A spent budget, failing evaluations and an interrupt all give a result, not an exception; after
     * an interrupt the thread's flag stays set.
     *
     * @throws BadInputException if the journal or the warm start cannot be used, or the solver does not take the
     *     problem
     */
    public Result solve(Problem problem) {
        return Session.solve(problem, settings, Run::execute);
    }

    /**
     * Starts a run, or takes up that of the journal, in which the caller does the evaluations. Listeners and time
     * limits have no part in it. If another process has the journal, this waits for up to 20 seconds.
     *
     * @throws BadInputException if the journal or the warm start cannot be used
     */
    public AskTell askTell(Problem problem) {
        // The caller may tell a sum without its terms, so the solver must not count on the elements.
        Problem whole = problem.toBuilder().build(problem.senses(), problem::evaluate);
        return askTell(Session.forAskTell(whole, settings, Run::execute));
    }

    @Override
    protected AskTell askTell(Session session) {
        return new AskTell(session);
    }

    @Override
    protected Settings settings() {
        return settings;
    }

    /** Collects settings. A value that makes no sense is refused at once with a {@link BadInputException}. */
    public static final class Builder {
        private Solver solver = Solver.parse("auto");
        private OptionalLong budget = OptionalLong.empty();
        private OptionalDouble target = OptionalDouble.empty();
        private @Nullable Duration time;
        private long seed;
        private OptionalInt restarts = OptionalInt.empty();
        private OptionalDouble tolerance = OptionalDouble.empty();
        private int workers = 1;
        private boolean async;
        private @Nullable Evaluator evaluator;
        private @Nullable SearchStep searchStep;
        private final List<Listener> listeners = new ArrayList<>();
        private @Nullable Duration timeout;
        private @Nullable Path journal;
        private final List<Evaluation> warmStart = new ArrayList<>();

        private Builder() {}

        /** The solver, as {@link Solver#parse} reads it. */
        public Builder solver(String solver) {
            return solver(Solver.parse(solver));
        }

        /** The solver. */
        public Builder solver(Solver solver) {
            this.solver = solver;
            return this;
        }

        /**
         * The most evaluations to pay for. Without a budget or a time, a run ends when it has converged, or after
         * 10,000(n + 1) evaluations of n variables.
         */
        public Builder budget(long evaluations) {
            require(evaluations >= 1, "budget", "at least 1", evaluations);
            budget = OptionalLong.of(evaluations);
            return this;
        }

        /** Ends the run when a feasible point is at least this good. */
        public Builder target(double value) {
            require(Double.isFinite(value), "target", "a finite number", value);
            target = OptionalDouble.of(value);
            return this;
        }

        /** Starts no evaluation after this time. Those already running are finished, since they are paid for. */
        public Builder time(Duration time) {
            require(time.compareTo(Duration.ZERO) > 0, "time", "positive", time);
            this.time = time;
            return this;
        }

        /**
         * The time for one evaluation, after which its thread is interrupted and it counts as timed out. The objective
         * then runs on other threads than the caller's; one that ignores interrupts goes on beside later evaluations.
         */
        public Builder timeout(Duration timeout) {
            require(timeout.compareTo(Duration.ZERO) > 0, "timeout", "positive", timeout);
            this.timeout = timeout;
            return this;
        }

        /**
         * Saves each evaluation in a file as soon as it ends. If the file exists, the run goes on from what it holds,
         * and that counts against the budget. One journal serves one problem, and one run at a time.
         */
        public Builder journal(Path file) {
            journal = file;
            return this;
        }

        /**
         * Adds evaluations that were made elsewhere, for the solver to start from. They are not repeated and do not
         * count against the budget. Variables are matched by name, and points outside the bounds are ignored.
         */
        public Builder warmStart(Iterable<Evaluation> evaluations) {
            evaluations.forEach(warmStart::add);
            return this;
        }

        /** The seed of the solver's random choices. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * The most restarts after convergence. By default {@code auto} and {@code vxqr} restart until the budget or
         * the time is spent, if there is one, and the other solvers do not restart.
         */
        public Builder restarts(int restarts) {
            require(restarts >= 0, "number of restarts", "at least 0", restarts);
            this.restarts = OptionalInt.of(restarts);
            return this;
        }

        /**
         * The step size, in units of the variables' scales, at which the solver has converged. Each solver has its own
         * default, which may be finer if there is a budget or a time.
         */
        public Builder tolerance(double tolerance) {
            require(tolerance > 0 && Double.isFinite(tolerance), "tolerance", "a positive number", tolerance);
            this.tolerance = OptionalDouble.of(tolerance);
            return this;
        }

        /** The number of evaluations to run at once. Above 1 the objective must be safe to call from many threads. */
        public Builder workers(int workers) {
            require(workers >= 1 && workers <= MAX_WORKERS, "number of workers", "from 1 to " + MAX_WORKERS, workers);
            this.workers = workers;
            return this;
        }

        /**
         * Lets no worker wait for another: a free one gets a new point at once. The path then depends on the timing,
         * but a resume from the journal is still exact. An {@link #evaluator} gets each trial on a thread of its own.
         */
        public Builder async(boolean async) {
            this.async = async;
            return this;
        }

        /** Where evaluations run, in place of this machine's threads. {@link #workers} still sets the batch size. */
        public Builder evaluator(Evaluator evaluator) {
            this.evaluator = evaluator;
            return this;
        }

        /** Lets the user propose points between the solver's own steps. */
        public Builder searchStep(SearchStep searchStep) {
            this.searchStep = searchStep;
            return this;
        }

        /** Adds a listener. */
        public Builder listener(Listener listener) {
            listeners.add(listener);
            return this;
        }

        /** The optimizer. */
        public Optimizer build() {
            return new Optimizer(new Settings(
                    solver.method(),
                    budget,
                    target,
                    Optional.ofNullable(time),
                    seed,
                    restarts,
                    tolerance,
                    workers,
                    async,
                    Optional.ofNullable(evaluator),
                    Optional.ofNullable(searchStep)
                            .map(step ->
                                    (history, current, size) -> step.propose(new SearchState(history, current, size))),
                    listeners.isEmpty() ? Optional.empty() : Optional.of(new Listeners(List.copyOf(listeners))),
                    Optional.ofNullable(timeout),
                    Optional.ofNullable(journal),
                    List.copyOf(warmStart)));
        }

        private static void require(boolean holds, String setting, String rule, Object value) {
            if (!holds) {
                throw new BadInputException("The " + setting + " must be " + rule + ", not " + value + ".");
            }
        }
    }
}
