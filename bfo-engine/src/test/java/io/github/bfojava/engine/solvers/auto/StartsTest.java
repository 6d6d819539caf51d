package io.github.bfojava.engine.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.space.Scales;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StartsTest {

    @Test
    void aPartialStartKeepsMostCoordinates() {
        Task task = Tasks.of(Vectors::norm, new double[12]);
        Tasks.start(task);
        Sample start = new Starts(task, new Scales(task.space())).partial().sample();
        assertThat(Arrays.stream(start.x()).filter(x -> x != 0).count()).isBetween(1L, 5L);
    }
}
