package io.github.bfojava.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    @Test
    void textReadsBackWhateverItsLetterCase() {
        Solver solver = Solver.parse(" BFO: Preset = ao, alpha=1.50");
        assertThat(solver).hasToString("bfo:alpha=1.5,preset=AO").isEqualTo(Solver.parse(solver.toString()));
    }

    @ParameterizedTest
    @CsvSource({
        "simplex, The solvers are auto",
        "bfo:alpha, NAME=VALUE",
        "bfo:alpah=2, Did you mean 'alpha'?",
        "bfo:alpha=3, a number from 1 to 2",
        "bfo:inertia=7.5, an integer from 5 to 30",
        "bfo:search=wide, one of breadth-first"
    })
    void mistakesAreExplained(String text, String explanation) {
        assertThatThrownBy(() -> Solver.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(explanation);
    }

    @Test
    void senselessSettingsAreRefusedAtOnce() {
        assertThatThrownBy(() -> Optimizer.builder().budget(0)).hasMessage("The budget must be at least 1, not 0.");
        assertThatThrownBy(() -> Optimizer.builder().workers(0)).hasMessageContaining("workers");
        assertThatThrownBy(() -> Optimizer.builder().target(Double.NaN)).hasMessageContaining("target");
        assertThatThrownBy(() -> Optimizer.builder().time(Duration.ZERO)).hasMessageContaining("time");
    }

    @Test
    void oneCallOptimizesAFunctionOfAnArray() {
        assertThat(Bfo.maximize(x -> x[0] * (4 - x[0]), new double[] {0}).value())
                .isCloseTo(4, within(1e-6));
    }
}
