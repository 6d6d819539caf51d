package io.github.bfojava.engine.search.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.search.poll.FinalPoll;
import io.github.bfojava.engine.space.Scales;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpeningStepsTest {
    @Test
    void firstStepsGoOnWhereTheyGainAndTurnBackWhereTheyDoNot() {
        Task task = Tasks.of(x -> Math.abs(x[0] - 5) + Math.abs(x[1] + 5), 0, 0);
        assertThat(FirstSteps.take(Tasks.slice(task), new double[2], new double[] {1, 1})
                        .x())
                .satisfies(
                        x -> assertThat(x[0]).isGreaterThanOrEqualTo(2),
                        x -> assertThat(x[1]).isEqualTo(-1));
        assertThat(Tasks.evaluations(task)).isEqualTo(5);
    }

    @Test
    void firstStepsFillEveryRound() {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, 5).forEach(i -> builder.add(Variable.real("x" + i).withStart(0)));
        Task task = Tasks.of(builder.minimize(p -> Vectors.norm(p.toArray())), 8);
        FirstSteps.take(Tasks.slice(task), new double[5], new double[] {1, 1, 1, 1, 1});
        assertThat(Tasks.evaluations(task)).isEqualTo(16);
    }

    @Test
    void aSmallStartIsAScaleOnlyIfTheObjectiveRespondsToIt() {
        Task task = Tasks.of(x -> Math.pow(x[0] / 1e-5 - 3, 2) + Math.pow(x[1] - 3, 2), 1e-5, 1e-5);
        double[] steps = Sizing.steps(task, Tasks.start(task), new Scales(task.space()));
        assertThat(steps[0]).isBetween(1e-6, 3e-5);
        assertThat(steps[1]).isBetween(0.01, 1.0);
    }

    @Test
    void theFinalPollGivesTheCriticalityOfAMinimum() {
        Task task = Tasks.of(x -> Math.cosh(x[0] - 1) + Math.cosh(x[1] - 2), 1, 2);
        assertThat(FinalPoll.from(task, new Scales(task.space()), Tasks.start(task))
                        .x())
                .containsExactly(1, 2);
        assertThat(task.convergence().criticality().orElseThrow()).isLessThan(1e-6);
    }

    @Test
    void theFinalPollLeavesAPointThatIsNoMinimum() {
        Task task = Tasks.of(x -> Math.cosh(x[0] - 1) + Math.cosh(x[1] - 2), 1, 1);
        Sample start = Tasks.start(task);
        assertThat(FinalPoll.from(task, new Scales(task.space()), start).value())
                .isLessThan(start.value() - 0.01);
    }
}
