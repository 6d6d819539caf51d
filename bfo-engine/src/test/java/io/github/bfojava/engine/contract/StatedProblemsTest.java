package io.github.bfojava.engine.contract;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver promises of rules, conditions and ordered values. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.github.bfojava.engine.Solver#names")
@Timeout(60)
class StatedProblemsTest {
    private final String solver;

    StatedProblemsTest(String solver) {
        this.solver = solver;
    }

    private Result solve(Problem problem) {
        return new CallLog(problem).solve(Optimizer.builder().solver(solver).budget(2000));
    }

    private static Problem.Builder shares(int count) {
        Problem.Builder builder = Problem.builder();
        Map<String, Integer> ones = new HashMap<>();
        for (int i = 0; i < count; i++) {
            builder.add(Variable.real("x" + i, 0, 1));
            ones.put("x" + i, 1);
        }
        return builder.add(Rule.linear("whole", ones).equalTo(1, 1e-9));
    }

    @Test
    void sharesSumToOneFromAStartThatDoesNot() {
        Result result = solve(shares(4).minimize(p -> distance(p, 0.9, 0.5, 0.1, -1)));

        assertThat(result.point().toArray()).containsExactly(new double[] {0.7, 0.3, 0, 0}, within(1e-3));
        assertThat(result.message()).contains("The start was moved, since it breaks the rule 'whole'.");
        assertThat(result.activeConstraints()).containsExactly("whole");
    }

    @Test
    void aCurvedRuleIsFollowed() {
        Result result = solve(Functions.from(0, 0)
                .add(Rule.of("disc", List.of("x1", "x2"), Functions::distance).atMost(25))
                .add(Rule.linear("far", Map.of("x1", 1)).atLeast(-9))
                .minimize(p -> distance(p, 6, 8)));

        assertThat(result.value()).isCloseTo(25, within(1e-3));
        assertThat(result.activeConstraints()).containsExactly("disc");
    }

    @Test
    void integersWithAFixedSumAreExchanged() {
        Problem.Builder builder = Problem.builder();
        Stream.of("a", "b", "c").forEach(name -> builder.add(Variable.integer(name, 0, 20)));

        Result result = solve(
                builder.add(Rule.linear("staff", Map.of("a", 1, "b", 1, "c", 1)).equalTo(20, 0))
                        .minimize(p -> distance(p, 15, 2, 6)));

        assertThat(result.point().toArray()).containsExactly(14, 1, 5);
    }

    @Test
    void rulesThatExcludeEachOtherAreRefusedByNameBeforeAnyEvaluation() {
        CallLog log = new CallLog(shares(3)
                .add(Rule.linear("harmless", Map.of("x2", 1)).atMost(0.9))
                .add(Rule.linear("greedy", Map.of("x0", 1, "x1", 1)).atLeast(1.5))
                .minimize(_ -> 0));

        assertThatThrownBy(() -> log.solve(Optimizer.builder().solver(solver)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the rules 'whole', 'greedy' together");
        assertThat(log.calls()).isEmpty();
    }

    @Test
    void orderedValuesAreSearchedAndNotEnumerated() {
        double[] series = IntStream.range(0, 96)
                .mapToDouble(k -> Math.round(100 * Math.pow(10, k / 24.0)))
                .toArray();
        Problem problem = Problem.builder()
                .add(Variable.ordered("r", series))
                .add(Variable.ordered("gain", -3, 0.5, 1, 8))
                .minimize(p -> square(Math.log(p.real("r") / series[17])) + square(p.real("gain") - 0.6));

        Result result =
                new CallLog(problem).solve(Optimizer.builder().solver(solver).target(0.011));

        assertThat(result.point().toArray()).containsExactly(series[17], 0.5);
        assertThat(result.evaluations()).isLessThan(series.length * 3 / 2);
    }

    @Test
    void aNumberMaySwitchOtherVariables() {
        Result result = solve(Problem.builder()
                .add(Variable.integer("layers", 1, 3).withStart(1))
                .add(Variable.real("first", 0, 4))
                .add(Variable.real("second", 0, 4).when(List.of("layers"), p -> p.real("layers") >= 2))
                .minimize(p -> square(p.real("first") - 1)
                        + (p.isActive("second") ? square(p.real("second") - 3) + p.real("layers") : 4)));

        assertThat(result.point().toArray()).containsExactly(new double[] {2, 1, 3}, within(1e-3));
    }

    @Test
    void anEqualityIsMetWithinItsTolerance() {
        Result result = solve(Functions.from(3, 0)
                .equalities(1, 1e-3)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(distance(trial.point()))
                                .withConstraints(
                                        trial.point().get(0) * trial.point().get(1) - 1)));

        assertThat(result.isFeasible()).isTrue();
        assertThat(result.point().get(0) * result.point().get(1)).isCloseTo(1, within(1.0001e-3));
        assertThat(result.activeConstraints()).containsExactly("constraint1");
    }
}
