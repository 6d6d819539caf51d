package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.files.HistoryFiles;
import io.github.bfojava.profiles.run.RunReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the report and the history say of a run.
 *
 * @param answers the results on the way of a multilevel run; empty for any other
 */
public record RunRecord(
        Problem problem, List<Variable> variables, List<Evaluation> evaluations, Optional<List<Evaluation>> answers) {

    public static RunRecord of(Journal journal) {
        return new RunRecord(
                journal.problem(),
                journal.variables(),
                journal.evaluations(),
                journal.isMultilevel() ? Optional.of(journal.answers()) : Optional.empty());
    }

    /** This record with further evaluations, which are numbered on from its own. */
    RunRecord with(List<Evaluation> further) {
        List<Evaluation> all = new ArrayList<>(evaluations);
        long number = evaluations.stream().mapToLong(Evaluation::number).max().orElse(0);
        for (Evaluation each : further) {
            all.add(Evaluation.of(++number, each.point(), each.outcome()));
        }
        return new RunRecord(problem, variables, all, answers);
    }

    /** Writes those of the report, the history and the front that were asked for. */
    public void write(RunFiles files, Optional<Result> result) {
        files.history().ifPresent(file -> HistoryFiles.write(variables, problem.objectiveNames(), evaluations, file));
        files.front().ifPresent(file -> {
            List<Evaluation> front = result.map(Result::front)
                    .orElseGet(() -> Front.of(problem.senses(), answers.orElse(evaluations))
                            .items());
            HistoryFiles.write(variables, problem.objectiveNames(), front, file);
        });
        files.report().ifPresent(file -> {
            RunReport plain = RunReport.of(problem.name(), problem.sense(), variables, evaluations);
            RunReport report = answers.map(plain::withAnswers).orElse(plain);
            result.map(report::withResult).orElse(report).write(file);
        });
    }
}
