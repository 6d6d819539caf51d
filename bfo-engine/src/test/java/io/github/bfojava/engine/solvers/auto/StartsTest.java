package io.github.bfojava.engine.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.space.Scales;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StartsTest {
    @Test
    void aFarStartLiesBeyondAHillWhenOneOfThePointsDoes() {
        // The left well is the deeper one, so the lowest of several random points is mostly in it.
        Task task = Tasks.of(
                Problem.builder()
                        .add(Variable.real("x", -10, 10).withStart(-5))
                        .minimize(p -> Math.min(Math.abs(p.get(0) + 5), Math.abs(p.get(0) - 5) + 0.5)),
                1);
        Starts restarts = new Starts(task, new Scales(task.space()));
        Sample best = Tasks.start(task);
        assertThat(IntStream.range(0, 50)
                        .filter(k -> restarts.far(best).x()[0] > 0)
                        .count())
                .isGreaterThan(32);
    }

    @Test
    void aPartialStartKeepsMostCoordinates() {
        Task task = Tasks.of(Vectors::norm, new double[12]);
        Sample start = new Starts(task, new Scales(task.space())).partial(Tasks.start(task));
        assertThat(Arrays.stream(start.x()).filter(x -> x != 0).count()).isBetween(1L, 5L);
    }
}
