package io.github.bfojava.cli.settings;

import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.ParameterFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The keys of {@code [run]}.
 *
 * @param optimizer has all of them set
 * @param budget 0 if there is none
 * @param files those that the run reads and writes
 */
public record RunSettings(Optimizer.Builder optimizer, long budget, int workers, RunFiles files) {
    private static final List<String> KEYS =
            List.of("solver", "budget", "target", "time", "seed", "restarts", "tolerance", "workers", "async");

    /** The solver that a name and a file of parameters mean together; empty if neither is given. */
    public static Optional<Solver> solver(Optional<Solver> named, Optional<Path> parameters) {
        return parameters
                .map(file -> named.isPresent() ? ParameterFiles.read(file, named.get()) : ParameterFiles.read(file))
                .or(() -> named);
    }

    /** Reads the keys, and refuses a bad one by its place. */
    public static RunSettings read(Section run) {
        run.allow(Stream.concat(KEYS.stream(), RunFiles.KEYS.stream()).toList());
        Optimizer.Builder optimizer = Optimizer.builder();
        Optional<Solver> solver = run.get("solver", Solver::parse);
        RunFiles files = RunFiles.read(run);
        solver(solver, files.parameters()).ifPresent(optimizer::solver);
        run.use("budget", text -> optimizer.budget(Values.whole(text)));
        run.use("target", text -> optimizer.target(Values.number(text)));
        run.use("time", text -> optimizer.time(Values.time(text)));
        run.use("seed", text -> optimizer.seed(Values.whole(text)));
        run.use("restarts", text -> optimizer.restarts(Values.count(text)));
        run.use("tolerance", text -> optimizer.tolerance(Values.number(text)));
        run.use("workers", text -> optimizer.workers(Values.count(text)));

        run.use("async", text -> optimizer.async(Values.flag(text)));
        files.journal().ifPresent(optimizer::journal);
        int workers = run.get("workers", Values::whole).orElse(1L).intValue();
        return new RunSettings(optimizer, run.get("budget", Values::whole).orElse(0L), workers, files);
    }
}
