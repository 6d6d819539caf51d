package io.github.bfojava.problems.port.bbob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Samples;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BbobSuitesTest {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();

    @Property(tries = 300, seed = "1")
    void eachFunctionIsZeroAtItsOptimumAndHigherElsewhere(
            @ForAll @IntRange(min = 1, max = 24) int number,
            @ForAll @IntRange(min = 2, max = 10) int n,
            @ForAll int seed) {
        Instance instance = Shape.of(number).instance("test " + seed, n);
        Formula formula = Shape.of(number).formula().apply(instance);

        assertThat(formula.at(instance.optimum())).isCloseTo(0, within(1e-9));
        assertThat(formula.at(Samples.uniforms("point " + seed, n, -5, 5))).isPositive();
    }

    /** The optimum is at 0 and nothing is turned, so the report's formulas can be worked out at (1, 1). */
    @ParameterizedTest
    @CsvSource({
        "1, 2",
        "2, 1000001",
        "8, 401",
        "10, 1000001",
        "11, 1000001",
        "12, 1000001",
        "14, 1.41421356",
        "13, 317.227766",
        "7, 90.1"
    })
    void plainInstancesHaveTheValuesOfTheFormulas(int number, double value) {
        double[][] identity = {{1, 0}, {0, 1}};
        Formula formula = Shape.of(number).formula().apply(new Instance("", new double[2], identity, identity));

        assertThat(formula.at(new double[] {1, 1})).isCloseTo(value, within(1e-6));
    }

    @Test
    void aHarshProblemStartsFeasibleAndBothFailsAndRefusesElsewhere() {
        for (String id : CATALOG.suite("harsh")) {
            Problem problem = CATALOG.problem(id);
            int n = problem.variables().size();
            List<Outcome> outcomes = IntStream.range(0, 300)
                    .mapToObj(k -> problem.evaluate(problem.point(Samples.uniforms("point " + k, n, -5, 5))))
                    .toList();

            assertThat(problem.evaluate(problem.start()).isFeasible()).as(id).isTrue();
            assertThat(outcomes)
                    .as(id)
                    .anyMatch(Outcome::isFailure)
                    .anyMatch(each -> !each.isFailure() && each.constraints()[3] == 1);
        }
    }
}
