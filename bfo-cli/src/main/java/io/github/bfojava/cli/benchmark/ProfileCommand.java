package io.github.bfojava.cli.benchmark;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.files.internal.OutputFiles;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Plot;
import io.github.bfojava.profiles.ProfileReport;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo profile}. */
@Command(
        name = "profile",
        description = "Compare solvers by their data and performance profiles.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  bfo profile out.csv benchmarks/peers.csv.gz --report profiles.html",
            "  bfo profile out.csv --suite applied/validation/rough --accuracy 1e-3",
            "  bfo profile seconds.csv --plot performance.png"
        })
public final class ProfileCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files of traces, or one table of costs with a column for each solver.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--suite",
            paramLabel = "SUITE",
            description = "Score the problems whose ids start with SUITE/. May be repeated (default: each suite).")
    List<String> suites = new ArrayList<>();

    @Option(names = "--only", paramLabel = "SOLVER", description = "Show only the suites that this solver ran.")
    @Nullable
    String only;

    @Option(
            names = "--gradients",
            paramLabel = "K",
            description = "The budget of a run, as K(n + 1) evaluations (default 100).")
    @Nullable
    Integer gradients;

    @Option(
            names = "--accuracy",
            paramLabel = "TAU",
            split = ",",
            description = "The accuracies to average over (default 1e-1, 1e-3, 1e-5 and 1e-7;"
                    + " for fronts, which are compared by hypervolume, 0.3, 0.1, 0.03 and 0.01).")
    List<String> accuracies = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Write one HTML page with all plots and tables.")
    @Nullable
    Path page;

    @Option(names = "--plot", paramLabel = "FILE", description = "Write the summary plot, as .svg or .png.")
    @Nullable
    Path summary;

    @Option(names = "--plots", paramLabel = "FOLDER", description = "Write every plot as SVG and as PNG.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        if (page != null) {
            OutputFiles.check(page, files);
        }
        ProfileReport report = read();
        Terminal terminal = surroundings.terminal();
        terminal.out().print(Terminal.printable(report.scores()));
        terminal.out().flush();
        report.warnings().forEach(terminal::warn);
        if (page != null) {
            report.write(page);
        }
        if (summary != null) {
            report.plots().get(0).write(summary);
        }
        if (folder != null) {
            writePlots(report, folder);
        }
        return ExitStatus.OK;
    }

    private ProfileReport read() {
        Comparison.Builder builder = Comparison.builder();
        if (gradients != null) {
            builder.gradients(gradients);
        }
        if (!accuracies.isEmpty()) {
            builder.accuracies(accuracies.stream().mapToDouble(Values::number).toArray());
        }
        for (Path file : files) {
            Optional<List<Trace>> traces = TraceFiles.readIfTraces(file);
            if (traces.isEmpty()) {
                return ProfileReport.of(costs(file));
            }
            if (traces.get().isEmpty()) {
                throw new BadInputException(file + ": the file has a header, but no traces.");
            }
            try {
                builder.add(traces.get());
            } catch (BadInputException e) {
                throw new BadInputException(file + ": " + e.getMessage(), e);
            }
        }
        Comparison comparison = builder.build();
        return ProfileReport.of(comparison, shown(comparison));
    }

    private CostTable costs(Path file) {
        if (files.size() > 1 || gradients != null || only != null || !accuracies.isEmpty() || !suites.isEmpty()) {
            throw new BadInputException(file + ": the file lacks the header problem,solver,n,evaluation,value of"
                    + " traces. A table of costs is profiled alone, without --suite, --only, --gradients or"
                    + " --accuracy.");
        }
        return CostTable.read(file);
    }

    private List<String> shown(Comparison comparison) {
        List<String> all = suites.isEmpty() ? comparison.suites() : suites;
        List<String> shown = all.stream()
                .distinct()
                .filter(suite ->
                        only == null || comparison.suite(suite).solvers().contains(only))
                .toList();
        if (shown.isEmpty()) {
            throw new BadInputException("--only: '" + only + "' ran on none of the suites. The solvers are "
                    + String.join(", ", comparison.solvers()) + ".");
        }
        return shown;
    }

    private static void writePlots(ProfileReport report, Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot make this folder: " + TextFiles.reason(e) + ".", e);
        }
        for (Plot plot : report.plots()) {
            plot.write(folder.resolve(plot.name() + ".svg"));
            plot.write(folder.resolve(plot.name() + ".png"));
        }
    }
}
