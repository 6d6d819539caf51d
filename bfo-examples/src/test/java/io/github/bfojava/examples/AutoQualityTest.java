package io.github.bfojava.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Fails when a change costs {@code auto} several points on one kind of problem. A score is the area under the data
 * profile, against values that {@code auto} had no part in: the peers' best, a published optimum, or 0.
 */
class AutoQualityTest {
    private static final Path ROOT = Path.of(System.getProperty("bfo.root"));
    private static final double[] ACCURACIES = {1e-1, 1e-3, 1e-5, 1e-7};
    private static final int SEEDS = 2;

    /** Another path through the same problems moves a mean of two seeds by less than this. */
    private static final double LUCK = 3;

    private static final ProblemCatalog CATALOG = ProblemCatalog.load();
    private static final Map<String, Double> LOWEST = new HashMap<>();

    @BeforeAll
    static void readLowestValues() throws IOException {
        for (Trace trace : TraceFiles.read(ROOT.resolve("benchmarks/peers.csv.gz"))) {
            LOWEST.merge(trace.problem(), trace.lowestWithin(100 * (trace.dimension() + 1L)), Math::min);
        }
        Path optima = ROOT.resolve(
                "bfo-problems-cutest-port/src/test/resources/io/github/bfojava/problems/port/constrained-optima.csv");
        Files.readAllLines(optima).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(row -> LOWEST.put(row[0], Double.parseDouble(row[1])));
    }

    /** The last column is the mean of six seeds in release 3dcff3c. Raise it when {@code auto} gets better. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "smooth, morewild-smooth, 50, 80.1",
        "bounded, cutest, 50, 73.0",
        "kinked, morewild-nonsmooth, 100, 67.7",
        "noisy, morewild-noisy, 50, 70.6",
        "mixed, cutest-mix, 50, 79.9",
        "constrained, constrained, 30, 65.7",
        "residuals, morewild-smooth, 20, 82.2",
        "large, scal-50 rotated-30, 100, 60.1"
    })
    void aKindKeepsItsScore(String kind, String suites, int gradients, double reached) {
        List<Problem> problems = Stream.of(suites.split(" "))
                .flatMap(suite -> CATALOG.suite(suite).stream())
                .map(CATALOG::problem)
                .map(problem -> kind.equals("residuals") ? problem : withoutResiduals(problem))
                .toList();

        assertThat(score(problems, gradients)).isGreaterThan(reached - LUCK);
    }

    /** Finite differences would need a gradient for each step, which halves this score. */
    @Test
    void residualsAreModelledBeyondTwentyVariables() {
        List<Problem> problems =
                IntStream.rangeClosed(21, 26).mapToObj(AutoQualityTest::broyden).toList();

        assertThat(score(problems, 8)).isGreaterThan(71.5 - LUCK);
    }

    /** Broyden's tridiagonal function, whose residuals have a common root. */
    private static Problem broyden(int n) {
        return Problem.builder()
                .addAll(IntStream.range(0, n)
                        .mapToObj(i -> Variable.real("x" + i).withStart(-1))
                        .toList())
                .build(Sense.MINIMIZE, trial -> {
                    double[] x = trial.point().toArray();
                    return Outcome.ofResiduals(IntStream.range(0, n)
                            .mapToDouble(i ->
                                    (3 - 2 * x[i]) * x[i] - (i > 0 ? x[i - 1] : 0) - 2 * (i < n - 1 ? x[i + 1] : 0) + 1)
                            .toArray());
                });
    }

    private static Problem withoutResiduals(Problem problem) {
        return problem.toBuilder().build(problem.sense(), trial -> {
            Outcome outcome = problem.evaluate(trial);
            return Outcome.of(outcome.value()).withConstraints(outcome.constraints());
        });
    }

    private static double score(List<Problem> problems, int gradients) {
        return IntStream.range(0, SEEDS * problems.size())
                .parallel()
                .mapToDouble(k -> score(problems.get(k / SEEDS), gradients, k % SEEDS))
                .average()
                .orElseThrow();
    }

    private static double score(Problem problem, int gradients, int seed) {
        long budget = gradients * (problem.variables().size() + 1L);
        double lowest = LOWEST.getOrDefault(problem.name(), 0.0);
        // An infeasible start may lie below the optimum.
        double gap = Math.abs(problem.evaluate(problem.start()).value() - lowest);
        double[] unspent = new double[ACCURACIES.length];
        Optimizer.builder()
                .seed(seed)
                .budget(budget)
                .target(lowest + ACCURACIES[ACCURACIES.length - 1] * gap)
                .listener(progress -> {
                    Outcome outcome = progress.latest().outcome();
                    for (int k = 0; k < unspent.length; k++) {
                        if (outcome.isFeasible() && outcome.value() <= lowest + ACCURACIES[k] * gap) {
                            unspent[k] = Math.max(unspent[k], 100.0 * (budget - progress.evaluations()) / budget);
                        }
                    }
                })
                .build()
                .solve(problem);
        return Arrays.stream(unspent).average().orElseThrow();
    }
}
