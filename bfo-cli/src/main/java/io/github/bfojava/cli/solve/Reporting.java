package io.github.bfojava.cli.solve;

import com.google.common.collect.EvictingQueue;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.view.Summary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;

/** Follows a run for its explanation, and writes its report while it goes on, and all its files at the end. */
final class Reporting implements AutoCloseable {
    /** A run stops when its journal fails, so only a last batch can be missing there. */
    private static final int MOST_UNSAVED = 1 << 13;

    private final Problem problem;
    private final boolean hasLevels;
    private final Queue<Evaluation> latest = EvictingQueue.create(MOST_UNSAVED);
    private final RunFiles files;
    private final Recollection recollection;
    private final Optional<Path> temporary;
    private final LiveReport live;

    /** Attaches to the optimizer of the settings. */
    Reporting(Study study, RunSettings settings, List<Evaluation> given) {
        problem = study.problem();
        hasLevels = study.levels().isPresent();
        files = settings.files();
        files.journal().ifPresent(_ -> settings.optimizer().listener(progress -> latest.add(progress.latest())));
        boolean collects = files.hasOutput() && files.journal().isEmpty();
        // A listener could not tell the evaluations of a follower's objective from the others.
        temporary = collects && study.levels().isPresent() ? Optional.of(temporaryFile()) : Optional.empty();
        temporary.ifPresent(settings.optimizer()::journal);
        recollection = new Recollection(problem, collects);
        if (!hasLevels && (files.hasOutput() || problem.variables().size() <= Explanation.MOST_VARIABLES)) {
            given.forEach(each ->
                    recollection.add(Evaluation.of(0, each.point(), problem.assess(each.point(), each.outcome()))));
            settings.optimizer().listener(progress -> recollection.add(progress.latest()));
        }
        live = new LiveReport(
                files.report(),
                () -> journal().filter(_ -> hasLevels).map(this::read).orElseGet(this::recalled));
        settings.optimizer().listener(live);
    }

    /** Ends the rewriting of the report, and explains the result. */
    Summary explain(Result result) {
        live.close();
        return recalled().endedWith(result).summary();
    }

    /** False, after a warning, if a file cannot be written. What is then in no file is printed. */
    boolean write(Summary summary, Terminal terminal) {
        Result result = summary.run().result();
        List<Evaluation> unsaved = unsaved(result);
        // A follower's evaluations must not pass for those of the objective.
        List<Evaluation> added = hasLevels ? List.of() : unsaved;
        boolean written = !files.hasOutput()
                || Outputs.write(
                        () -> record(result)
                                .with(added)
                                .endedWith(result)
                                .write(files, summary::explanation, live.timeline()),
                        terminal);
        if (!written || files.history().isEmpty() || hasLevels) {
            unsaved.forEach(evaluation -> terminal.warn("Not in the journal: " + evaluation));
        }
        return written;
    }

    /** The evaluations that the journal could not take. */
    private List<Evaluation> unsaved(Result result) {
        if (result.stopReason() != StopReason.ERROR || latest.isEmpty()) {
            return List.of();
        }
        Journal journal = Journal.read(files.journal().orElseThrow());
        Set<List<Object>> saved =
                journal.evaluations().stream().map(Reporting::identity).collect(Collectors.toSet());
        return latest.stream()
                .filter(each -> journal.count() < result.evaluations() && !saved.contains(identity(each)))
                .toList();
    }

    private static List<Object> identity(Evaluation evaluation) {
        return List.of(evaluation.point().toString(), evaluation.outcome().value());
    }

    private RunRecord record(Result result) {
        return journal()
                // A full disk may have refused even the first line.
                .filter(journal -> result.stopReason() != StopReason.ERROR
                        || journal.toFile().length() > 0)
                .map(this::read)
                .orElseGet(this::recalled);
    }

    private Optional<Path> journal() {
        return files.journal().or(() -> temporary);
    }

    private RunRecord read(Path journal) {
        return RunRecord.of(Journal.read(journal).withRules(problem.rules()));
    }

    private RunRecord recalled() {
        Run run = Run.soFar(problem, recollection.evaluations());
        return new RunRecord(hasLevels ? run.withAnswers(List.of()) : run);
    }

    @Override
    public void close() {
        live.close();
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
