package io.github.bfojava.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.StatsAccumulator;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoisyRunTest {
    private static final double NOISE = 0.5;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bfo", "mads"})
    void theValueIsAnUnbiasedEstimateWithItsStandardError(String solver) {
        StatsAccumulator errors = new StatsAccumulator();
        for (int seed = 0; seed < 20; seed++) {
            Result result = Optimizer.builder()
                    .solver(solver)
                    .seed(seed)
                    .budget(200)
                    .build()
                    .solve(problem(seed));
            assertThat(result.evaluations()).isLessThanOrEqualTo(200);
            assertThat(result.standardError().orElseThrow()).isBetween(NOISE / 15, NOISE);
            errors.add(result.value() - truth(result.point()));
        }
        // The luckiest of 200 draws would be about two deviations too low.
        assertThat(errors.mean()).isCloseTo(0, within(NOISE / 4));
    }

    @Test
    void autoEndsWellWithinTheNoise() {
        double[] gaps = IntStream.range(0, 9)
                .mapToDouble(seed -> truth(Optimizer.builder()
                        .budget(300)
                        .build()
                        .solve(problem(seed))
                        .point()))
                .toArray();
        assertThat(Vectors.median(gaps)).isLessThan(NOISE / 3);
    }

    @Test
    void aLuckyDrawDoesNotReachTheTarget() {
        assertThat(Optimizer.builder()
                        .budget(300)
                        .target(-1.5 * NOISE)
                        .build()
                        .solve(problem(0))
                        .stopReason())
                .isEqualTo(StopReason.BUDGET);
        Result result = Optimizer.builder().budget(300).target(2).build().solve(problem(0));
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(truth(result.point())).isLessThan(2 + NOISE);
    }

    @Test
    void aSingleDrawIsCalledOne() {
        Result result = Optimizer.builder().budget(5).build().solve(problem(0));
        assertThat(result.standardError()).isEmpty();
        assertThat(result.message()).contains("single draw");
    }

    @Test
    void aProblemWithNothingToVaryIsOnlyMeasured() {
        Rng rng = new Rng(0);
        Problem fixed =
                Problem.builder().add(Variable.fixed("x", 2)).noisy(true).minimize(_ -> 7 + rng.normal());
        assertThat(Optimizer.builder().budget(400).build().solve(fixed).value()).isCloseTo(7, within(0.5));
    }

    @Test
    void aRunWithoutABudgetEnds() {
        Result result = Bfo.solve(problem(0));
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(truth(result.point())).isLessThan(NOISE);
    }

    private static Problem problem(long seed) {
        Rng rng = new Rng(seed + 1000);
        return Problem.builder()
                .addAll(Stream.of("x", "y", "z")
                        .map(name -> Variable.real(name, -5, 5).withStart(-3))
                        .toList())
                .noisy(true)
                .minimize(point -> truth(point) + NOISE * rng.normal());
    }

    private static double truth(Point p) {
        return Math.pow(p.get(0) - 1, 2) + 3 * Math.pow(p.get(1) - p.get(0), 2) + Math.cosh(p.get(2) - 2) - 1;
    }
}
