package io.github.bfojava.examples.reproduce;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.examples.reproduce.audetorban.AudetOrban;
import io.github.bfojava.examples.reproduce.bfo.BfoPaper;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.morewild.MoreWild;
import io.github.bfojava.examples.reproduce.profiletraining.ProfileTraining;
import io.github.bfojava.examples.reproduce.vxqr.Scal;
import io.github.bfojava.files.internal.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo-examples/reproduce}. */
@Command(
        name = "bfo-examples/reproduce",
        description = "Run a paper's experiments, and write a page that says which of its claims held.",
        sortOptions = false)
public final class Reproduce implements Callable<Integer> {
    private static final List<Experiment> EXPERIMENTS =
            List.of(new BfoPaper(), new ProfileTraining(), new MoreWild(), new AudetOrban(), new Scal());

    @Parameters(paramLabel = "NAME", description = "An experiment from --list, or all.")
    List<String> names = new ArrayList<>();

    @Option(names = "--list", description = "List the experiments.")
    boolean list;

    @Option(names = "--full", description = "Use the paper's protocol, which takes hours. The same command resumes it.")
    boolean full;

    @Option(
            names = "--up-to",
            paramLabel = "N",
            description = "With --full, leave out larger problems in vxqr and Table 4 of bfo, and reduce them in"
                    + " audet-orban.")
    int largest = Integer.MAX_VALUE;

    @Option(
            names = "--notes",
            paramLabel = "FOLDER",
            description = "Where finished jobs are kept for a resume (default: that of --out with --full, else none).")
    @Nullable
    Path notes;

    @Option(names = "--sif", paramLabel = "FOLDER", description = "CUTEst's SIF files, for audet-orban.")
    @Nullable
    Path sif;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where NAME.html goes (default: reproduced).")
    Path out = Path.of("reproduced");

    /** The script sets it, since it knows where the checkout is. */
    @Option(names = "--peers", hidden = true)
    Path peers = Path.of("benchmarks", "peers.csv.gz");

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final Terminal terminal;

    Reproduce(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command and ends the process. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Reproduce(Terminal.system())).execute(args));
    }

    @Override
    public Integer call() {
        try {
            if (list) {
                EXPERIMENTS.forEach(
                        experiment -> terminal.out().printf("%-17s %s%n", experiment.name(), experiment.paper()));
            } else {
                chosen().forEach(this::run);
            }
            return ExitStatus.OK;
        } catch (BadInputException e) {
            terminal.warn(String.valueOf(e.getMessage()));
            return ExitStatus.BAD_INPUT;
        } finally {
            terminal.out().flush();
        }
    }

    private List<Experiment> chosen() {
        List<String> known = EXPERIMENTS.stream().map(Experiment::name).toList();
        if (names.isEmpty() || !names.stream().allMatch(name -> name.equals("all") || known.contains(name))) {
            throw new BadInputException("Name an experiment: " + String.join(", ", known) + ", or all.");
        }
        if (sif != null && !Files.isDirectory(sif)) {
            throw new BadInputException("--sif: " + sif + " is not a folder.");
        }
        if (largest < 2) {
            throw new BadInputException("--up-to: the smallest problems have 2 variables, not " + largest + ".");
        }
        return EXPERIMENTS.stream()
                .filter(experiment -> names.contains("all") || names.contains(experiment.name()))
                .toList();
    }

    private void run(Experiment experiment) {
        Path file = folder("--out", out).resolve(experiment.name() + ".html");
        OutputFiles.check(file);
        Optional<Path> kept = Optional.ofNullable(notes == null && full ? out : notes)
                .map(folder -> folder("--notes", folder).resolve(experiment.name() + ".notes"));
        kept.filter(Files::exists).ifPresent(found -> terminal.warn("Resuming from " + found + "."));
        Path recorded = peers.toAbsolutePath().resolveSibling("");
        Lab lab = new Lab(terminal, new Lab.Options(full, largest, Optional.ofNullable(sif), recorded), kept);
        Report report = new Report(experiment.paper());
        experiment.run(lab, report);
        report.write(file, lab.seconds());
        terminal.out().println(report.summary() + "Report: " + file);
        terminal.out().flush();
    }

    private static Path folder(String option, Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(option + ": cannot make the folder " + folder + ".", e);
        }
    }
}
