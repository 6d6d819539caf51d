package io.github.bfojava.cli.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.cluster.ProgramsToShip;
import io.github.bfojava.cli.cluster.SparkOption;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.settings.TrainerOptions;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.ParameterFiles;
import io.github.bfojava.training.Training;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
public final class TrainCommand extends Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Mixin
    TrainingOptions subject = new TrainingOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the parameters, for 'bfo solve --parameters'.")
    @Nullable
    Path out;

    @Option(
            names = "--solve",
            paramLabel = "STUDY",
            description = "Then solve a study file or a problem with them. May be repeated.")
    List<String> thenSolve = new ArrayList<>();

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
        Training training = subject.read(problems);
        boolean programs = !problems.programs().isEmpty();
        TrainerOptions.Settings settings = options.over(
                new Section(""), programs ? 1 : Runtime.getRuntime().availableProcessors());
        checkFiles(settings, problems);
        TrainerRun run = new TrainerRun(settings, surroundings.terminal());
        ProgramsToShip toShip =
                new ProgramsToShip(problems.programs(), problems.files(), List.of(), settings.journal());
        return spark.around(surroundings, settings.workers(), toShip, settings.trainer()::evaluator, () -> {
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
        if (subject.saved != null) {
            // Only --out may replace the parameters that a training starts from.
            settings.checkOutputs(Optional.empty(), List.of(subject.saved));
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
        if (subject.tolerance != null) {
            words.add("--tolerance=" + subject.tolerance);
        }
        if (json) {
            words.add("--json");
        }
        words.addAll(List.of(isProblem ? "--problem" : "--", study));
        return words;
    }
}
