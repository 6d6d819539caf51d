package io.github.bfojava.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstrainedTargetTest {
    private static final Path OPTIMA = Path.of(
            System.getProperty("bfo.root"),
            "bfo-problems-cutest-port/src/test/resources/io/github/bfojava/problems/port/constrained-optima.csv");

    @Test
    void autoReachesNineInTenOfThePublishedOptima() throws IOException {
        ProblemCatalog catalog = ProblemCatalog.load();
        List<String[]> rows = Files.readAllLines(OPTIMA).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        List<String> missed = rows.stream()
                .filter(row -> !reaches(catalog.problem(row[0]), Double.parseDouble(row[1])))
                .map(row -> row[0])
                .toList();
        assertThat(rows).hasSameSizeAs(catalog.suite("constrained"));
        assertThat(missed).hasSizeLessThanOrEqualTo(rows.size() / 10);
    }

    private static boolean reaches(Problem problem, double optimum) {
        Optimizer optimizer = Optimizer.builder()
                .budget(100L * (problem.variables().size() + 1))
                .target(optimum + 1e-5 * Math.abs(optimum))
                .build();
        return optimizer.solve(problem).stopReason() == StopReason.TARGET;
    }
}
