package io.github.bfojava.cli.check;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.settings.OutputOptions;
import io.github.bfojava.cli.settings.RunOptions;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.terminal.CtrlC;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Optimizer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code bfo check}. */
@Command(
        name = "check",
        description = "Evaluate the start of a study once, and show each step.",
        sortOptions = false,
        customSynopsis = {"bfo check STUDY [OPTIONS]", "       bfo check --var VARIABLE... [OPTIONS] -- COMMAND..."},
        footer = {
            "%nIt writes no report or history. With a journal, an evaluation that succeeds is kept for the run.",
            "%nExit status: 0 the evaluation succeeded, even if it misses a constraint, 1 it failed, 2 bad input.",
            "%nExample:",
            "  bfo check examples/filter/study.toml"
        })
public final class CheckCommand extends Subcommand {
    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    /** Taken, so that only the first word of a line for 'solve' has to change. */
    @Mixin
    OutputOptions unwritten = new OutputOptions();

    @Override
    public Integer call() {
        Study study = studyOptions.readForCheck(surroundings);
        RunSettings settings = runOptions.over(study.run());
        study.warnings().forEach(surroundings.terminal()::warn);
        return CtrlC.interrupts(() -> {
            try (study) {
                study.keptFolders().open(settings.files().journal());
                return check(study, settings);
            }
        });
    }

    private int check(Study study, RunSettings settings) {
        Terminal terminal = surroundings.terminal();
        // A level's journal holds the values of its own objective, which may not be the one that is tried here.
        Optional<Path> journal =
                settings.files().journal().filter(_ -> study.levels().isEmpty());
        boolean isNew = journal.filter(Files::exists).isEmpty();
        FirstEvaluation first = new FirstEvaluation(study, terminal);
        Optional<Evaluation> evaluation = first.run(journal.isPresent() ? settings.optimizer() : Optimizer.builder());
        if (!first.wasRun() && evaluation.filter(CheckCommand::failed).isPresent()) {
            // The program may have been mended since.
            evaluation = first.run(Optimizer.builder());
            journal = Optional.empty();
        }
        if (isNew && evaluation.filter(each -> !failed(each)).isEmpty()) {
            // A run would take the failure over, even after its cause was mended.
            journal.map(Path::toFile).filter(file -> !file.delete()).ifPresent(File::deleteOnExit);
        }
        if (evaluation.isEmpty()) {
            return ExitStatus.INTERRUPTED;
        }
        return report(study, evaluation.get(), journal, first.wasRun());
    }

    private int report(Study study, Evaluation evaluation, Optional<Path> journal, boolean wasRun) {
        Terminal terminal = surroundings.terminal();
        Outcome outcome = evaluation.outcome();
        if (!wasRun) {
            terminal.out().println(CheckText.before(study, evaluation.point()));
        }
        terminal.out().println(CheckText.after(study, evaluation));
        if (outcome.isFailure()) {
            terminal.warn("The evaluation failed: " + outcome.cause()
                    + ("\n" + outcome.detail()).stripTrailing().replace("\n", "\n  "));
            return outcome.isBadInput() ? ExitStatus.BAD_INPUT : ExitStatus.NO_RESULT;
        }
        journal.ifPresent(file -> terminal.warn(
                wasRun
                        ? "The evaluation is kept in " + file + "."
                        : "The program was not run, since " + file + " holds this evaluation."));
        return ExitStatus.OK;
    }

    private static boolean failed(Evaluation evaluation) {
        return evaluation.outcome().isFailure();
    }
}
