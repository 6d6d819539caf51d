package io.github.bfojava.examples.reproduce.lab;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.profiles.Benchmark;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where one experiment runs. */
public final class Lab {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();

    private final Options options;
    private final Schedule schedule;

    /**
     * What the user has asked for.
     *
     * @param full whether to follow the paper's protocol, and not a size that ends in minutes
     * @param largest the most variables of a problem whose size can be chosen
     * @param sif a folder of SIF files, if the user gave one
     * @param recorded the folder with the recorded traces of other solvers
     */
    public record Options(boolean full, int largest, Optional<Path> sif, Path recorded) {}

    /** With a file of notes, the experiment resumes from it. */
    public Lab(Terminal terminal, Options options, Optional<Path> notes) {
        this.options = options;
        schedule = new Schedule(terminal, new Notes(notes));
    }

    public Options options() {
        return options;
    }

    public boolean full() {
        return options.full();
    }

    /**
     * Adds a job. All that are waiting run when the figures of one are first asked for, so plan them all before that.
     *
     * @param name says all that decides the figures
     * @param seconds a rough estimate of its time
     */
    public Supplier<Figures> plan(String name, double seconds, Function<Job, Figures> work) {
        return schedule.plan(name, seconds, work);
    }

    /** The CPU time of the jobs. */
    public double seconds() {
        return schedule.seconds();
    }

    /** The recorded runs of some solvers. */
    public List<Trace> recorded(String file, List<String> solvers) {
        return TraceFiles.read(options.recorded().resolve(file)).stream()
                .filter(trace -> solvers.contains(trace.solver()))
                .toList();
    }

    public static List<Problem> suite(String name) {
        return CATALOG.suite(name).stream().map(CATALOG::problem).toList();
    }

    /** One run of each solver on each problem, with a budget of evaluations. */
    public static List<Trace> traces(List<Problem> problems, Map<String, Contender> solvers, int budget) {
        Benchmark.Builder benchmark = Benchmark.builder().budget(budget);
        problems.forEach(benchmark::problem);
        solvers.forEach(benchmark::solver);
        List<Trace> traces = new ArrayList<>();
        try {
            benchmark.build().run(1, traces::add);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The runs were interrupted.", e);
        }
        return traces;
    }

    /** One of our solvers with a seed, and without restarts. */
    public static Contender contender(Solver solver, double tolerance, int seed) {
        return (problem, budget, _) -> Optimizer.builder()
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
