package io.github.bfojava.cli.study;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A problem and how to run it, as every reader yields it. No process starts before the first evaluation.
 *
 * @param run the keys of {@code [run]}, which {@link RunSettings} reads
 * @param programs those that the problem runs; closing the study ends their processes
 * @param warnings what the reader found doubtful
 * @param residuals the number of values that the user gives in place of the objective; 0 for none
 * @param setup adds to the settings of a run what no key of {@code [run]} can say
 * @param levels if present, what is to be solved; the problem then only has its variables and objective
 */
public record Study(
        Problem problem,
        Section run,
        List<Program> programs,
        List<String> warnings,
        int residuals,
        Consumer<RunSettings> setup,
        Optional<MultilevelProblem> levels)
        implements AutoCloseable {
    /** The function of a problem under ask/tell, which never calls it. */
    public static final BlackBox EVALUATED_ELSEWHERE = trial -> Outcome.failed("evaluated elsewhere");

    Study(Problem problem, Section run, List<Program> programs, List<String> warnings, int residuals) {
        this(problem, run, programs, warnings, residuals, settings -> {}, Optional.empty());
    }

    /** The study that a journal describes. */
    public static Study of(Journal journal) {
        return of(Problem.builder()
                .name(journal.name())
                .addAll(journal.variables())
                .constraints(journal.constraints())
                .build(journal.sense(), EVALUATED_ELSEWHERE));
    }

    /** A study of a problem that is computed in this JVM. */
    public static Study of(Problem problem) {
        return new Study(problem, new Section(""), List.of(), List.of(), 0);
    }

    /** The values that make up an outcome. */
    public AnswerFormat answerFormat() {
        return new AnswerFormat(residuals, problem.constraints());
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
    }
}
