package io.github.bfojava.cli.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.cluster.Cargo;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.study.Section;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.study.TrainerOptions;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.ParameterFiles;
import io.github.bfojava.training.Training;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code bfo train}. */
@Command(
        name = "train",
        description = "Train a solver's parameters on a kind of problem.",
        sortOptions = false,
        footer = {
            "%nA SET is a suite, a problem's id, a study file, or a folder of study files.",
            "%nExamples:",
            "  bfo train --suite vbeam/training/x1-s0.1 --solver bfo --out trained.toml",
            "  bfo train studies/ --validation more/ --journal runs.jsonl --out trained.toml",
            "  bfo solve new.toml --parameters trained.toml"
        })
public final class TrainCommand implements Callable<Integer> {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    Surroundings surroundings;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(paramLabel = "SET", description = "The same as --suite.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--suite", paramLabel = "SET", description = "Problems to learn from. May be repeated.")
    List<String> suites = new ArrayList<>();

    @Option(
            names = "--validation",
            paramLabel = "SET",
            description = "Other problems, to check the gain on (default: X/validation for X/training).")
    List<String> validation = new ArrayList<>();

    @Option(
            names = "--surrogate",
            paramLabel = "SET",
            description = "Cheap ones among those learned from, to guide the search.")
    List<String> surrogate = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver to train, with any values to start from (default auto).")
    @Nullable
    String solver;

    @Option(names = "--parameters", paramLabel = "FILE", description = "Start from saved parameters.")
    @Nullable
    Path saved;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "The parameters to train (default: all).")
    List<String> only = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the parameters, for 'bfo solve --parameters'.")
    @Nullable
    Path out;

    @Option(
            names = "--solve",
            paramLabel = "STUDY",
            description = "Then solve a study file or a problem with them. May be repeated.")
    List<String> thenSolve = new ArrayList<>();

    @Option(
            names = "--accuracy",
            paramLabel = "SHARE",
            description = "The share of the possible decrease that a run may miss (default 1e-6; 1e-4 for profiles).")
    @Nullable
    Double accuracy;

    @Option(names = "--tolerance", paramLabel = "STEP", description = "The step size at which each run has converged.")
    @Nullable
    Double tolerance;

    @Option(names = "--run-budget", paramLabel = "N", description = "The most evaluations of one run (default 10000).")
    @Nullable
    Long runBudget;

    @Option(names = "--seeds", paramLabel = "N", description = "The runs of each problem in a trial (default 1).")
    @Nullable
    Integer seeds;

    @Mixin
    TrainerOptions options = new TrainerOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        List<List<String>> solves = new ArrayList<>();
        int status = CtrlC.interrupts(() -> {
            try (ProblemSets problems = new ProblemSets(surroundings)) {
                return train(problems, solves);
            }
        });
        for (int i = 0; i < solves.size() && status <= ExitStatus.NO_RESULT; i++) {
            status = Math.max(
                    status, spec.root().commandLine().execute(solves.get(i).toArray(String[]::new)));
        }
        return status;
    }

    /** Adds the command lines that are to follow. */
    private int train(ProblemSets problems, List<List<String>> solves) {
        Training training = training(problems);
        boolean programs = !problems.programs().isEmpty();
        TrainerOptions.Settings settings = options.over(
                new Section(""), programs ? 1 : Runtime.getRuntime().availableProcessors());
        checkFiles(settings, problems);
        TrainerRun run = new TrainerRun(settings, surroundings.terminal());
        Cargo cargo = new Cargo(problems.programs(), problems.files(), List.of(), settings.journal());
        return spark.around(surroundings, settings.workers(), cargo, settings.trainer()::evaluator, () -> {
            Findings findings = run.search(trainer -> trainer.train(training), programs);
            Solver trained = training.solver(findings.result().point());
            run.show(findings, Optional.of(trained));
            boolean kept = out == null || save(trained, findings, out);
            int status = run.finish(findings);
            if (kept && status == ExitStatus.OK) {
                thenSolve.forEach(
                        study -> solves.add(solveCommand(study, problems.isProblem(study), trained, settings.json())));
            }
            return kept ? status : ExitStatus.BROKEN_OFF;
        });
    }

    /** Refuses now what would otherwise fail, or be overwritten, after the training. */
    private void checkFiles(TrainerOptions.Settings settings, ProblemSets problems) {
        List<Path> inputs = new ArrayList<>(problems.files());
        for (String study : thenSolve) {
            if (!problems.isProblem(study)) {
                Path file = Values.path(study);
                if (!Files.exists(file)) {
                    throw new BadInputException("--solve: there is no file or problem '" + study + "'.");
                }
                StudyOptions.read(file, surroundings).close();
                inputs.add(file);
            }
        }
        settings.checkOutputs(Optional.ofNullable(out), inputs);
        if (saved != null) {
            // Only --out may replace the parameters that a training starts from.
            settings.checkOutputs(Optional.empty(), List.of(saved));
        }
    }

    /** False if the file cannot be written. Parameters that have not been checked never replace earlier ones. */
    private boolean save(Solver trained, Findings findings, Path file) {
        Terminal terminal = surroundings.terminal();
        boolean worthy =
                findings.isMeasured() ? !findings.failsEverywhere() : findings.searchGain() > 0 && !Files.exists(file);
        if (!worthy) {
            terminal.warn(file + (Files.exists(file) ? " is left as it was." : " is not written."));
            return true;
        }
        return Outputs.write(
                () -> {
                    ParameterFiles.write(trained, file);
                    terminal.warn("The parameters are saved in " + file + ".");
                },
                terminal);
    }

    private List<String> solveCommand(String study, boolean isProblem, Solver trained, boolean json) {
        List<String> words = new ArrayList<>(List.of("solve", "--solver", trained.toString()));
        if (tolerance != null) {
            words.add("--tolerance=" + tolerance);
        }
        if (json) {
            words.add("--json");
        }
        words.addAll(List.of(isProblem ? "--problem" : "--", study));
        return words;
    }

    private Training training(ProblemSets problems) {
        List<String> names = Stream.concat(sets.stream(), suites.stream())
                .map(problems::trainingPart)
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException("Say what to learn from: a --suite, or a folder of study files.");
        }
        List<String> checks = !validation.isEmpty()
                ? validation
                : names.stream()
                        .flatMap(name -> problems.validationFor(name).stream())
                        .filter(name -> !names.contains(name))
                        .toList();
        Training.Builder training = Training.builder(untrained())
                .parameters(only.toArray(String[]::new))
                .instances(problems.of(names))
                .validation(problems.of(checks))
                .surrogate(problems.of(surrogate).stream().map(Problem::name).toList());
        Optional.ofNullable(accuracy).ifPresent(training::accuracy);
        Optional.ofNullable(tolerance).ifPresent(training::tolerance);
        Optional.ofNullable(runBudget).ifPresent(training::runBudget);
        Optional.ofNullable(seeds).ifPresent(training::seeds);
        return training.build();
    }

    private Solver untrained() {
        if (saved == null) {
            return Solver.parse(Objects.requireNonNullElse(solver, "auto"));
        }
        return solver == null ? ParameterFiles.read(saved) : ParameterFiles.read(saved, Solver.parse(solver));
    }
}
