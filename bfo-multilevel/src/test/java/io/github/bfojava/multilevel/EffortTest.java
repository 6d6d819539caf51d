package io.github.bfojava.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EffortTest {
    private static final Variable X = Variable.real("x", -5, 5).withStart(4);
    private static final Level ADVERSARY =
            Level.maximize(Variable.real("y", -9, 9).withStart(0));

    private final List<Point> points = new ArrayList<>();

    /** The inner maximum is at y = 2 + x/2, which leaves 1.25 x² − 4 x + 9, least at x = 1.6. */
    private Result solve(Level outer, Level inner) {
        return MultilevelProblem.builder()
                .add(outer)
                .add(inner)
                .objective(p -> {
                    points.add(p);
                    return Math.pow(p.get(0) - 3, 2) - Math.pow(p.get(1) - 2, 2) + p.get(0) * p.get(1);
                })
                .solve()
                .result();
    }

    @Test
    void aFixedEffortSolvesTheSaddle() {
        assertThat(solve(Level.minimize(X), ADVERSARY.withEffort(1e-6, 100)).value())
                .isCloseTo(5.8, within(1e-6));
    }

    @Test
    void eachLevelKeepsToItsOwnBudget() {
        Result result = solve(Level.minimize(X).withEffort(1e-9, 4), ADVERSARY.withEffort(1e-9, 3));
        assertThat(result.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(points.stream().collect(Collectors.groupingBy(p -> p.get(0), Collectors.counting())))
                .hasSize(4)
                .allSatisfy((_, replies) -> assertThat(replies).isLessThanOrEqualTo(3));
    }

    @Test
    void theOutermostLevelKeepsTheRulesOfItsProblem() {
        Level ruled = Level.outermost(Problem.builder()
                .add(X)
                .add(Rule.linear("x", Map.of("x", 1)).atLeast(2))
                .minimize(_ -> Double.NaN));
        assertThat(solve(ruled, ADVERSARY).value()).isCloseTo(6, within(1e-4));
        assertThat(points).allMatch(p -> p.get(0) >= 2 - 1e-9);
        assertThatThrownBy(() -> solve(ADVERSARY, ruled)).hasMessageContaining("Level 2");
    }
}
