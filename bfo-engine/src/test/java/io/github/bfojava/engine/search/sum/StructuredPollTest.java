package io.github.bfojava.engine.search.sum;

import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.ManyVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"auto", "bfo"})
class StructuredPollTest {
    private final String solver;

    StructuredPollTest(String solver) {
        this.solver = solver;
    }

    private Result solve(Problem problem) {
        return Optimizer.builder().solver(solver).build().solve(problem);
    }

    /** The counts are those of Porcelli and Toint (2020); ENGVAL's least values are CUTEst's for ENGVAL1. */
    @ParameterizedTest
    @CsvSource({
        "ARWHEAD, 10, 79, 0", "ARWHEAD, 1000, 194, 0", "BROYDN3D, 10, 308, 0", "BROYDN3D, 100, 273, 0",
        "ENGVAL, 100, 157, 109.0881", "ENGVAL, 1000, 159, 1108.1947", "ROSENBR, 10, 361, 0", "ROSENBR, 1000, 461, 0",
        "TRIDIA, 10, 440, 0", "TRIDIA, 1000, 293, 0"
    })
    void theAuthorsCountsAreMet(Sums sum, int n, int theirs, double least) {
        Result result = solve(sum.problem(n));
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.value()).isCloseTo(least, within(1e-4));
        assertThat(result.evaluations()).isLessThanOrEqualTo(theirs * 3L / 2);
    }

    @Test
    void discreteFixedAndBoundedVariablesAreHeededWhenMaximizing() {
        Problem.Builder builder = Problem.builder().add(Variable.fixed("gain", 2));
        List<Element> elements = new ArrayList<>();
        List<Double> expected = new ArrayList<>(List.of(2.0));
        for (int k = 0; k < 30; k++) {
            builder.add(Variable.real("x" + k, 0, 1))
                    .add(Variable.integer("n" + k, 0, 1000))
                    .add(Variable.categorical("c" + k, "a", "b", "c"));
            double[] best = {k / 20.0, 17 * k, k % 3};
            elements.add(Element.of(
                    v -> -v[0] * square(v[1] - best[0]) - square(v[2] - best[1]) - square(v[3] - best[2]),
                    0,
                    3 * k + 1,
                    3 * k + 2,
                    3 * k + 3));
            expected.addAll(List.of(Math.min(1, best[0]), best[1], best[2]));
        }
        Result result = solve(builder.maximizeSum(elements));
        assertThat(result.point().toArray()).containsExactly(Doubles.toArray(expected), within(1e-4));
        assertThat(result.evaluations()).isLessThan(400);
    }

    @Test
    void anElementThatFailsHoldsBackNoOther() {
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            double edge = (i + 1) / 100.0;
            elements.add(Element.of(v -> v[0] > edge ? Double.NaN : square(v[0] - 1), i));
        }
        Result result = solve(ManyVariables.box(200).minimizeSum(elements));
        double[] expected = IntStream.range(0, 200)
                .mapToDouble(i -> Math.min(1, (i + 1) / 100.0))
                .toArray();
        assertThat(result.point().toArray()).containsExactly(expected, within(1e-3));
        assertThat(result.evaluations()).isLessThan(400);
    }

    @Test
    void aSumWithoutUsefulStructureIsSolvedAsAnyFunction() {
        Element whole = Element.of(v -> square(v[0] - 1) + square(v[0] + v[1]), 0, 1);
        assertThat(solve(ManyVariables.box(2).minimizeSum(List.of(whole))).value())
                .isLessThan(1e-6);
    }

    @Test
    void aWarmStartWithOtherTermsThanTheElementsIsStillOfUse() {
        Problem problem = Sums.ARWHEAD.problem(10);
        double value = problem.evaluate(problem.start()).value();
        Evaluation lumped = Evaluation.of(0, problem.start(), Outcome.ofTerms(value / 2, value / 2));
        Result result = Optimizer.builder()
                .solver(solver)
                .warmStart(List.of(lumped))
                .build()
                .solve(problem);
        assertThat(result.value()).isLessThan(1e-4);
    }
}
