package io.github.bfojava.cli.study;

import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.program.Program;
import java.util.List;

/**
 * A problem and how to run it, as every reader yields it. No process starts before the first evaluation.
 *
 * @param run the keys of {@code [run]}, which {@link RunSettings} reads
 * @param programs those that the problem runs; closing the study ends their processes
 * @param warnings what the reader found doubtful
 */
public record Study(Problem problem, Section run, List<Program> programs, List<String> warnings)
        implements AutoCloseable {
    /** A study of a problem that is computed in this JVM. */
    public static Study of(Problem problem) {
        return new Study(problem, new Section(""), List.of(), List.of());
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
    }
}
