package io.github.bfojava.engine.search.moves;

import static io.github.bfojava.engine.contract.Functions.square;
import static io.github.bfojava.engine.contract.ManyVariables.box;
import static io.github.bfojava.engine.contract.ManyVariables.partialSums;
import static io.github.bfojava.engine.contract.ManyVariables.shifted;
import static io.github.bfojava.engine.contract.ManyVariables.sphere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.CallLog;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.contract.ManyVariables;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code auto} promises beyond the size of its full model. */
class LargeSearchTest {
    private static final int N = 60;
    private static final double[] OPTIMUM = ManyVariables.optimum(N);

    private static Optimizer.Builder gradients(int count) {
        return Optimizer.builder().budget(count * (N + 1L));
    }

    private static void assertReaches(double target, Problem problem, Optimizer.Builder settings) {
        Result result = settings.target(target).build().solve(problem);
        assertThat(result.stopReason()).as("best value %s", result.value()).isEqualTo(StopReason.TARGET);
    }

    private static double[] offset(Point point) {
        return Vectors.minus(point.toArray(), OPTIMUM);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void aCoupledQuadraticTakesAboutAGradientForEachVariable(int workers) {
        assertReaches(
                1e-8,
                shifted(N, ManyVariables::partialSums),
                gradients(3 * N).workers(workers).evaluator(new LocalEvaluator()));
    }

    @Test
    void workersAreKeptBusy() {
        List<Integer> batches = new ArrayList<>();
        Evaluator counting = (problem, trials, results) -> {
            batches.add(trials.size());
            new LocalEvaluator().evaluate(problem, trials, results);
        };
        Result result =
                gradients(50).workers(8).evaluator(counting).build().solve(shifted(N, ManyVariables::partialSums));
        int rounds = batches.stream().mapToInt(size -> (size + 7) / 8).sum();
        assertThat(result.evaluations()).isGreaterThan(5L * rounds);
    }

    @Test
    void localMinimaAlongTheAxesAreLeft() {
        assertReaches(1e-8, shifted(N, ManyVariables::rastrigin), gradients(1000));
    }

    @Test
    void withoutABudgetItConvergesOnTheBounds() {
        double[] outside = Vectors.times(2, OPTIMUM);
        Result result = new CallLog(box(N).minimize(p -> sphere(Vectors.minus(p.toArray(), outside))))
                .solve(Optimizer.builder());
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.evaluations()).isLessThan(100L * N);
        assertThat(result.point().toArray())
                .containsExactly(
                        Arrays.stream(outside)
                                .map(t -> Math.max(-5, Math.min(5, t)))
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void scatteredFailuresAndRoundedValuesAreSeenThrough() {
        assertReaches(
                1e-4,
                box(N).minimize(p -> p.hashCode() % 7 == 3 ? Double.NaN : (float) partialSums(offset(p))),
                gradients(500));
    }

    @Test
    void residualsGiveGaussNewtonSteps() {
        Problem problem = box(N).build(Sense.MINIMIZE, trial -> {
            double[] z = offset(trial.point());
            Arrays.parallelPrefix(z, Double::sum);
            return Outcome.ofResiduals(
                    Arrays.stream(z).map(t -> t + 0.5 * StrictMath.sin(t)).toArray());
        });
        assertReaches(1e-10, problem, gradients(25));
    }

    @Test
    void integersAndCategoriesAreSolvedWithTheReals() {
        Problem.Builder builder = Problem.builder();
        for (int k = 0; k < N / 3; k++) {
            builder.add(Variable.real("x" + k, -5, 5))
                    .add(Variable.integer("n" + k, 0, 500))
                    .add(Variable.categorical("c" + k, "a", "b", "c", "d"));
        }
        assertReaches(
                1e-8,
                builder.minimize(p -> IntStream.range(0, N / 3)
                        .mapToDouble(k -> square(p.get(3 * k) - p.get(3 * k + 1) / 100)
                                + square(p.get(3 * k + 1) - 7 * k)
                                + (p.get(3 * k + 2) == k % 4 ? 0 : 1))
                        .sum()),
                gradients(100));
    }

    @Test
    void aCurvedConstraintIsFollowedFromAnInfeasibleStart() {
        Problem problem = box(N).constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(Vectors.dot(OPTIMUM, trial.point().toArray()))
                                .withConstraints(sphere(offset(trial.point())) - 9));
        assertReaches(sphere(OPTIMUM) - 3 * Vectors.norm(OPTIMUM) + 1e-4, problem, gradients(400));
    }

    @Test
    void withoutAFeasiblePointItEndsAtTheLeastViolation() {
        Problem problem = box(N).constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(trial.point().get(0)).withConstraints(sphere(offset(trial.point())) + 1));
        Result result = Optimizer.builder().build().solve(problem);
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.best().orElseThrow().outcome().violation()).isCloseTo(1, within(1e-6));
    }

    @Test
    void declaredNoiseIsAveragedOut() {
        Random noise = new Random(1);
        Problem problem = box(N).noisy(true).minimize(p -> sphere(offset(p)) + noise.nextGaussian());
        assertThat(sphere(offset(gradients(500).build().solve(problem).point())))
                .isLessThan(1);
    }

    @Test
    void flatUnboundedAndFiniteProblemsEnd() {
        assertThat(Optimizer.builder().build().solve(box(N).minimize(_ -> 1)).stopReason())
                .isEqualTo(StopReason.CONVERGED);
        Problem bottomless = Functions.from(new double[N]).minimize(p -> -1e300 * sphere(p.toArray()));
        assertThat(gradients(100).build().solve(bottomless).value())
                .isLessThan(-1e300)
                .isFinite();
        Problem.Builder switches = Problem.builder();
        IntStream.range(0, N).forEach(i -> switches.add(Variable.categorical("s" + i, "off", "on")));
        assertThat(Optimizer.builder()
                        .build()
                        .solve(switches.maximize(p -> sphere(p.toArray())))
                        .value())
                .isEqualTo(N);
    }

    @Test
    void aLongChainOfElementsIsSolvedByGradientsOfAFewEvaluations() {
        List<Element> links = new ArrayList<>(List.of(Element.of(v -> square(v[0] - 1), 0)));
        IntStream.range(1, 100).forEach(i -> links.add(Element.of(v -> square(v[0] - v[1]), i - 1, i)));
        assertReaches(1e-12, box(100).minimizeSum(links), Optimizer.builder().budget(1500));
    }
}
