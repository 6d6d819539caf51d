package io.github.bfojava.profiles.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The earlier name of {@code io.github.bfojava.files.HistoryFiles}, which needs only {@code bfo-files}. */
public final class HistoryFiles {
    private HistoryFiles() {}

    public static List<Evaluation> read(Problem problem, Path file) {
        return io.github.bfojava.files.HistoryFiles.read(problem, file);
    }

    public static List<Evaluation> read(Problem problem, Path file, Consumer<String> warnings) {
        return io.github.bfojava.files.HistoryFiles.read(problem, file, warnings);
    }

    public static void write(List<Variable> variables, List<Evaluation> evaluations, Path file) {
        io.github.bfojava.files.HistoryFiles.write(variables, evaluations, file);
    }
}
