package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.Evaluator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs of solvers on problems, each with the same budget. The traces do not depend on the number of threads. */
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

    /** The runs, by problem, then solver, then seed. They are independent, so they may run anywhere. */
    public List<Job> jobs() {
        return jobs;
    }

    /** Does all runs on all cores, and returns their traces in the order of {@link #jobs()}. */
    public List<Trace> run() throws InterruptedException {
        List<Trace> traces = new ArrayList<>();
        run(Runtime.getRuntime().availableProcessors(), traces::add);
        return traces;
    }

    /**
     * Does all runs.
     *
     * @param results takes the traces on the calling thread, in the order of {@link #jobs()}
     * @throws IllegalStateException if a contender throws an exception
     */
    public void run(int threads, Consumer<Trace> results) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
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
     * @param results takes the traces one at a time, in the order of {@link #jobs()}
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

    /** One run of one solver on one problem. It can be serialized if the problem and the contender can. */
    public static final class Job implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Problem problem;
        private final String solver;
        private final Contender contender;
        private final long budget;
        private final int seed;
        private final boolean residuals;

        private Job(Builder settings, Problem problem, Map.Entry<String, Contender> solver, int seed) {
            this.problem = problem;
            this.solver = Seeds.name(solver.getKey(), seed);
            this.seed = seed;
            contender = solver.getValue();
            budget = settings.gradients * (problem.variables().size() + 1L);
            residuals = settings.residuals;
        }

        /** Does the run on this thread. The trace holds feasible values only, negated if the problem maximizes. */
        public Trace run() {
            Recorder recorder = new Recorder(problem, solver, budget, residuals);
            contender.solve(recorder.disguised(), budget, seed);
            return recorder.trace();
        }

        Trace.Builder emptyTrace() {
            return Trace.builder(problem.name(), solver, problem.variables().size());
        }

        @Override
        public String toString() {
            return solver + " on " + problem.name();
        }
    }

    /** Collects problems and solvers. */
    public static final class Builder {
        private final Map<String, Problem> problems = new LinkedHashMap<>();
        private final Map<String, Contender> solvers = new LinkedHashMap<>();
        private int gradients = 100;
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
            this.gradients = positive("gradients", gradients);
            return this;
        }

        /** Repeats each run with the seeds 0 to {@code count - 1}. Seed 3 of {@code auto} is named {@code auto#3}. */
        public Builder seeds(int count) {
            seeds = positive("seeds", count);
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
                for (Map.Entry<String, Contender> solver : solvers.entrySet()) {
                    for (int seed = 0; seed < seeds; seed++) {
                        jobs.add(new Job(this, problem, solver, seed));
                    }
                }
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

        private static int positive(String what, int count) {
            if (count < 1) {
                throw new BadInputException("The number of " + what + " must be at least 1, not " + count + ".");
            }
            return count;
        }
    }
}
