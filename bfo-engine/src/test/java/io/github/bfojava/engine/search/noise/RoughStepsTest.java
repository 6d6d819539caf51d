package io.github.bfojava.engine.search.noise;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.search.fit.Region;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoughStepsTest {
    @Test
    void smoothingLeavesARippleForTheBottomOfTheBowl() {
        Task task = Tasks.of(x -> 100 + bowl(x) - 0.05 * Math.cos(200 * x[0]) * Math.cos(200 * x[1]), 0, 0);
        Sample ripple = around(task);
        Sample found = Smoothing.after(Tasks.slice(task), ripple, Tasks.unit(2), true)
                .orElseThrow()
                .run();
        assertThat(bowl(found.x())).isLessThan(0.02);
    }

    @Test
    void aPlainBowlNeedsNoSmoothing() {
        Task task = Tasks.of(x -> 100 + bowl(x), 1, 1);

        assertThat(Smoothing.after(Tasks.slice(task), around(task), Tasks.unit(2), true))
                .isEmpty();
    }

    @Test
    void theDifferencesOnALineTellTheHeightOfNoise() {
        Task task = Tasks.of(x -> 100 + bowl(x) + 0.01 * Math.sqrt(3) * Tasks.hash(x), 3, 1);

        double[] heights = DoubleStream.generate(
                        () -> Ripples.around(Tasks.slice(task), Tasks.start(task), Tasks.unit(2)))
                .limit(21)
                .toArray();

        assertThat(Vectors.median(heights)).isBetween(0.005, 0.02);
    }

    @Test
    void smoothingReachesTheLowestPlateau() {
        Task task = Tasks.of(x -> 10 + Math.floor(10 * bowl(x)), -1, 2);
        Smoothing smoothing = Smoothing.after(Tasks.slice(task), around(task), Tasks.unit(2), false)
                .orElseThrow();
        assertThat(smoothing.run().value()).isEqualTo(10);
    }

    @Test
    void averagingMeasuresTheNoiseAndGetsBelowIt() {
        Rng rng = new Rng(1);
        Problem problem = Problem.builder()
                .add(Variable.real("x").withStart(-2))
                .add(Variable.real("y").withStart(3))
                .noisy(true)
                .minimize(p -> bowl(p.toArray()) + 0.1 * rng.normal());
        Task task = Tasks.of(problem, 1);
        Averaging averaging = new Averaging(Tasks.slice(task), new Region(Tasks.unit(2), 1), Tasks.start(task), 0);
        IntStream.range(0, 15).forEach(_ -> averaging.round(() -> {}));
        assertThat(averaging.noise()).isBetween(0.04, 0.2);
        assertThat(bowl(averaging.steps().centre().x())).isLessThan(0.03);
    }

    /** The start, after points at several distances from it, as a search that has ended there leaves them. */
    private static Sample around(Task task) {
        Sample start = Tasks.start(task);
        for (double distance = 1; distance > 1e-6; distance /= 2) {
            task.gate().evaluate(Vectors.plus(start.x(), -distance, new double[] {
                task.rng().uniform(), task.rng().uniform()
            }));
        }
        return start;
    }

    private static double bowl(double[] x) {
        return Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 1, 2) + (x[0] - 1) * (x[1] - 1) / 2;
    }
}
