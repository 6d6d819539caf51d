package io.github.bfojava.api.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParetoTest {
    private static final int SIDE = 5;

    /** Whole numbers, so that ties are common and volumes can be counted. */
    private static List<double[]> onGrid(long seed, int count, int objectives) {
        Random random = new Random(seed);
        return Stream.generate(() ->
                        random.ints(objectives, 0, SIDE + 1).asDoubleStream().toArray())
                .limit(count)
                .toList();
    }

    private static long cellsCovered(List<double[]> points, int objectives) {
        return IntStream.range(0, (int) Math.pow(SIDE, objectives))
                .mapToObj(cell -> IntStream.range(0, objectives)
                        .mapToDouble(k -> cell / (int) Math.pow(SIDE, k) % SIDE)
                        .toArray())
                .filter(corner -> points.stream().anyMatch(point -> Front.covers(point, corner)))
                .count();
    }

    private static double volume(List<double[]> points, int objectives) {
        double[] reference = new double[objectives];
        Arrays.fill(reference, SIDE);
        return Hypervolume.gain(points, List.of(), reference);
    }

    @Property(tries = 200, seed = "1")
    void theFrontHoldsTheFirstOfEachPointThatNoneBeats(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int objectives) {
        List<double[]> points = onGrid(seed, 30, objectives);
        Front<double[]> front = new Front<>(point -> point);
        points.forEach(front::offer);
        List<double[]> expected = points.stream()
                .filter(point -> points.stream()
                        .noneMatch(other -> Front.covers(other, point)
                                && (!Arrays.equals(other, point) || points.indexOf(other) < points.indexOf(point))))
                .sorted(Arrays::compare)
                .toList();
        assertThat(front.items()).isEqualTo(expected);
    }

    @Property(tries = 200, seed = "1")
    void theVolumeIsTheNumberOfCellsCovered(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int objectives) {
        List<double[]> points = onGrid(seed, objectives <= 3 ? 25 : 9, objectives);
        assertThat(volume(points, objectives)).isEqualTo((double) cellsCovered(points, objectives));
    }

    @Test
    void theEstimateForManyObjectivesIsNearTheCount() {
        List<double[]> points = onGrid(1, 5000, 6).stream()
                .filter(point -> Arrays.stream(point).sum() == 12)
                .toList();
        assertThat(points).hasSizeGreaterThan(100);
        assertThat(volume(points, 6)).isCloseTo((double) cellsCovered(points, 6), withinPercentage(5));
    }

    @Test
    void theBalancedPointDoesNotDependOnUnits() {
        Front<double[]> front = new Front<>(point -> point);
        Stream.of(new double[] {0, 1e9}, new double[] {0.1, 7e8}, new double[] {0.5, 4e8}, new double[] {1, 0})
                .forEach(front::offer);
        assertThat(front.balanced().orElseThrow()).containsExactly(0.5, 4e8);
    }
}
