package io.github.bfojava.cli.program;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.answer.Answer;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.folder.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One start of a program for one point, with a command that is already filled in. */
record PointRun(CommandTemplate command, AnswerFormat format, Duration timeout) {
    /** Runs it in the study's folder. */
    Outcome inPlace() throws IOException, InterruptedException {
        return run(command, null);
    }

    /** Runs it in a new folder. */
    Outcome inFolder(Workspace workspace, Trial trial) throws IOException, InterruptedException {
        Path folder;
        try {
            folder = workspace.kept().create();
        } catch (IOException e) {
            return unprepared(e);
        }
        Outcome outcome = null;
        try {
            outcome = prepareAndRun(workspace, folder, trial.point());
            return outcome;
        } finally {
            workspace.kept().settle(folder, trial, outcome);
        }
    }

    private Outcome prepareAndRun(Workspace workspace, Path folder, Point point)
            throws IOException, InterruptedException {
        List<String> words;
        try {
            words = workspace.prepare(folder, command.folder().toPath().toAbsolutePath(), command.words(), point);
        } catch (IOException e) {
            return unprepared(e);
        } catch (ArithmeticException e) {
            return Outcome.failed("cannot fill a template", e.getMessage());
        }
        return run(new CommandTemplate(words, folder.toFile()), workspace.output());
    }

    private Outcome run(CommandTemplate placed, @Nullable String file) throws IOException, InterruptedException {
        AnswerFormat.Reading reading = format.begin();
        Deadline clock = Deadline.after(timeout);
        SingleRun run = SingleRun.of(placed, timeout, file == null ? reading : _ -> {}, format.needsOutput());
        double seconds = clock.secondsUsed();
        if (run.failure().isPresent()) {
            return run.failure().get();
        }
        if (file == null) {
            return Failures.of(reading.answer(seconds), run.process());
        }
        try {
            List<String> tail = OutputFile.read(placed.inFolder(file).toPath(), reading);
            Answer answer = reading.answer(seconds);
            Outcome outcome = Failures.of(answer, run.process());
            return answer.doubtful() ? Failures.noted(outcome, ProgramProcess.quote(file, tail)) : outcome;
        } catch (IOException e) {
            return Failures.of(Answer.unusable("no output file", file + ": " + TextFiles.reason(e)), run.process());
        }
    }

    private static Outcome unprepared(IOException e) {
        return Outcome.failed("cannot prepare the folder", e.getMessage() + ": " + TextFiles.reason(e));
    }
}
