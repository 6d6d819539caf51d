package io.github.bfojava.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
    private static final Problem.Builder STUDY = Problem.builder()
            .add(Variable.categorical("stages", "one", "two"))
            .add(Variable.real("r", 1, 9).when("stages", "two"))
            .add(Variable.ordered("<c>", List.of("1.0", "2.20")))
            .constraints(List.of(Constraint.equality("<b>gain", 0.5)));
    private static final Problem PROBLEM = STUDY.build(Sense.MINIMIZE, _ -> Outcome.of(0));
    private static final List<Evaluation> HISTORY = List.of(
            evaluation(1, Outcome.of(5).withConstraints(0), 1, 3, 1),
            evaluation(2, Outcome.of(1).withConstraints(2), 1, 4, 1),
            evaluation(3, Outcome.failed("exit status 1", "<script>alert(1)</script>"), 1, 5, 1),
            evaluation(4, Outcome.of(3).withConstraints(-0.25).withOutputs(Map.of("gain", 5)), 0, 3, 2.2),
            evaluation(5, Outcome.failed("exit status 1"), 1, 6, 1),
            evaluation(6, Outcome.timedOut(""), 1, 7, 1));

    @TempDir
    Path folder;

    private static Evaluation evaluation(int number, Outcome outcome, double... values) {
        Point point = PROBLEM.point(values);
        return Evaluation.of(number, point, PROBLEM.assess(point, outcome));
    }

    /** What a reader without scripts sees, with a bar for each run of tags. */
    private String text(RunReport report) throws IOException {
        report.write(folder.resolve("run.html"));
        String page = Files.readString(folder.resolve("run.html"));
        return page.substring(page.indexOf("<main>"), page.indexOf("<script")).replaceAll("(<[^>]+>)+", "|");
    }

    @Test
    void showsTheBestFeasiblePointWithItsConstraintsAndOutputsAndTheFailures() throws IOException {
        Result result = Result.builder(StopReason.BUDGET, "Spent.")
                .best(HISTORY.get(3))
                .activeConstraints(List.of("<b>gain", "small"))
                .build();

        assertThat(text(RunReport.of(PROBLEM, HISTORY).withResult(result)))
                .contains(
                        "6 evaluations, of which 3 failed. Spent.",
                        "is 3 at evaluation 4",
                        "|r|1 to 9|inactive|",
                        "|&lt;c&gt;|2.20|1.0, 2.20|at its max|",
                        "|&lt;b&gt;gain|-0.25|0 \u00b1 0.5|holds, active|",
                        "|gain|5|",
                        "Active rules: small.",
                        "|exit status 1|2|3|",
                        "&lt;script&gt;alert(1)",
                        "cannot tell which variables matter: they are too few");
    }

    @Test
    void withoutAResultTheBestFollowsTheSenseAndTheRules() throws IOException {
        Problem highest = PROBLEM.toBuilder().build(Sense.MAXIMIZE, PROBLEM::evaluate);
        Problem ruled = PROBLEM.toBuilder()
                .add(Rule.linear("small", Map.of("<c>", 1)).atMost(2))
                .build(Sense.MINIMIZE, PROBLEM::evaluate);

        assertThat(text(RunReport.of(PROBLEM, HISTORY))).contains("is 3 at evaluation 4");
        assertThat(text(RunReport.of(highest, HISTORY))).contains("is 5 at evaluation 1");
        assertThat(text(RunReport.of(ruled, HISTORY))).contains("is 5 at evaluation 1");
    }

    @Test
    void copesWithRunsThatHaveLittleToShow() throws IOException {
        assertThat(text(RunReport.of(PROBLEM, List.of()))).contains("0 evaluations");
        assertThat(text(RunReport.of(PROBLEM, HISTORY.subList(4, 6)))).contains("No evaluation succeeded");
        assertThat(text(RunReport.of(PROBLEM, HISTORY.subList(1, 3)))).contains("No feasible point", "violated");
        assertThat(text(RunReport.of(PROBLEM, HISTORY).withAnswers(List.of()))).contains("No outer point");
    }

    @Test
    void aVeryLongRunIsThinnedButKeepsItsBest() throws IOException {
        Problem line = Problem.builder().add(Variable.real("x", 0, 1)).minimize(_ -> 0);
        List<Evaluation> history = IntStream.rangeClosed(1, 260_000)
                .mapToObj(k -> Evaluation.of(k, line.point(0.5), Outcome.of(k == 77_778 ? -0.125 : 1)))
                .toList();

        assertThat(text(RunReport.of(line, history))).contains("leaves out 129,999 evaluations");
        assertThat(Files.readString(folder.resolve("run.html"))).contains(",-0.125,");
    }
}
