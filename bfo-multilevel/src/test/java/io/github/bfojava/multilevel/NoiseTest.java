package io.github.bfojava.multilevel;

import static io.github.bfojava.api.Variable.real;
import static io.github.bfojava.multilevel.Examples.outcomes;
import static io.github.bfojava.multilevel.Examples.saddle;
import static io.github.bfojava.multilevel.Examples.square;
import static io.github.bfojava.multilevel.Level.maximize;
import static io.github.bfojava.multilevel.Level.minimize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoiseTest {
    private static final double DEVIATION = 0.1;
    private static final Level X = minimize(real("x", -5, 5));
    private static final Level Y = maximize(real("y", -5, 5));

    private final Random random = new Random(1);
    private int draws;

    @Test
    void aSaddleIsFoundAndMeasuredHonestly() {
        MultilevelResult answer = noisySaddle().solve(budget(1000).build());
        Result result = answer.result();
        Point point = result.point();
        assertThat(point.toArray()).containsExactly(new double[] {1.6, 2.8}, within(0.15));
        // That of a mean of 100 draws.
        assertThat(result.standardError().orElseThrow()).isCloseTo(DEVIATION / 10, within(DEVIATION / 40));
        assertThat(result.value()).isCloseTo(saddle(point.get(0), point.get(1)), within(3.5 * DEVIATION / 10));
        assertThat(result.evaluations()).isEqualTo(draws).isBetween(900L, 1000L);
        assertThat(answer.isChecked()).isFalse();
        assertThat(result.message()).contains("not checked");
    }

    @Test
    void aLeaderAnticipatesANoisyFollower() {
        Level follower = maximize(real("b", 0, 10)).withObjective(p -> p.get(1) * (12 - p.get(0) - p.get(1)) + noise());
        MultilevelProblem duopoly = Examples.builder(maximize(real("a", 0, 10).withStart(1)), follower)
                .noisy(true)
                .objective(p -> p.get(0) * (12 - p.get(0) - p.get(1)) + noise());
        assertThat(duopoly.solve(budget(1000).build()).result().point().toArray())
                .containsExactly(new double[] {6, 3}, within(0.5));
    }

    @Test
    void constraintsOfBothLevelsAreJudgedByTheirMeans() {
        // The reply is y = 4 - x. The leader would choose 2.5, but may not exceed 1.5.
        MultilevelProblem problem = Examples.builder(X.withConstraints(1), Y.withConstraints(1))
                .noisy(true)
                .blackBox(outcomes(
                        p -> square(p.get(0) - 2) + p.get(1) + noise(),
                        p -> p.get(0) - 1.5 + noise(),
                        p -> p.get(0) + p.get(1) - 4 + noise()));
        Result result = problem.solve(budget(2000).build()).result();
        Point point = result.point();
        assertThat(point.toArray()).containsExactly(new double[] {1.5, 2.5}, within(0.25));
        assertThat(result.best().orElseThrow().outcome().constraints())
                .containsExactly(new double[] {point.get(0) - 1.5, point.get(0) + point.get(1) - 4}, within(0.04));
    }

    @Test
    void threeLevelsShareTheBudget() {
        MultilevelProblem problem = Examples.builder(X, Y, minimize(real("z", -5, 5)))
                .noisy(true)
                .objective(p -> saddle(p.get(0), p.get(1)) + square(p.get(2) - p.get(0)) + noise());
        assertThat(problem.solve(budget(4000).build()).result().point().toArray())
                .containsExactly(new double[] {1.6, 2.8, 1.6}, within(0.3));
    }

    @Test
    void noBudgetIsExceededAndEachValueIsAMeanOrSaysThatItIsNot() {
        for (int budget = 1; budget <= 40; budget++) {
            draws = 0;
            Result result = noisySaddle().solve(budget(budget).build()).result();
            assertThat(draws).isLessThanOrEqualTo(budget);
            assertThat(result.standardError().isPresent() || result.message().contains("too good"))
                    .as(budget + ": " + result)
                    .isTrue();
        }
    }

    @Test
    void aLevelThatNeverHasAFeasibleReplyIsNamed() {
        Result result = Examples.builder(X, Y.withConstraints(1))
                .noisy(true)
                .blackBox(outcomes(p -> p.get(0), _ -> 1 + noise()))
                .solve(budget(200).build())
                .result();
        assertThat(result.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(result.message()).contains("level 2 has no feasible reply");
    }

    @Test
    void aTargetEndsTheSearchOfLevel1() {
        Result result = noisySaddle().solve(budget(2000).target(7).build()).result();
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(result.value()).isLessThanOrEqualTo(7);
    }

    @Test
    void aJournalIsReplayedAndALargerBudgetGoesOnFromItsAnswer(@TempDir Path folder) {
        Optimizer.Builder optimizer = budget(100).journal(folder.resolve("run.jsonl"));
        Result first = noisySaddle().solve(optimizer.build()).result();
        Result again = noisySaddle().solve(optimizer.build()).result();
        assertThat(again).hasToString(first.toString());
        assertThat(again.standardError()).isEqualTo(first.standardError());

        Result more = noisySaddle().solve(optimizer.budget(400).build()).result();
        assertThat(more.evaluations()).isEqualTo(draws).isBetween(300L, 400L);
        assertThat(more.point().toArray()).containsExactly(new double[] {1.6, 2.8}, within(0.3));
        assertThat(more.standardError()).isPresent();
    }

    private MultilevelProblem noisySaddle() {
        return Examples.builder(X, Y).noisy(true).objective(p -> saddle(p.get(0), p.get(1)) + noise());
    }

    private static Optimizer.Builder budget(long evaluations) {
        return Optimizer.builder().budget(evaluations);
    }

    private double noise() {
        draws++;
        return DEVIATION * random.nextGaussian();
    }
}
