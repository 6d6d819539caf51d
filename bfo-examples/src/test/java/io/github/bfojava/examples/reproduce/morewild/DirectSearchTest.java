package io.github.bfojava.examples.reproduce.morewild;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** The expected points follow from the rules, step by step. */
class DirectSearchTest {
    private final List<String> points = new ArrayList<>();

    private Problem fromOrigin(DoubleBinaryOperator function) {
        return Problem.builder()
                .add(Variable.real("x").withStart(0))
                .add(Variable.real("y").withStart(0))
                .minimize(point -> {
                    points.add(point.get(0) + " " + point.get(1));
                    return function.applyAsDouble(point.get(0), point.get(1));
                });
    }

    @Test
    void thePatternSearchBeginsAgainAfterASuccessAndRepeatsNoPoint() {
        PatternSearch.solve(fromOrigin((x, y) -> Math.abs(x + 1) + Math.abs(y)), 7, 1);
        assertThat(points)
                .containsExactly("0.0 0.0", "1.0 0.0", "-1.0 0.0", "-2.0 0.0", "-1.0 1.0", "-1.0 -1.0", "-0.5 0.0");
    }

    @Test
    void theSimplexReflectsTheEarlierOfTwoEqualVertices() {
        NelderMead.solve(fromOrigin((x, y) -> x * x + y * y), 4, 1);
        assertThat(points).startsWith("0.0 0.0", "1.0 0.0", "0.0 1.0", "-1.0 1.0");
    }

    @Test
    void theSimplexShrinksWhenAContractionBeatsOnlyTheWorstVertex() {
        NelderMead.solve(fromOrigin((x, y) -> Math.abs(x) + 4 * Math.abs(y)), 7, 1);
        assertThat(points)
                .containsExactly("0.0 0.0", "1.0 0.0", "0.0 1.0", "1.0 -1.0", "0.25 0.5", "0.5 0.0", "0.0 0.5");
    }
}
