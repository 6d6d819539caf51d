package io.github.bfojava.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named constraints, outputs and inactive variables in histories. */
class HistoryFilesTest {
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
                .goal((_, measured) ->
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
    void aHistoryNamesItsColumnsAndServesAnotherGoal() throws IOException {
        Problem before = filter(5);
        Problem after = filter(2);
        Point[] points = {before.point(0, 3, 1), before.point(1, 2, 2.2)};
        Path csv = folder.resolve("history.csv");
        HistoryFiles.write(VARIABLES, evaluations(before, points), csv);

        assertThat(Files.readString(csv)).isEqualTo("""
                evaluation,stages,r,c,value,<b>gain,status,cause,detail,output:c,gain
                1,one,,1.0,7,0,succeeded,,,7,5
                2,two,2.0,2.20,7,-3,succeeded,,,7,2
                """);
        assertThat(HistoryFiles.read(after, csv)).isEqualTo(evaluations(after, points));
    }

    @Test
    void aSheetOfMeasurementsSkipsRowsThatLackWhatIsNeeded() throws IOException {
        Path csv = Files.writeString(folder.resolve("lab.csv"), """
                stages;r;c;gain;output:c;remark
                one;;1;5,25;3;fine
                two;;1;5;3;no r
                two;4;1;;3;no gain
                """);
        List<String> warnings = new ArrayList<>();

        assertThat(HistoryFiles.read(filter(5), csv, warnings::add))
                .map(each -> each.outcome().constraints()[0])
                .containsExactly(0.25);
        assertThat(warnings).singleElement().asString().contains("line 3", "no value for 'r'", "2 rows");
    }

    @Test
    void textStaysText() throws IOException {
        List<Variable> variables = List.of(Variable.integer("=A1", 0, 9), Variable.categorical("value", "@a", "-1"));
        List<Evaluation> history = List.of(
                Evaluation.of(1, Point.of(variables, 4, 1), Outcome.of(1).withConstraints(2)),
                Evaluation.of(2, Point.of(variables, 5, 0), Outcome.failed("exit status 1", "=cmd|\"x\"\nline")));

        HistoryFiles.write(variables, history, folder.resolve("history.csv"));

        assertThat(Files.readString(folder.resolve("history.csv"))).isEqualTo("""
                evaluation,'=A1,value,_value,constraint1,status,cause,detail
                1,4,-1,1,2,succeeded,,
                2,5,'@a,,,failed,exit status 1,"'=cmd|""x""
                line"
                """);
    }

    @Test
    void anyNamesSurviveAHistory() {
        List<String> names = new ArrayList<>(List.of(
                "value", "Value", "_status", "state", "c", "C", "=1+x", "constraint2", "output:a", "a", "a, \"b\""));
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Collections.shuffle(names, random);
            List<Constraint> constraints =
                    names.subList(0, 3).stream().map(Constraint::inequality).toList();
            Map<String, Integer> outputs = Map.of(names.get(2), 1, names.get(3), 2, names.get(4), 3);
            Outcome outcome = Outcome.of(4).withConstraints(5, 6, 7);
            Problem.Builder builder = Problem.builder().addAll(VARIABLES).constraints(constraints);
            Problem problem = trial % 2 == 0
                    ? builder.build(Sense.MINIMIZE, _ -> outcome)
                    : builder.goal((_, _) -> outcome).build(Sense.MINIMIZE, _ -> Outcome.ofOutputs(outputs));
            List<Evaluation> written = evaluations(problem, problem.start());
            HistoryFiles.write(VARIABLES, written, folder.resolve("any.csv"));

            assertThat(HistoryFiles.read(problem, folder.resolve("any.csv")))
                    .as("%s", names)
                    .isEqualTo(written);
        }
    }
}
