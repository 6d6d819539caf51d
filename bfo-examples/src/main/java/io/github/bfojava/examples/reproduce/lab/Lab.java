package io.github.bfojava.examples.reproduce.lab;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.profiles.Benchmark;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Where an experiment runs.
 *
 * @param full whether to follow the paper's protocol, and not a size that ends in minutes
 * @param sif a folder of SIF files, if the user gave one
 * @param peers the recorded traces of other solvers
 */
public record Lab(Terminal terminal, boolean full, Optional<Path> sif, Path peers) {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();

    public List<Problem> suite(String name) {
        return CATALOG.suite(name).stream().map(CATALOG::problem).toList();
    }

    /** The results of jobs in their order, computed on all cores. */
    public <J, R> List<R> map(String unit, List<J> jobs, Function<J, R> work) {
        AtomicInteger done = new AtomicInteger();
        try (ProgressDisplay display = ProgressDisplay.start(terminal, unit, jobs.size())) {
            return inParallel(jobs, job -> {
                R result = work.apply(job);
                display.update(done.incrementAndGet(), () -> "");
                return result;
            });
        }
    }

    /** As {@link #map}, but silent. Each thread takes the next job, since jobs differ much in length. */
    public static <J, R> List<R> inParallel(List<J> jobs, Function<J, R> work) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<R>> running = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> work.apply(job), pool))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInputException refusal ? refusal : e;
        } finally {
            pool.shutdownNow();
        }
    }

    /** One run of each solver on each problem, with a budget of evaluations. */
    public List<Trace> traces(String unit, List<Problem> problems, Map<String, Contender> solvers, int budget) {
        Benchmark.Builder builder = Benchmark.builder().budget(budget);
        problems.forEach(builder::problem);
        solvers.forEach(builder::solver);
        Benchmark benchmark = builder.build();
        List<Trace> traces = new ArrayList<>();
        try (ProgressDisplay display = ProgressDisplay.start(terminal, unit, benchmark.runs())) {
            benchmark.run(Runtime.getRuntime().availableProcessors(), trace -> {
                traces.add(trace);
                display.update(traces.size(), () -> "");
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The runs were interrupted.", e);
        }
        return traces;
    }

    /** One of our solvers, without restarts. */
    public static Contender contender(Solver solver, double tolerance) {
        return (problem, budget, seed) -> Optimizer.builder()
                .solver(solver)
                .budget(budget)
                .seed(seed)
                .tolerance(tolerance)
                .restarts(0)
                .build()
                .solve(problem);
    }

    /** The rows of a table that lies beside a class, split at commas, without comments and header. */
    public static List<List<String>> rows(Class<?> owner, String name) {
        try {
            return Resources.readLines(Resources.getResource(owner, name), StandardCharsets.UTF_8).stream()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(Splitter.on(',')::splitToList)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
