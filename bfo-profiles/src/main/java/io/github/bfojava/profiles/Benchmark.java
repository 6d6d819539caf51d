package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.Evaluator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * Runs of solvers on problems. The traces come by problem, then solver, then seed, whatever the number of workers. They
 * hold feasible values only, negated if the problem maximizes.
 */
public final class Benchmark {
    private static final int MAX_JOBS = 1_000_000;

    private final List<Job> jobs;

    private Benchmark(List<Job> jobs) {
        this.jobs = List.copyOf(jobs);
    }

    /** Starts with the defaults: 100 simplex gradients and one seed. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of runs, each of which gives one trace. */
    public int runs() {
        return jobs.size();
    }

    /** Does all runs on all cores. */
    public List<Trace> run() throws InterruptedException {
        List<Trace> traces = new ArrayList<>();
        run(Runtime.getRuntime().availableProcessors(), traces::add);
        return traces;
    }

    /**
     * Does all runs, so many at once.
     *
     * @param results takes the traces on the calling thread, in order
     * @throws IllegalStateException if a contender throws an exception
     */
    public void run(int workers, Consumer<Trace> results) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool((int) positive("workers", workers), work -> {
            Thread thread = new Thread(work, "bfo-benchmark");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<Trace>> futures =
                    jobs.stream().map(job -> pool.submit(job::run)).toList();
            for (int i = 0; i < jobs.size(); i++) {
                results.accept(await(jobs.get(i), futures.get(i)));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Does all runs on an evaluator, such as a cluster, to which each run is one evaluation.
     *
     * @param results takes the traces one at a time, in order
     * @throws IllegalStateException if a contender throws an exception
     */
    public void run(Evaluator evaluator, Consumer<Trace> results) throws InterruptedException {
        new RunsAsTrials(jobs, results).runOn(evaluator);
    }

    private static Trace await(Job job, Future<Trace> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw new BadInputException(job + ": " + refusal.getMessage(), refusal);
            }
            throw new IllegalStateException("The run of " + job + " broke off.", e);
        }
    }

    private static long positive(String what, long count) {
        if (count < 1) {
            throw new BadInputException("The number of " + what + " must be at least 1, not " + count + ".");
        }
        return count;
    }

    /** Collects problems and solvers. */
    public static final class Builder {
        private final Map<String, Problem> problems = new LinkedHashMap<>();
        private final Map<String, Contender> solvers = new LinkedHashMap<>();
        private LongUnaryOperator budget = simplexGradients(100);
        private int seeds = 1;
        private boolean residuals;

        private Builder() {}

        /** Adds a problem. It needs a name of its own, which the traces show and no solver sees. */
        public Builder problem(Problem problem) {
            add(problems, "problem", problem.name(), problem);
            return this;
        }

        /** Adds a solver under the name that its traces will have. */
        public Builder solver(String name, Contender contender) {
            add(solvers, "solver", name, contender);
            return this;
        }

        /** The budget of each run, in simplex gradients of n + 1 evaluations. */
        public Builder gradients(int gradients) {
            budget = simplexGradients(positive("gradients", gradients));
            return this;
        }

        /** The budget of each run in evaluations, whatever the size of its problem. It replaces {@link #gradients}. */
        public Builder budget(long evaluations) {
            positive("evaluations", evaluations);
            budget = _ -> evaluations;
            return this;
        }

        /** Repeats each run with the seeds 0 to {@code count - 1}. Seed 3 of {@code auto} is named {@code auto#3}. */
        public Builder seeds(int count) {
            seeds = (int) positive("seeds", count);
            return this;
        }

        /** Whether solvers see the residuals or terms of an outcome. By default they see its value and constraints. */
        public Builder residuals(boolean visible) {
            residuals = visible;
            return this;
        }

        /** The benchmark. */
        public Benchmark build() {
            if ((double) problems.size() * solvers.size() * seeds > MAX_JOBS) {
                throw new BadInputException("A benchmark may have at most " + MAX_JOBS + " runs.");
            }
            List<Job> jobs = new ArrayList<>();
            for (Problem problem : problems.values()) {
                long evaluations = budget.applyAsLong(problem.variables().size());
                solvers.forEach((name, contender) -> {
                    for (int seed = 0; seed < seeds; seed++) {
                        jobs.add(new Job(problem, Seeds.name(name, seed), contender, evaluations, seed, residuals));
                    }
                });
            }
            return new Benchmark(jobs);
        }

        private static <T> void add(Map<String, T> known, String kind, String name, T value) {
            if (name.isBlank()) {
                throw new BadInputException("A " + kind + " of a benchmark needs a name.");
            }
            if (known.putIfAbsent(name, value) != null) {
                throw new BadInputException("The " + kind + " '" + name + "' is given twice.");
            }
        }

        private static LongUnaryOperator simplexGradients(long gradients) {
            return dimension -> gradients * (dimension + 1);
        }
    }
}
