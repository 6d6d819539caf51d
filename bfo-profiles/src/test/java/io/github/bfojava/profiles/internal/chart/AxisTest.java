package io.github.bfojava.profiles.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static List<String> ticks(Axis axis) {
        return axis.ticks(6).stream().map(Axis.Tick::text).toList();
    }

    @Test
    void ticksAreRound() {
        assertThat(ticks(Axis.linear("", 0, 1))).containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1");
        assertThat(ticks(Axis.whole("", 1, 3))).containsExactly("1", "2", "3");
        assertThat(ticks(Axis.logarithmic("", 1, 8, 2))).containsExactly("1", "2", "4", "8");
        assertThat(ticks(Axis.logarithmic("", 3e-6, 0.02, 10))).containsExactly("1e-5", "1e-4", "0.001", "0.01");
    }

    @Property(seed = "1")
    void anyRangeHasDistinctTicksInOrder(
            @ForAll double start,
            @ForAll @IntRange(min = -330, max = 308) int exponent,
            @ForAll @IntRange(max = 3) int width) {
        double end = Math.min(Double.MAX_VALUE, start + width * Math.pow(10, exponent));
        Axis axis = Axis.linear("", start, end);
        assertThat(ticks(axis)).isNotEmpty().hasSizeLessThan(8).doesNotHaveDuplicates();
        assertThat(axis.ticks(6).stream().map(tick -> axis.share(tick.value())).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
