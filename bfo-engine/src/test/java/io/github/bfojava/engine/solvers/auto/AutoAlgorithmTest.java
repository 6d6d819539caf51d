package io.github.bfojava.engine.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Bfo;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.search.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutoAlgorithmTest {
    private static final Problem ROSENBROCK = Problem.builder()
            .add(Variable.real("x").withStart(-1.2))
            .add(Variable.real("y").withStart(1))
            .minimize(p -> 100 * Math.pow(p.real("y") - Math.pow(p.real("x"), 2), 2) + Math.pow(1 - p.real("x"), 2));

    @Test
    void rosenbrockTakesAtMost150Evaluations() {
        Result result = Optimizer.builder().target(1e-8).build().solve(ROSENBROCK);
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(result.evaluations()).isLessThanOrEqualTo(150);
    }

    @Test
    void aRunWithoutABudgetEndsAtAConfirmedMinimum() {
        Result result = Bfo.solve(ROSENBROCK);
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.point().toArray()).containsExactly(new double[] {1, 1}, within(1e-6));
        assertThat(result.criticality().orElseThrow()).isLessThan(1e-4);
    }

    @Test
    void aCoarserPrecisionEndsSoonerAndStillCloseToTheMinimum() {
        Problem raised = Problem.builder()
                .add(Variable.real("x").withStart(2))
                .add(Variable.real("y").withStart(3))
                .minimize(p -> 5 + Math.pow(p.get(0) - 0.3, 4) + Math.pow(p.get(0) + p.get(1), 2));
        Result coarse =
                Optimizer.builder().solver("auto:precision=1e-6").build().solve(raised);
        assertThat(coarse.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(coarse.value()).isCloseTo(5, within(1e-4));
        assertThat(coarse.evaluations()).isLessThan(Bfo.solve(raised).evaluations());
    }

    @Test
    void restartsFindTheDeeperWellUnlessTheyAreTurnedOff() {
        Problem wells = Problem.builder()
                .add(Variable.real("x", -10, 10).withStart(-7))
                .add(Variable.real("y", -10, 10).withStart(-7))
                .minimize(p -> Math.min(
                        Math.pow(p.get(0) + 7.5, 2) + Math.pow(p.get(1) + 7, 2),
                        Math.pow(p.get(0) - 7, 2) + Math.pow(p.get(1) - 6, 2) - 1));
        Result restarted = Optimizer.builder().budget(300).build().solve(wells);
        assertThat(restarted.value()).isCloseTo(-1, within(1e-9));
        assertThat(restarted.firstConvergence().orElseThrow()).isLessThan(60);
        assertThat(Optimizer.builder()
                        .budget(300)
                        .restarts(0)
                        .build()
                        .solve(wells)
                        .value())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aUsersGuessIsTaken() {
        Result result = Optimizer.builder()
                .searchStep(_ -> List.of(ROSENBROCK.point(1, 1)))
                .target(0)
                .build()
                .solve(ROSENBROCK);
        assertThat(result.evaluations()).isLessThan(10);
    }

    @Test
    void itStillSolvesWithoutAnyOneStep() {
        Problem mixed = Problem.builder()
                .add(Variable.integer("k", -9, 9))
                .add(Variable.real("x", -9, 9))
                .minimize(p -> Math.abs(p.get(0) - 3) + Math.abs(p.get(1) - 0.3));
        for (String step : Part.declaration().choices()) {
            assertThat(Optimizer.builder()
                            .solver("auto:without=" + step)
                            .budget(300)
                            .build()
                            .solve(mixed)
                            .value())
                    .as(step)
                    .isLessThan(1e-3);
        }
    }
}
