package io.github.bfojava.report.internal.explain;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImportanceTest {
    private static Explanation ofRandomPoints(Problem problem, int count) {
        Random random = new Random(1);
        List<Evaluation> history = IntStream.rangeClosed(1, count)
                .mapToObj(_ -> problem.point(problem.variables().stream()
                        .mapToDouble(each -> each.nearest(each.min() + random.nextDouble() * (each.max() - each.min())))
                        .toArray()))
                .map(point -> Evaluation.of(0, point, problem.evaluate(point)))
                .toList();
        return Explanation.of(Run.soFar(problem, history));
    }

    /** Its total effects are 0.5576, 0.4424 and 0.2437 of the variance, in closed form. */
    @Test
    void findsTheTotalEffectsOfIshigamisFunction() {
        Problem ishigami = Runs.box(4, -PI, PI)
                .minimize(x -> sin(x.get(0)) + 7 * pow(sin(x.get(1)), 2) + 0.1 * pow(x.get(2), 4) * sin(x.get(0)));
        double sum = 0.5576 + 0.4424 + 0.2437;

        assertThat(ofRandomPoints(ishigami, 300).shares().values().stream()
                        .mapToDouble(share -> share)
                        .toArray())
                .containsExactly(new double[] {0.5576 / sum, 0.4424 / sum, 0.2437 / sum, 0}, within(0.04));
    }

    /** Where a run happens to look moves its error, so most of five runs must tell. */
    @ParameterizedTest
    @EnumSource(names = {"BOWL", "COUPLED", "WAVY"})
    void aRunsOwnEvaluationsSuffice(RandomFunction.Shape shape) {
        int close = 0;
        for (int seed = 1; seed <= 5; seed++) {
            RandomFunction function = RandomFunction.of(shape, 4, seed);
            Run run = Runs.of(function.problem(), Optimizer.builder().budget(100));

            Map<String, Double> shares = Explanation.of(run).shares();

            close += function.miss(run, shares) < 0.1 && shares.get("x3") < 1e-3 ? 1 : 0;
        }
        assertThat(close).isGreaterThan(2);
    }

    @Test
    void aVariableWithoutEffectDoesNotHideTheLeewayOfAnother() {
        Explanation explanation = Runs.explain(Runs.box(2, 0, 1).minimize(point -> pow(point.get(0) - 0.3, 2)), 30, 0);

        double reach = Math.sqrt(explanation.tolerance());
        assertThat(explanation.leeways().get("x0").values().getLast() - 0.3).isCloseTo(reach, withinPercentage(20));
        assertThat(explanation.leeways().get("x1").isWhole()).isTrue();
    }

    @Test
    void theLeewayEndsWhereTheTrueLossIsTheTolerance() {
        Problem problem = Problem.builder()
                .add(Variable.categorical("kind", "poor", "good", "as good", "bad"))
                .add(Variable.real("rate", 1e-5, 1).withLogScale())
                .add(Variable.integer("n", 0, 100))
                .add(Variable.real("unused", 0, 9))
                .add(Variable.fixed("g", 9.81))
                .maximize(x -> -new double[] {3, 0, 1e-3, 6}[(int) x.get(0)]
                        - pow(Math.log10(x.get(1)) + 3, 2)
                        - pow(x.get(2) - 40, 2) / 500);

        Explanation explanation = Runs.explain(problem, 200, 0);

        double reach = Math.sqrt(explanation.tolerance());
        double steps = Math.floor(reach * Math.sqrt(500));
        Map<String, Leeway> leeways = explanation.leeways();
        assertThat(leeways.get("kind").values()).containsExactly(1.0, 2.0);
        assertThat(leeways.get("rate").values().get(0)).isCloseTo(pow(10, -3 - reach), withinPercentage(5));
        assertThat(leeways.get("rate").values().get(1)).isCloseTo(pow(10, -3 + reach), withinPercentage(5));
        assertThat(leeways.get("n").values()).containsExactly(40 - steps, 40 + steps);
        assertThat(leeways.get("unused").isWhole()).isTrue();
        assertThat(explanation.shares()).containsEntry("g", 0.0);
    }

    /** The variable r varies the objective as much as s does, but only under one of two choices. */
    @Test
    void aVariableCountsOnlyWhereItIsActive() {
        Problem problem = Problem.builder()
                .add(Variable.categorical("c", "off", "on"))
                .add(Variable.real("r", -1, 1).when("c", "on"))
                .add(Variable.real("s", -1, 1))
                .minimize(x -> x.get(2) + (x.isActive(1) ? x.get(1) : 0));

        Map<String, Double> shares = ofRandomPoints(problem, 60).shares();

        assertThat(shares.get("r") / shares.get("s")).isCloseTo(0.5, within(0.05));
    }

    @Test
    void noiseDoesNotMakeAVariableMatter() {
        Random random = new Random(1);
        Problem problem =
                Runs.box(2, 0, 1).noisy(true).minimize(x -> 30 * pow(x.get(0) - 0.3, 2) + 0.3 * random.nextGaussian());

        Explanation explanation = Runs.explain(problem, 150, 0);

        assertThat(explanation.shares().get("x1")).isLessThan(0.02);
        assertThat(explanation.tolerance()).isBetween(0.2, 0.4);
    }

    @Test
    void saysWhyTheEvaluationsCannotTell() {
        Problem erratic =
                Runs.box(3, 0, 1).minimize(x -> new SplittableRandom(Arrays.hashCode(x.toArray())).nextDouble());
        Problem tied = Runs.box(2, -3, 3)
                .add(Rule.linear("sum", Map.of("x0", 1, "x1", 1)).equalTo(2, 1e-9))
                .minimize(x -> pow(x.get(0), 2));

        assertThat(Runs.explain(erratic, 100, 0).silence()).contains("no model");
        assertThat(Runs.explain(tied, 60, 0).silence()).contains("only changed together");
        assertThat(Runs.explain(Runs.box(3, 0, 1).minimize(x -> x.get(0)), 6, 0).silence())
                .contains("too few");
        assertThat(Runs.explain(Runs.box(3, 0, 1).minimize(_ -> 7), 40, 0).silence())
                .contains("same value");
    }

    @Property(tries = 5, seed = "1")
    void sharesDoNotDependOnTheObjectivesUnitOffsetOrSense(@ForAll long seed) {
        RandomFunction function = RandomFunction.of(RandomFunction.Shape.COUPLED, 3, seed);
        Problem turned = Runs.box(3, 0, 1).maximize(x -> 5e-6 - 1e-9 * function.value(x.toArray()));

        Map<String, Double> shares = ofRandomPoints(function.problem(), 30).shares();

        assertThat(shares.values().stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-12));
        assertThat(ofRandomPoints(turned, 30).shares())
                .hasSize(3)
                .allSatisfy((name, share) -> assertThat(share).isCloseTo(shares.get(name), within(0.01)));
    }
}
