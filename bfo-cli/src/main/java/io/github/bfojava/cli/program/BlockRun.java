package io.github.bfojava.cli.program;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One call of a program on a file with a line for each of several points. */
record BlockRun(CommandTemplate command, Duration timeout, BlockFiles files) {
    /** The reader is given the position of a point and its line of the answer, which is empty if there was none. */
    List<Outcome> run(List<String> points, BiFunction<Integer, String, Outcome> reader)
            throws IOException, InterruptedException {
        Path input = files.create(points);
        try {
            return runOn(input, points.size(), reader);
        } finally {
            files.delete(input);
        }
    }

    private List<Outcome> runOn(Path input, int size, BiFunction<Integer, String, Outcome> reader)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(command.words());
        words.add(input.toString());
        ProgramProcess child = ProgramProcess.start(words, command.folder(), Map.of(), size);
        try {
            child.closeInput();
            child.lastLine(timeout);
            child.release();
            int status = child.exitStatus().orElse(0);
            if (status != 0) {
                Failures.ruleOutCtrlC(status);
                return Collections.nCopies(size, Failures.described(Outcome.failed("exit status " + status), child));
            }
            List<String> lines = files.answers(input, child);
            return IntStream.range(0, size)
                    .mapToObj(k -> Failures.described(reader.apply(k, k < lines.size() ? lines.get(k) : ""), child))
                    .toList();
        } catch (BadInputException e) {
            Outcome unread = Outcome.failed("no answer", String.valueOf(e.getMessage()));
            return Collections.nCopies(size, Failures.described(unread, child));
        } catch (TimeoutException e) {
            return Collections.nCopies(size, Failures.timedOut(child, timeout, ""));
        } catch (InterruptedException e) {
            child.end();
            throw e;
        }
    }
}
