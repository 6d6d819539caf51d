package io.github.bfojava.engine.search.trust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    @Test
    void aBowlIsSmooth() {
        assertThat(verdict(x -> x[0] * x[0])).isEqualTo(Texture.SMOOTH);
    }

    @Test
    void aCornerIsKinkedEvenBetweenCurvedPieces() {
        assertThat(verdict(x -> Math.abs(x[0]))).isEqualTo(Texture.KINKED);
        assertThat(verdict(x -> Math.abs(x[0]) + 0.05 * x[0] * x[0])).isEqualTo(Texture.KINKED);
    }

    @Test
    void aSteepWallIsNoKink() {
        assertThat(verdict(x -> Math.pow(x[0] + 0.3, 8) - x[0])).isEqualTo(Texture.UNCLEAR);
    }

    @Test
    void noiseIsRough() {
        assertThat(verdict(x -> x[0] * x[0] + Tasks.hash(x))).isEqualTo(Texture.ROUGH);
    }

    @Test
    void aStaircaseHasNoSlopes() {
        Task stairs = Tasks.of(x -> Math.floor(10 * x[0]), 0.55);
        Task ramp = Tasks.of(x -> 10 * x[0], 0.55);
        assertThat(Diagnosis.hasSlopes(Tasks.slice(stairs), Tasks.start(stairs), Tasks.unit(1)))
                .isFalse();
        assertThat(Diagnosis.hasSlopes(Tasks.slice(ramp), Tasks.start(ramp), Tasks.unit(1)))
                .isTrue();
    }

    /** The verdict on a step from -0.3 to 0.9 that has failed. */
    private static Texture verdict(ToDoubleFunction<double[]> function) {
        Task task = Tasks.of(function, -0.3);
        Sample centre = Tasks.start(task);
        return new Diagnosis(1).examine(Tasks.slice(task), centre, task.gate().evaluate(new double[] {0.9}));
    }
}
