package io.github.bfojava.cli.study;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A problem and how to run it, as every reader yields it. No process starts before the first evaluation.
 *
 * @param run the keys of {@code [run]}, which {@link RunSettings} reads
 * @param programs those that the problem runs; closing the study ends their processes
 * @param warnings what the reader found doubtful
 * @param setup adds to the settings of a run what no key of {@code [run]} can say
 * @param levels if present, what is to be solved; the problem then only has its variables and objective
 */
public record Study(
        Problem problem,
        Section run,
        List<Program> programs,
        List<String> warnings,
        Consumer<RunSettings> setup,
        Optional<MultilevelProblem> levels)
        implements AutoCloseable {
    /** The function of a problem under ask/tell, which never calls it. */
    public static final BlackBox EVALUATED_ELSEWHERE = _ -> Outcome.failed("evaluated elsewhere");

    Study(Problem problem, Section run, List<Program> programs, List<String> warnings) {
        this(problem, run, programs, warnings, _ -> {}, Optional.empty());
    }

    /** A study of a problem that is computed in this JVM. */
    public static Study of(Problem problem) {
        return new Study(problem, new Section(""), List.of(), List.of());
    }

    /** Those of its evaluations' folders that stay. */
    public KeptFolders keptFolders() {
        return programs.stream().findFirst().map(Program::keptFolders).orElseGet(KeptFolders::none);
    }

    /** The objective as it was written, if it is an expression. */
    public Optional<String> objective() {
        return problem.goal().orElse(null) instanceof StatedGoal goal ? Optional.of(goal.text()) : Optional.empty();
    }

    /** How a user tells an outcome. */
    public AnswerFormat answerFormat() {
        if (problem.goal().isEmpty()) {
            return new BareNumbers(problem.senses().size(), problem.residuals(), problem.constraints());
        }
        Set<String> wanted = problem.goal().get() instanceof StatedGoal goal ? goal.outputs() : Set.of();
        return OutputKeys.read(new Section(""), wanted, problem.variables());
    }

    /** The run in which the user evaluates. */
    public AskTell askTell(Optimizer optimizer) {
        return levels.map(nested -> nested.askTell(optimizer)).orElseGet(() -> optimizer.askTell(problem));
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
    }
}
