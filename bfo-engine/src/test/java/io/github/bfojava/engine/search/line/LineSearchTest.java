package io.github.bfojava.engine.search.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Rng;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSearchTest {
    private static Line lineOf(DoubleUnaryOperator f) {
        return new Line(new double[1], f.applyAsDouble(0), Direction.of(new double[] {1}));
    }

    private static Line run(LineSearch search, DoubleUnaryOperator f) {
        for (double[] steps = search.next(); steps.length > 0; steps = search.next()) {
            for (double step : steps) {
                search.line().add(step, f.applyAsDouble(step));
            }
        }
        return search.line();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, -0.3, 0.01, 0.7, 9})
    void aParabolaTakesThreeEvaluations(double centre) {
        DoubleUnaryOperator f = t -> 5 * (t - centre) * (t - centre) + 2;
        Line line = run(new LocalSearch(lineOf(f), 1, 6), f);
        assertThat(line.bestStep()).isCloseTo(centre, within(1e-9));
        assertThat(line.size()).isEqualTo(4);
    }

    @Test
    void failuresOnBothSidesShortenTheStep() {
        DoubleUnaryOperator f = t -> Math.abs(t) > 0.5 ? Double.POSITIVE_INFINITY : -t;
        assertThat(run(new LocalSearch(lineOf(f), 1, 6), f).bestStep()).isBetween(0.3, 0.5);
    }

    @Property(tries = 20, seed = "1")
    void theGlobalSearchLandsOnAKink(@ForAll long seed) {
        DoubleUnaryOperator f = t -> Math.max(3 * (t - 0.37), 0.37 - t);
        assertThat(run(new GlobalSearch(lineOf(f), 2, 5, new Rng(seed)), f).bestStep())
                .isCloseTo(0.37, within(1e-14));
    }

    @Property(tries = 20, seed = "1")
    void theGlobalSearchLeavesALocalMinimum(@ForAll long seed) {
        DoubleUnaryOperator f = t -> Math.min(t * t, (t - 6) * (t - 6) - 9);
        assertThat(run(new GlobalSearch(lineOf(f), 10, 5, new Rng(seed)), f).bestStep())
                .isCloseTo(6, within(0.5));
    }
}
