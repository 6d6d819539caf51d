package io.github.bfojava.cli.benchmark;

import io.github.bfojava.api.internal.cluster.Connection;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.profiles.Contender;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bfo bench}. */
@Command(
        name = "bench",
        description = "Run solvers over suites of problems, and write their traces.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  bfo bench --suite cutest --solver auto --solver bfo --traces out.csv",
            "  bfo bench --suite morewild-noisy --solver bfo:alpha=2 --seeds 5 > out.csv"
        })
public final class BenchCommand extends Subcommand {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "A solver, with any parameters (default auto). May be repeated.")
    List<String> solvers = new ArrayList<>();

    @Mixin
    BenchOptions options = new BenchOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Override
    public Integer call() throws InterruptedException {
        Map<String, Contender> contenders = new LinkedHashMap<>();
        for (String name : solvers.isEmpty() ? List.of("auto") : solvers) {
            contenders.put(name, contender(Solver.parse(name).toString()));
        }
        try (Connection cluster = spark.connect(surroundings, options.workers())) {
            return options.run(contenders, surroundings.catalog(), surroundings.terminal(), cluster);
        }
    }

    /** It holds the solver as text, so that it can be serialized. */
    private static Contender contender(String solver) {
        return (problem, budget, seed) -> Optimizer.builder()
                .solver(solver)
                .budget(budget)
                .seed(seed)
                .build()
                .solve(problem);
    }
}
