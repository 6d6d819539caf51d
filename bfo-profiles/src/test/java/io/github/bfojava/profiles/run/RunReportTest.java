package io.github.bfojava.profiles.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
    private static final List<Variable> VARIABLES = List.of(
            Variable.real("<script>", -1, 1), Variable.integer("=A1", 0, 9), Variable.categorical("value", "@a", "-1"));

    private static final List<Evaluation> HISTORY = List.of(
            evaluation(1, Outcome.of(5).withConstraints(-1), 0.5, 3, 0),
            evaluation(2, Outcome.of(1).withConstraints(2), -0.5, 4, 1),
            evaluation(3, Outcome.failed("exit status 1", "=cmd|\"x\"\nline"), 0, 5, 0),
            evaluation(4, Outcome.of(3).withConstraints(0), 0.25, 9, 0),
            evaluation(5, Outcome.failed("exit status 1"), 1, 5, 0),
            evaluation(6, Outcome.timedOut(""), 1, 6, 0));

    @TempDir
    Path folder;

    private static Evaluation evaluation(int number, Outcome outcome, double... values) {
        return Evaluation.of(number, Point.of(VARIABLES, values), outcome);
    }

    private String page(Sense sense, List<Evaluation> history) throws IOException {
        RunReport.of("", sense, VARIABLES, history).write(folder.resolve("run.html"));
        return Files.readString(folder.resolve("run.html"));
    }

    @Test
    void showsTheBestFeasiblePointItsBoundsAndTheFailures() throws IOException {
        assertThat(page(Sense.MINIMIZE, HISTORY))
                .contains("is 3 at evaluation 4", "At a bound: =A1.", "exit status 1</td><td>2<", "&lt;script&gt;")
                .doesNotContain("<script", "NaN");
        assertThat(page(Sense.MAXIMIZE, HISTORY))
                .contains("is 5 at evaluation 1")
                .doesNotContain("At a bound");
    }

    @Test
    void copesWithRunsThatHaveLittleToShow() throws IOException {
        assertThat(page(Sense.MINIMIZE, List.of())).contains("0 evaluations");
        assertThat(page(Sense.MINIMIZE, HISTORY.subList(4, 6))).contains("No evaluation succeeded");
        assertThat(page(Sense.MINIMIZE, HISTORY.subList(1, 3))).contains("No feasible point", "violated");
        List<Evaluation> extremes = IntStream.range(0, 3)
                .mapToObj(i -> evaluation(i + 1, Outcome.of((1 - i) * Double.MAX_VALUE), 0, 0, 0))
                .toList();
        assertThat(page(Sense.MINIMIZE, extremes)).contains("<svg").doesNotContain("NaN");
    }

    @Test
    void aSingleFeasibleValueLeavesTheAxisToTheOthers() throws IOException {
        assertThat(page(Sense.MINIMIZE, HISTORY.subList(1, 4))).doesNotContain("drawn on the edge");
        assertThat(page(Sense.MINIMIZE, HISTORY)).contains("drawn on the edge");
    }

    @Test
    void aMultilevelRunWithoutAnswersHasNoBestPoint() throws IOException {
        RunReport.of("", Sense.MINIMIZE, VARIABLES, HISTORY)
                .withAnswers(List.of())
                .write(folder.resolve("run.html"));
        assertThat(Files.readString(folder.resolve("run.html")))
                .contains("No outer point")
                .doesNotContain("<svg");
    }

    @Test
    void staysSmallWithManyEvaluations() throws IOException {
        Random random = new Random(1);
        List<Evaluation> history = IntStream.rangeClosed(1, 100_000)
                .mapToObj(i ->
                        evaluation(i, Outcome.of(random.nextDouble() - i * 1e-5), random.nextDouble(), i % 10, i % 2))
                .toList();
        assertThat(page(Sense.MINIMIZE, history).length()).isLessThan(400_000);
    }

    @Test
    void historyKeepsTextAsText() throws IOException {
        Path csv = folder.resolve("history.csv");
        HistoryFiles.write(VARIABLES, HISTORY.subList(0, 3), csv);
        assertThat(Files.readString(csv)).isEqualTo("""
                evaluation,<script>,'=A1,value,_value,constraint1,status,cause,detail
                1,0.5,3,'@a,5,-1,succeeded,,
                2,-0.5,4,-1,1,2,succeeded,,
                3,0.0,5,'@a,,,failed,exit status 1,"'=cmd|""x""
                line"
                """);
    }
}
