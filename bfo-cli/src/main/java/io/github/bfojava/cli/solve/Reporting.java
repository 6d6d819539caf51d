package io.github.bfojava.cli.solve;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.study.RunFiles;
import io.github.bfojava.cli.study.RunSettings;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Journal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the evaluations of a run for its report and history, unless a journal does. */
final class Reporting implements AutoCloseable {
    private final Problem problem;
    private final RunFiles files;
    private final List<Evaluation> evaluations = new ArrayList<>();
    private final Optional<Path> temporary;

    /** Attaches to the optimizer of the settings. */
    Reporting(Study study, RunSettings settings, List<Evaluation> given) {
        problem = study.problem();
        files = settings.files();
        boolean collects = files.hasOutput() && files.journal().isEmpty();
        // A listener could not tell the evaluations of a follower's objective from the others.
        temporary = collects && study.levels().isPresent() ? Optional.of(temporaryFile()) : Optional.empty();
        temporary.ifPresent(settings.optimizer()::journal);
        if (collects && temporary.isEmpty()) {
            given.forEach(each ->
                    evaluations.add(Evaluation.of(0, each.point(), problem.assess(each.point(), each.outcome()))));
            settings.optimizer().listener(progress -> evaluations.add(progress.latest()));
        }
    }

    /** False, after a warning, if a file cannot be written. */
    boolean write(Result result, Terminal terminal) {
        return !files.hasOutput() || Outputs.write(() -> record().write(files, Optional.of(result)), terminal);
    }

    private RunRecord record() {
        return files.journal()
                .or(() -> temporary)
                .map(journal -> RunRecord.of(Journal.read(journal)))
                .orElseGet(() -> new RunRecord(
                        problem.name(), problem.sense(), problem.variables(), evaluations, Optional.empty()));
    }

    @Override
    public void close() {
        temporary.map(Path::toFile).filter(file -> !file.delete()).ifPresent(File::deleteOnExit);
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("bfo-journal-", ".jsonl");
        } catch (IOException e) {
            throw new BadInputException("Cannot create a temporary file: " + TextFiles.reason(e) + ".", e);
        }
    }
}
