package io.github.bfojava.multilevel;

import static io.github.bfojava.api.Variable.integer;
import static io.github.bfojava.api.Variable.real;
import static io.github.bfojava.multilevel.Examples.outcomes;
import static io.github.bfojava.multilevel.Examples.square;
import static io.github.bfojava.multilevel.Level.maximize;
import static io.github.bfojava.multilevel.Level.minimize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConstraintsTest {
    private static final Level X = minimize(real("x", -2, 2).withStart(1.5));
    private static final Level Y = maximize(real("y", -3, 3));

    static List<Examples.Example> examples() {
        return Examples.constrained();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theAnswerIsFeasibleAndHasTheKnownValue(Examples.Example example) {
        MultilevelResult answer = example.problem().solve();
        assertThat(answer.result().value()).isCloseTo(example.value(), within(1e-5));
        assertThat(answer.result().isFeasible()).isTrue();
        assertThat(answer.result().stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(answer.isChecked()).isTrue();
    }

    @Test
    void anInnerLevelWithoutAFeasibleReplyMakesTheOuterPointUndefined() {
        Result result = Examples.with(
                        outcomes(p -> p.get(0) + p.get(1), p -> square(p.get(1)) - p.get(0) + 1),
                        X,
                        Y.withConstraints(1))
                .solve()
                .result();
        // Only x >= 1 has a reply, which is the root of x - 1.
        assertThat(result.point().real("x")).isCloseTo(1, within(1e-3));
        assertThat(result.isFeasible()).isTrue();

        Result never = Examples.with(outcomes(p -> p.get(0), p -> 1 + square(p.get(1))), X, Y.withConstraints(1))
                .solve()
                .result();
        assertThat(never.best()).isEmpty();
        assertThat(never.message()).contains("level 2 has no feasible reply");
    }

    @Test
    void aLeaderThatCannotMeetItsConstraintsGetsTheLeastViolation() {
        // The reply is y = x, and would meet the constraint only if it cared for it.
        Result result = Examples.with(
                        outcomes(p -> -square(p.get(1) - p.get(0)), p -> 2.5 - p.get(1)), X.withConstraints(1), Y)
                .solve()
                .result();
        assertThat(result.best().orElseThrow().outcome().violation()).isCloseTo(0.5, within(1e-5));
        assertThat(result.message()).contains("No feasible point was found");
    }

    @Test
    void aLeadersConstraintMustHoldAtEachOfTheEqualReplies() {
        for (String first : List.of("kind", "harsh")) {
            Level indifferent =
                    maximize(Variable.categorical("mood", "kind", "harsh").withStart(first));
            Result result = Examples.with(
                            outcomes(p -> p.get(0), p -> p.get(1) - p.get(0)), X.withConstraints(1), indifferent)
                    .solve()
                    .result();
            assertThat(result.value()).isCloseTo(1, within(1e-5));
            assertThat(result.point().choice("mood")).isEqualTo("harsh");
        }
    }

    @Test
    void discreteLevelsAgreeWithAnEnumeration() {
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= 6; k++) {
            int n = (int) Math.floor(Math.sqrt(10 + 3 * k));
            best = n + k >= 8 ? Math.min(best, square(k - 1.2) + n) : best;
        }
        MultilevelProblem problem = Examples.with(
                outcomes(
                        p -> square(p.get(0) - 1.2) + p.get(1),
                        p -> 8 - p.get(0) - p.get(1),
                        p -> square(p.get(1)) - 10 - 3 * p.get(0)),
                minimize(integer("k", 0, 6).withStart(0)).withConstraints(1),
                maximize(integer("n", 0, 9).withStart(9)).withConstraints(1));
        assertThat(problem.solve().result().value()).isEqualTo(best);
    }

    @Test
    void constraintsThatNothingCouldGiveAreRefused() {
        assertThatThrownBy(() -> Examples.of(_ -> 0, X, Y.withConstraints(1)))
                .hasMessageStartingWith("Level 2 has constraints, but its objective gives only a value.");
        assertThatThrownBy(() -> Y.withConstraints(-1)).hasMessageContaining("at least 0, not -1");
    }
}
