package io.github.bfojava.report.internal.explain;

import static io.github.bfojava.report.internal.explain.Bound.Widening.GAINS;
import static io.github.bfojava.report.internal.explain.Bound.Widening.GAINS_NOTHING;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Bounds, constraints and the budget, against answers that are worked out by hand. */
class LimitsTest {
    @Test
    void aWiderBoundGainsOnlyWhereTheOptimumLiesBeyondIt() {
        Problem problem = Problem.builder()
                .add(Variable.real("beyond", 0, 1))
                .add(Variable.real("exact", 0, 1).withStart(0))
                .add(Variable.real("unused", 0, 1).withStart(0))
                .add(Variable.integer("wholeBeyond", 5, 20))
                .add(Variable.integer("wholeExact", 5, 20))
                .minimize(x -> pow(x.get(0) - 1.3, 2)
                        + pow(x.get(1), 2)
                        + pow(x.get(3) - 2, 2) / 60
                        + pow(x.get(4) - 5, 2) / 30);
        Run run = Runs.of(problem, Optimizer.builder().budget(200));
        Point corner = problem.point(1, 0, 0, 5, 5);
        Result atCorner = Result.builder(StopReason.BUDGET, "")
                .best(Evaluation.of(0, corner, problem.evaluate(corner)))
                .build();

        assertThat(Explanation.of(run.endedWith(atCorner)).bounds())
                .isEqualTo(Map.of(
                        "beyond", new Bound(true, GAINS),
                        "exact", new Bound(false, GAINS_NOTHING),
                        "unused", new Bound(false, GAINS_NOTHING),
                        "wholeBeyond", new Bound(false, GAINS),
                        "wholeExact", new Bound(false, GAINS_NOTHING)));
    }

    /** The objective alone wants more of x0, but x1 makes better use of the constraint. */
    @Test
    void aBoundIsJudgedTogetherWithTheConstraints() {
        Problem problem = Runs.box(2, 0, 3).constraints(1).build(Sense.MAXIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.of(2 * x[0] + 3 * x[1]).withConstraints(x[0] + x[1] - 2);
        });

        Explanation explanation = Runs.explain(problem, 40, 0);

        assertThat(explanation.bounds()).isEqualTo(Map.of("x0", new Bound(false, GAINS)));
        assertThat(explanation.prices().get("constraint1")).isCloseTo(3, withinPercentage(1));
    }

    /** The least of x + y in a disc is -√(2 r²), whose derivative by r² is -1/√(2 r²). */
    @Property(tries = 5, seed = "1")
    void thePriceOfAConstraintIsTheDerivativeOfTheOptimum(@ForAll long seed) {
        double square = 0.2 + new Random(seed).nextDouble();
        Problem problem = Runs.box(2, -2, 2).constraints(2).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.of(x[0] + x[1]).withConstraints(x[0] - 5, x[0] * x[0] + x[1] * x[1] - square);
        });

        Map<String, Double> prices = Runs.explain(problem, 60, seed).prices();

        assertThat(prices).containsOnlyKeys("constraint2");
        assertThat(prices.get("constraint2")).isCloseTo(1 / Math.sqrt(2 * square), withinPercentage(1));
    }

    /** The least of x² + y² with x + y = b is b²/2, whose derivative at b = 2 is 2. */
    @Test
    void rulesAndEqualitiesHavePricesToo() {
        ToDoubleFunction<Point> squares = x -> pow(x.get(0), 2) + pow(x.get(1), 2);
        Problem ruled = Runs.box(2, -3, 3)
                .add(Rule.linear("sum", Map.of("x0", 1, "x1", 1)).atLeast(2))
                .minimize(squares::applyAsDouble);
        Problem equal = Runs.box(2, -3, 3)
                .equalities(1, 1e-6)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(squares.applyAsDouble(trial.point()))
                                .withConstraints(
                                        trial.point().get(0) + trial.point().get(1) - 2));

        assertThat(Runs.explain(ruled, 60, 0).prices().get("sum")).isCloseTo(2, withinPercentage(1));
        assertThat(Runs.explain(equal, 60, 0).prices().get("constraint1")).isCloseTo(-2, withinPercentage(1));
    }

    @Test
    void twoConstraintsThatSayTheSameHaveNoPrices() {
        Problem problem = Runs.box(2, -2, 2).constraints(2).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.of(x[0] * x[0] + x[1] * x[1]).withConstraints(1 - x[0], 2 - 2 * x[0]);
        });

        assertThat(Runs.explain(problem, 60, 0).prices()).isEmpty();
    }

    @Test
    void aRunThatIsCutShortIsStillGaining() {
        Problem valley = Runs.box(4, -2, 2)
                .minimize(x -> IntStream.range(0, 3)
                        .mapToDouble(i -> 100 * pow(x.get(i + 1) - pow(x.get(i), 2), 2) + pow(1 - x.get(i), 2))
                        .sum());

        assertThat(Runs.explain(valley, 8, 0).trend()).isEmpty();
        assertThat(Runs.explain(valley, 60, 0).trend().orElseThrow().isGaining())
                .isTrue();
        assertThat(Runs.explain(valley, 600, 0).trend().orElseThrow().isGaining())
                .isFalse();
    }
}
