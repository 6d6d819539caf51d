package io.github.bfojava.examples.peers;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.benchmark.BenchOptions;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.profiles.Contender;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bfo bench} for the solvers of Hipparchus. */
@Command(
        name = "bfo-examples/run Peers",
        description = "Run the solvers of Hipparchus over suites of problems, and write their traces.",
        sortOptions = false)
public final class Peers implements Callable<Integer> {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "bobyqa, cma-es or nelder-mead (default: all three). May be repeated.")
    List<String> names = new ArrayList<>();

    @Mixin
    BenchOptions options = new BenchOptions();

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private Peers() {}

    /** Runs the command and ends the process. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Peers()).execute(args));
    }

    @Override
    public Integer call() {
        Terminal terminal = Terminal.system();
        try {
            Map<String, Contender> solvers = new LinkedHashMap<>();
            List<Hipparchus> chosen = names.isEmpty()
                    ? List.of(Hipparchus.values())
                    : names.stream().map(Peers::solver).toList();
            chosen.forEach(solver -> solvers.put(solver.traceName(), solver));
            return options.run(solvers, ProblemCatalog.load(), terminal);
        } catch (BadInputException e) {
            terminal.warn(String.valueOf(e.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
    }

    private static Hipparchus solver(String name) {
        return Arrays.stream(Hipparchus.values())
                .filter(solver -> solver.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no peer '" + name + "'. The peers are bobyqa, cma-es and nelder-mead."));
    }
}
