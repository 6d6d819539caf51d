package io.github.bfojava.cli.benchmark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.files.internal.OutputFiles;
import io.github.bfojava.profiles.Benchmark;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** All options of a benchmark but its solvers, and the run that they describe. */
public final class BenchOptions {
    @Option(
            names = "--suite",
            paramLabel = "SUITE",
            description = "Every problem whose id starts with SUITE/. May be repeated.")
    List<String> suites = new ArrayList<>();

    @Option(names = "--problem", paramLabel = "ID", description = "One problem. May be repeated.")
    List<String> problems = new ArrayList<>();

    @Option(
            names = "--gradients",
            paramLabel = "K",
            description = "The budget of a run is K(n + 1) evaluations (default 100).")
    int gradients = 100;

    @Option(names = "--seeds", paramLabel = "N", description = "Repeat each run with the seeds 0 to N - 1 (default 1).")
    int seeds = 1;

    @Option(names = "--residuals", description = "Let the solvers see the residuals or terms of a problem.")
    boolean residuals;

    @Option(names = "--workers", paramLabel = "N", description = "The runs to do at once (default: all cores).")
    @Nullable
    Integer workers;

    @Option(
            names = "--traces",
            paramLabel = "FILE",
            description = "Write the traces here, packed if it ends in .gz (default: standard output).")
    @Nullable
    Path file;

    /** Runs the solvers, writes their traces, and returns the exit status. */
    public int run(Map<String, Contender> solvers, ProblemCatalog catalog, Terminal terminal) {
        return run(solvers, catalog, terminal, null);
    }

    /** The number of runs to do at once, if it was given. */
    OptionalInt workers() {
        return workers == null ? OptionalInt.empty() : OptionalInt.of(workers);
    }

    /** The same, on an evaluator if there is one. */
    int run(Map<String, Contender> solvers, ProblemCatalog catalog, Terminal terminal, @Nullable Evaluator evaluator) {
        if (workers != null && workers < 1) {
            throw new BadInputException("--workers must be at least 1, not " + workers + ".");
        }
        Benchmark.Builder builder =
                Benchmark.builder().gradients(gradients).seeds(seeds).residuals(residuals);
        ids(catalog).forEach(id -> builder.problem(catalog.problem(id)));
        solvers.forEach(builder::solver);
        if (file != null) {
            OutputFiles.check(file);
        }
        Benchmark benchmark = builder.build();
        return CtrlC.interrupts(() -> run(benchmark, terminal, evaluator));
    }

    private Set<String> ids(ProblemCatalog catalog) {
        Set<String> ids = new LinkedHashSet<>();
        suites.forEach(suite -> ids.addAll(catalog.suite(suite)));
        ids.addAll(problems);
        if (ids.isEmpty()) {
            throw new BadInputException("Give a --suite or a --problem. 'bfo problems' lists them.");
        }
        return ids;
    }

    private int run(Benchmark benchmark, Terminal terminal, @Nullable Evaluator evaluator) {
        List<Trace> traces = new ArrayList<>();
        int total = benchmark.runs();
        try (ProgressDisplay display = ProgressDisplay.start(terminal, "runs", total)) {
            Consumer<Trace> results = trace -> {
                traces.add(trace);
                display.update(traces.size(), trace::problem);
            };
            if (evaluator != null) {
                benchmark.run(evaluator, results);
            } else {
                benchmark.run(workers().orElse(Runtime.getRuntime().availableProcessors()), results);
            }
            return ExitStatus.OK;
        } catch (InterruptedException _) {
            return ExitStatus.INTERRUPTED;
        } finally {
            if (!traces.isEmpty()) {
                write(traces, terminal);
                warnOfEmptyRuns(traces, terminal);
            }
            if (traces.size() < total) {
                terminal.warn("Only " + traces.size() + " of " + total + " runs were finished and written.");
            }
        }
    }

    /** A trace keeps no causes, so a plug-in that always throws would look like a hard problem. */
    private static void warnOfEmptyRuns(List<Trace> traces, Terminal terminal) {
        List<Trace> empty =
                traces.stream().filter(trace -> trace.improvements() == 0).toList();
        if (!empty.isEmpty()) {
            terminal.warn(empty.size() + " of " + traces.size() + " runs found no feasible value. 'bfo solve --problem "
                    + empty.getFirst().problem() + "' shows why for the first.");
        }
    }

    private void write(List<Trace> traces, Terminal terminal) {
        if (file != null) {
            TraceFiles.write(traces, file);
            return;
        }
        try {
            TraceFiles.write(traces, terminal.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
