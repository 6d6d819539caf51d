package io.github.bfojava.engine.search.planes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CuttingPlanesTest {
    @Test
    void aMinimaxLineEquioscillates() {
        // Chebyshev: the line nearest to t² on [0, 1] is t - 1/8.
        Task task = Tasks.of(
                x -> IntStream.rangeClosed(0, 20)
                        .mapToDouble(i -> Math.abs(i * i / 400.0 - x[0] - x[1] * i / 20))
                        .max()
                        .orElseThrow(),
                1,
                -1);
        assertThat(run(task).x()).containsExactly(new double[] {-0.125, 1}, within(1e-6));
        assertThat(Tasks.evaluations(task)).isLessThan(80);
    }

    @Test
    void curvedPiecesMeetAtTheKnownMinimum() {
        // CB2 of Charalambous and Bandler.
        Task task = Tasks.of(
                x -> Math.max(
                        x[0] * x[0] + Math.pow(x[1], 4),
                        Math.max(Math.pow(2 - x[0], 2) + Math.pow(2 - x[1], 2), 2 * Math.exp(x[1] - x[0]))),
                1,
                -0.1);
        assertThat(run(task).value()).isCloseTo(1.9522245, within(1e-6));
        assertThat(Tasks.evaluations(task)).isLessThan(120);
    }

    @Test
    void planesOfOneSmoothPieceMergeAndThoseAcrossAKinkDoNot() {
        Task task = Tasks.of(x -> Math.abs(x[0]) + 0.1 * x[0] * x[0] + 3 * x[0], 0);
        Slice slice = Tasks.slice(task);
        Bundle bundle = new Bundle();
        DoubleFunction<Boolean> startsPiece = x -> bundle.add(
                Plane.at(slice, slice.evaluate(new double[] {x}), Tasks.unit(1)).orElseThrow(), slice, Tasks.unit(1));
        assertThat(startsPiece.apply(2)).isTrue();
        assertThat(startsPiece.apply(1)).isFalse();
        // Halfway between the planes, this kink passes the trapezoid rule.
        assertThat(startsPiece.apply(-1)).isTrue();
    }

    private static Sample run(Task task) {
        Sample start = Tasks.start(task);
        return new CuttingPlanes(Tasks.slice(task), start, Tasks.unit(start.x().length), 0.1).run(start, true);
    }
}
