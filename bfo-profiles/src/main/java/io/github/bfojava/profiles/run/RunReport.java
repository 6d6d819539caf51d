package io.github.bfojava.profiles.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.nio.file.Path;
import java.util.List;

/** The earlier name of {@code io.github.bfojava.report.RunReport}, which needs only {@code bfo-report}. */
public final class RunReport {
    private final io.github.bfojava.report.RunReport report;

    private RunReport(io.github.bfojava.report.RunReport report) {
        this.report = report;
    }

    public static RunReport of(String name, Sense sense, List<Variable> variables, List<Evaluation> evaluations) {
        Problem problem =
                Problem.builder().name(name).addAll(variables).build(sense, _ -> Outcome.failed("no function"));
        return new RunReport(io.github.bfojava.report.RunReport.of(problem, evaluations));
    }

    public RunReport withResult(Result result) {
        return new RunReport(report.withResult(result));
    }

    public RunReport withAnswers(List<Evaluation> answers) {
        return new RunReport(report.withAnswers(answers));
    }

    public void write(Path file) {
        report.write(file);
    }
}
