package io.github.bfojava.engine.search.front;

import static io.github.bfojava.engine.search.front.Fronts.CORNERS;
import static io.github.bfojava.engine.search.front.Fronts.TWO;
import static io.github.bfojava.engine.search.front.Fronts.corners;
import static io.github.bfojava.engine.search.front.Fronts.cube;
import static io.github.bfojava.engine.search.front.Fronts.missed;
import static io.github.bfojava.engine.search.front.Fronts.missedOfCorners;
import static io.github.bfojava.engine.search.front.Fronts.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownFrontsTest {
    /** The front is the curve, where the last two variables are 0.4. */
    private static Problem along(DoubleUnaryOperator curve) {
        return cube(3).build(TWO, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.ofObjectives(
                    x[0], curve.applyAsDouble(x[0]) + Math.pow(x[1] - 0.4, 2) + Math.pow(x[2] - 0.4, 2));
        });
    }

    @Test
    void aConcaveFrontIsFoundFromEndToEnd() {
        DoubleUnaryOperator curve = f -> 1 - f * f;
        List<Evaluation> front = solve(along(curve), 100).front();
        assertThat(missed(front, 0, 1, 1.1, curve)).isLessThan(0.03);
        assertThat(front.getFirst().outcome().value()).isLessThan(0.02);
        assertThat(front.getLast().outcome().value()).isGreaterThan(0.98);
    }

    @Test
    void eachPieceOfAFrontIsFound() {
        DoubleUnaryOperator curve = f -> 1 - f + 0.2 * Math.sin(6 * Math.PI * f);
        assertThat(missed(solve(along(curve), 150).front(), 0, 1, 1.1, curve)).isLessThan(0.03);
    }

    @Test
    void aRunWithoutABudgetEndsWhenTheFrontIsFull() {
        Result result = Optimizer.builder().build().solve(cube(2).build(TWO, CORNERS));
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.evaluations()).isLessThan(600);
        assertThat(missedOfCorners(result.front())).isLessThan(0.005);
        assertThat(result.point().toArray()).containsExactly(new double[] {0.5, 0.5}, within(0.03));
    }

    @Test
    void objectivesThatAgreeEndAtTheirCommonOptimum() {
        Result result = Optimizer.builder().build().solve(cube(2).build(TWO, trial -> {
            double distance = Vectors.distance(trial.point().toArray(), new double[] {0.6, 0.1});
            return Outcome.ofObjectives(distance * distance, 3 + distance * distance);
        }));
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.evaluations()).isLessThan(1000);
        assertThat(result.point().toArray()).containsExactly(new double[] {0.6, 0.1}, within(1e-3));
    }

    @Test
    void unitsAndSensesDoNotChangeThePath() {
        Problem scaled = cube(2).build(List.of(Sense.MAXIMIZE, Sense.MINIMIZE), trial -> {
            double[] values = corners(trial.point()).objectives();
            return Outcome.ofObjectives(-0x1p40 * values[0], 0x1p-30 * values[1]);
        });
        assertThat(points(solve(scaled, 40))).isEqualTo(points(solve(cube(2).build(TWO, CORNERS), 40)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void aSphereIsCoveredToEachOfItsCorners(int objectives) {
        Problem sphere = cube(objectives).build(Collections.nCopies(objectives, Sense.MINIMIZE), trial -> {
            double[] x = trial.point().toArray();
            double[] values = new double[objectives];
            double radius = 1 + Math.pow(x[objectives - 1] - 0.5, 2);
            for (int k = 0; k < objectives - 1; k++) {
                values[k] = radius * Math.sin(x[k] * Math.PI / 2);
                radius *= Math.cos(x[k] * Math.PI / 2);
            }
            values[objectives - 1] = radius;
            return Outcome.ofObjectives(values);
        });
        List<double[]> front = solve(sphere, 130).front().stream()
                .map(each -> each.outcome().objectives())
                .toList();
        assertThat(front).hasSizeGreaterThan(50);
        // The median radius of random points is 1.0625.
        assertThat(Vectors.median(front.stream().mapToDouble(Vectors::norm).toArray()))
                .isLessThan(objectives == 3 ? 1.04 : 1.05);
        IntStream.range(0, objectives).forEach(k -> assertThat(front).anyMatch(values -> values[k] > 0.9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inequality", "equality", "rule", "failure"})
    void aFrontFollowsWhatCutsItOff(String kind) {
        Problem.Builder builder = cube(2);
        switch (kind) {
            case "inequality" -> builder.constraints(1);
            case "equality" -> builder.equalities(1, 1e-6);
            case "rule" ->
                builder.add(Rule.of("outside", List.of("x0", "x1"), KnownFrontsTest::inside)
                        .atMost(0));
            default -> {}
        }
        Result result = solve(
                builder.build(TWO, trial -> {
                    Outcome place = Outcome.ofObjectives(trial.point().toArray());
                    double inside = inside(trial.point());
                    assertThat(!kind.equals("rule") || inside <= 0).isTrue();
                    if (kind.equals("failure") && inside > 0) {
                        return Outcome.failed("inside");
                    }
                    return kind.endsWith("equality") ? place.withConstraints(inside) : place;
                }),
                120);
        assertThat(result.failures() > 0).isEqualTo(kind.equals("failure"));
        assertThat(missed(result.front(), 0, 0.9, 1, f -> Math.sqrt(0.81 - f * f)))
                .isLessThan(kind.equals("failure") ? 0.25 : 0.1);
    }

    private static double inside(Point point) {
        return 0.81 - point.get(0) * point.get(0) - point.get(1) * point.get(1);
    }

    @Test
    void eachBranchGivesItsPartOfTheFront() {
        Problem problem = Problem.builder()
                .add(Variable.categorical("kind", "poor", "left", "right"))
                .add(Variable.real("x", 0, 1))
                .add(Variable.integer("n", 0, 9)
                        .when(List.of("kind"), point -> point.choice("kind").equals("right")))
                .build(TWO, trial -> {
                    Point point = trial.point();
                    double x = point.real("x");
                    return Outcome.ofObjectives(
                            x,
                            switch (point.choice("kind")) {
                                case "left" -> 0.8 - 0.4 * x;
                                case "right" -> 1.2 - 1.2 * x + 0.05 * Math.abs(point.integer("n") - 7);
                                default -> 2 - x;
                            });
                });
        assertThat(missed(solve(problem, 120).front(), 0, 1, 1, f -> Math.min(0.8 - 0.4 * f, 1.2 - 1.2 * f)))
                .isLessThan(0.03);
    }

    @Test
    void aFiniteProblemGivesItsWholeFront() {
        Problem problem = Problem.builder()
                .add(Variable.integer("a", 0, 5))
                .add(Variable.integer("b", 0, 3))
                .build(
                        TWO,
                        trial -> Outcome.ofObjectives(
                                trial.point().get(0),
                                Math.abs(trial.point().get(1) - 2)
                                        - trial.point().get(0)));
        Result result = Optimizer.builder().build().solve(problem);
        assertThat(result.stopReason()).isEqualTo(StopReason.EXHAUSTED);
        assertThat(points(result))
                .isEqualTo(IntStream.rangeClosed(0, 5)
                        .mapToObj(a -> problem.point(a, 2))
                        .toList());
    }

    @Test
    void aNoisyFrontHoldsMeansThatLuckHasNotChosen() {
        Problem problem = cube(2).noisy(true).build(TWO, trial -> {
            Rng rng = new Rng(trial.number() << 20);
            return Outcome.ofObjectives(Arrays.stream(corners(trial.point()).objectives())
                    .map(value -> value + 0.05 * rng.normal())
                    .toArray());
        });
        Result result = solve(problem, 200);
        List<Evaluation> truths = points(result).stream()
                .map(point -> Evaluation.of(0, point, corners(point)))
                .toList();
        double luck = result.front().stream()
                .mapToDouble(each -> Arrays.stream(Vectors.minus(
                                corners(each.point()).objectives(),
                                each.outcome().objectives()))
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(luck).isCloseTo(0, within(0.025));
        assertThat(missedOfCorners(truths)).isLessThan(0.1);
        assertThat(result.evaluations()).isLessThanOrEqualTo(200);
    }

    private static List<Point> points(Result result) {
        return result.front().stream().map(Evaluation::point).toList();
    }
}
