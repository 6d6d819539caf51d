package io.github.bfojava.profiles.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierNamesTest {
    @Test
    void theReleasedClassesStillWriteAndRead(@TempDir Path folder) throws IOException {
        Problem problem = Problem.builder().add(Variable.real("x", 0, 9)).maximize(point -> point.get(0));
        List<Evaluation> history = List.of(
                Evaluation.of(1, problem.point(3), Outcome.of(3)), Evaluation.of(2, problem.point(2), Outcome.of(2)));

        HistoryFiles.write(problem.variables(), history, folder.resolve("run.csv"));
        RunReport.of("mine", Sense.MAXIMIZE, problem.variables(), history).write(folder.resolve("run.html"));

        assertThat(HistoryFiles.read(problem, folder.resolve("run.csv"))).isEqualTo(history);
        assertThat(Files.readString(folder.resolve("run.html")))
                .contains("Optimization of mine", "is 3 at evaluation 1");
    }
}
