package io.github.bfojava.engine.solvers.auto;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.CallLog;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.contract.ManyVariables;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code auto} makes of equalities, rules and conditions. */
class StatedStructureTest {
    /** The same bowl, turned so that the bound x1 ≤ 1 becomes the rule x1 + x2 ≤ √2. */
    @Test
    void anOptimumOnAFaceCostsAboutAsMuchAsOneOnABound() {
        Objective bowl = p -> Math.cosh(p.get(0) - 3) + Math.cosh(p.get(1) - 1) + Math.cosh(p.get(2) + p.get(1));
        Problem bounded = Problem.builder()
                .add(Variable.real("x1", Double.NEGATIVE_INFINITY, 1).withStart(0))
                .add(Variable.real("x2"))
                .add(Variable.real("x3"))
                .minimize(bowl);
        double root = Math.sqrt(0.5);
        Problem ruled = Functions.from(0, 0, 0)
                .add(Rule.linear("face", Map.of("x1", root, "x2", root)).atMost(1))
                .minimize(p -> bowl.value(
                        bounded.point(root * (p.get(0) + p.get(1)), root * (p.get(0) - p.get(1)), p.get(2))));
        Optimizer optimizer =
                Optimizer.builder().target(Math.cosh(2) + 2 + 1e-9).build();

        Result onFace = optimizer.solve(ruled);

        assertThat(onFace.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(onFace.evaluations()).isLessThan(optimizer.solve(bounded).evaluations() * 5 / 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSphereIsFollowedAsAnEqualityOrAsARule(boolean isRule) {
        Problem.Builder builder = Functions.from(3, -1, 2);
        Problem problem = isRule
                ? builder.add(Rule.of("sphere", List.of("x1", "x2", "x3"), Functions::distance)
                                .equalTo(9, 1e-8))
                        .minimize(p -> distance(p, 2, 4, 4))
                : builder.equalities(1, 1e-8)
                        .build(
                                Sense.MINIMIZE,
                                trial -> Outcome.of(distance(trial.point(), 2, 4, 4))
                                        .withConstraints(distance(trial.point()) - 9));

        Result result = Optimizer.builder().budget(100).build().solve(problem);

        assertThat(result.isFeasible()).isTrue();
        assertThat(result.point().toArray()).containsExactly(new double[] {1, 2, 2}, within(1e-4));
    }

    @Test
    void manySharesSlideAlongTheirRule() {
        int n = 80;
        Problem.Builder builder = ManyVariables.box(n);
        Map<String, Integer> ones = IntStream.range(0, n).boxed().collect(Collectors.toMap(i -> "x" + i, _ -> 1));
        double[] centre = ManyVariables.optimum(n);
        double excess = Arrays.stream(centre).sum() - 1;

        Result result = Optimizer.builder()
                .budget(4000)
                .build()
                .solve(builder.add(Rule.linear("sum", ones).equalTo(1, 1e-9)).minimize(p -> distance(p, centre)));

        assertThat(result.value()).isCloseTo(excess * excess / n, within(1e-6));
    }

    /** The last model is the worst at its start, and the best once it is tuned. Its best kind is not its first. */
    @ParameterizedTest
    @CsvSource({"1, false, 0", "4, false, 0", "4, true, 0", "1, false, 0.02"})
    void everyBranchIsTuned(int workers, boolean async, double noise) {
        List<String> models = IntStream.range(0, 8).mapToObj(k -> "m" + k).toList();
        Problem.Builder builder =
                Problem.builder().add(Variable.categorical("model", models)).noisy(noise > 0);
        for (String model : models) {
            builder.add(Variable.real(model + "x", -5, 5).when("model", model))
                    .add(Variable.real(model + "y", -5, 5).when("model", model));
        }
        Problem problem = builder.add(
                        Variable.categorical("kind", "plain", "deep").when("model", "m7"))
                .build(Sense.MINIMIZE, trial -> {
                    Point p = trial.point();
                    String model = p.choice("model");
                    double k = p.get(0);
                    double floor = k < 7 ? 1 + k / 10 : p.choice("kind").equals("deep") ? 0 : 0.8;
                    return Outcome.of(floor
                            + square(p.real(model + "x") - k / 2)
                            + square(p.real(model + "y") + k / 3)
                            + noise * new SplittableRandom(trial.number()).nextGaussian());
                });

        Result result = new CallLog(problem)
                .solve(Optimizer.builder().workers(workers).async(async).budget(workers > 1 || noise > 0 ? 900 : 300));

        assertThat(result.point().choice("model")).isEqualTo("m7");
        assertThat(result.value()).isLessThan(1e-6 + 5 * noise);
    }
}
