package io.github.bfojava.profiles.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named constraints, outputs and inactive variables in reports. */
class NamedColumnsTest {
    private static final List<Variable> VARIABLES = List.of(
            Variable.categorical("stages", "one", "two"),
            Variable.real("r", 1, 9).when("stages", "two"),
            Variable.ordered("c", List.of("1.0", "2.20")));

    @TempDir
    Path folder;

    private static Problem filter(double wanted) {
        return Problem.builder()
                .addAll(VARIABLES)
                .constraints(List.of(Constraint.equality("<b>gain", 0.5)))
                .goal((point, measured) ->
                        Outcome.of(measured.output("c")).withConstraints(measured.output("gain") - wanted))
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.ofOutputs(new TreeMap<>(
                                Map.of("c", 7, "gain", trial.point().real("r")))));
    }

    private static List<Evaluation> evaluations(Problem problem, Point... points) {
        return IntStream.range(0, points.length)
                .mapToObj(k -> Evaluation.of(k + 1, points[k], problem.evaluate(points[k])))
                .toList();
    }

    @Test
    void aReportNamesConstraintsAndOutputsAndHidesInactiveValues() throws IOException {
        Problem problem = filter(5.25);
        List<Evaluation> history = evaluations(problem, problem.point(0, 3, 1));
        Result result = Result.builder(StopReason.BUDGET, "")
                .best(history.get(0))
                .activeConstraints(List.of("<b>gain", "small"))
                .build();
        RunReport.of("", Sense.MINIMIZE, VARIABLES, history).withResult(result).write(folder.resolve("run.html"));

        assertThat(Files.readString(folder.resolve("run.html")).replaceAll("(<[^>]+>)+", "|"))
                .contains(
                        "|r|1 to 9|inactive|",
                        "|1.0, 2.20|",
                        "|&lt;b&gt;gain|-0.25|0 \u00b1 0.5|holds, active|",
                        "|gain|5|",
                        "Active rules: small.");
    }
}
