package io.github.bfojava.report;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.view.RunPage;
import io.github.bfojava.report.internal.view.Summary;
import io.github.bfojava.report.internal.view.Timeline;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the evaluations of a run tell, finished or not, and one HTML page about it that needs no network. Nothing is
 * evaluated for it, and what the evaluations cannot tell is left out.
 */
public final class RunReport {
    private final Run run;
    private @Nullable Summary summary;

    private RunReport(Run run) {
        this.run = run;
    }

    /** The report on the evaluations so far of a problem. */
    public static RunReport of(Problem problem, List<Evaluation> evaluations) {
        return new RunReport(Run.soFar(problem, evaluations));
    }

    /** This report with the run's result, which tells why it ended, what is active, and what is best under noise. */
    public RunReport withResult(Result result) {
        return new RunReport(run.endedWith(result));
    }

    /** This report for a multilevel run, whose best point is the last of its answers. The plots then show those. */
    public RunReport withAnswers(List<Evaluation> answers) {
        return new RunReport(run.withAnswers(answers));
    }

    /** Each variable's share, from 0 to 1, in how much the first objective varies over the values that were tried. */
    public Map<String, Double> importance() {
        return Collections.unmodifiableMap(summary().explanation().shares());
    }

    /** The standard error of each parameter of a least-squares problem. */
    public Map<String, Double> standardErrors() {
        return summary().explanation().standardErrors();
    }

    /** The whole explanation, as the command prints it. */
    public String text() {
        return summary().text();
    }

    /** Writes the page, whole or not at all. An open page without a result follows the file as it is rewritten. */
    public void write(Path file) {
        RunPage.of(summary(), new Timeline()).write(file);
    }

    private synchronized Summary summary() {
        if (summary == null) {
            summary = new Summary(run, Explanation.of(run));
        }
        return summary;
    }
}
