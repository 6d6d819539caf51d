package io.github.bfojava.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AccuracyTest {
    static Stream<Examples.Example> examples() {
        return Examples.all();
    }

    static List<String> otherSolvers() {
        return Solver.names().subList(1, Solver.names().size());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theDefaultsFindTheKnownValue(Examples.Example example) {
        MultilevelResult answer = example.problem().solve();
        assertThat(answer.result().value()).isCloseTo(example.value(), within(1e-5));
        assertThat(answer.checks()).hasSize(example.problem().levels().size() - 1);
    }

    @Test
    void theDefaultsNeedFarFewerEvaluationsThanTheOriginal() {
        double logRatios = 0;
        for (Examples.Example example : Examples.classic()) {
            long count = example.problem().solve().result().evaluations();
            if (example.originalCount() > 100) {
                logRatios += Math.log((double) example.originalCount() / count);
            } else {
                assertThat(count).as(example.name()).isLessThanOrEqualTo(2L * example.originalCount());
            }
        }
        assertThat(Math.exp(logRatios / 6)).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @MethodSource("otherSolvers")
    void anySolverServes(String solver) {
        Optimizer optimizer = Optimizer.builder().solver(solver).build();
        assertThat(Examples.saddle().solve(optimizer).result().value()).isCloseTo(5.8, within(1e-5));
        assertThat(Examples.twoEnds().solve(optimizer).result().value()).isCloseTo(4, within(1e-5));
    }

    @Property(tries = 25, seed = "7")
    void theWorstOfSeveralPeaksIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        double[] towns = random.doubles(3, -4, 4).sorted().toArray();
        double[] peaks = {-3, 0.5, 3};
        int turn = random.nextInt(3);
        MultilevelProblem problem = Examples.of(
                p -> IntStream.range(0, 3)
                        .mapToDouble(k -> Math.abs(p.get(0) - towns[k])
                                - 3 * Examples.square(p.get(1) - peaks[(k + turn) % 3] - 0.05 * p.get(0)))
                        .max()
                        .orElseThrow(),
                Level.minimize(Variable.real("x", -5, 5).withStart(random.nextDouble(-5, 5))),
                Level.maximize(Variable.real("y", -4, 4).withStart(random.nextDouble(-4, 4)))
                        .withChecks(6));
        assertThat(problem.solve().result().value()).isCloseTo((towns[2] - towns[0]) / 2, within(1e-5));
    }
}
