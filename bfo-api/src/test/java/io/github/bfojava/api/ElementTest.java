package io.github.bfojava.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ElementTest {
    private static Problem.Builder threeVariables() {
        return Problem.builder().add(Variable.real("a")).add(Variable.real("b")).add(Variable.real("c"));
    }

    @Test
    void eachElementSeesItsOwnVariablesInItsOwnOrder() {
        Problem problem = threeVariables()
                .minimizeSum(List.of(Element.of(v -> v[0] - v[1], 2, 0), Element.of(v -> 10 * v[0], 1)));
        Outcome outcome = problem.evaluate(problem.point(1, 2, 4));
        assertThat(outcome.terms()).containsExactly(3, 20);
        assertThat(outcome.value()).isEqualTo(23);
        assertThat(problem.elements().get(0).positions()).containsExactly(2, 0);
        assertThat(problem.toBuilder().minimize(_ -> 0).elements()).isEmpty();
    }

    @Test
    void aFailingElementFailsTheEvaluationAndLeavesTheOtherTerms() {
        Element throwing = Element.of(_ -> Double.parseDouble("x"), 0);
        Problem problem = threeVariables().maximizeSum(List.of(throwing, Element.of(v -> v[0], 1)));
        Outcome outcome = problem.evaluate(problem.point(1, 2, 4));
        assertThat(outcome.cause()).isEqualTo("java.lang.NumberFormatException");
        assertThat(outcome.detail()).startsWith("element 0");
        assertThat(outcome.terms()).containsExactly(Double.NaN, 2);
    }

    @Test
    void badSumsAreRefused() {
        assertThatThrownBy(() -> threeVariables().minimizeSum(List.of())).hasMessageContaining("at least one");
        assertThatThrownBy(() -> threeVariables().minimizeSum(List.of(Element.of(_ -> 0, 1, 3))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Element 0 uses the variable at position 3");
        assertThatThrownBy(() -> threeVariables().constraints(1).minimizeSum(List.of(Element.of(_ -> 0, 1))))
                .hasMessageContaining("constraints");
    }
}
