package io.github.bfojava.engine.run.gate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PointIndexTest {
    private static final List<Variable> VARIABLES =
            Point.of(List.of(Variable.real("x")), 0).variables();

    @Property(seed = "1", tries = 50)
    void agreesWithAHashMap(@ForAll List<@IntRange(max = 300) Integer> values) {
        List<Sample> samples = new ArrayList<>();
        PointIndex index = new PointIndex(samples);
        Map<Integer, Sample> latest = new HashMap<>();
        for (int value : values) {
            samples.add(sample(value));
            index.add(samples.size() - 1);
            latest.put(value, samples.getLast());
        }
        assertThat(index.size()).isEqualTo(latest.size());
        for (int value = 0; value <= 300; value++) {
            assertThat(index.find(Point.of(VARIABLES, value))).isSameAs(latest.get(value));
        }
    }

    @Test
    void pointsWithOneHashStayApart() {
        List<Sample> samples =
                IntStream.range(0, 300_000).mapToObj(k -> sample(Math.sqrt(k))).toList();
        assertThat(samples.stream()
                        .map(sample -> sample.evaluation().point().hashCode())
                        .distinct()
                        .count())
                .isLessThan(samples.size());
        assertThat(new PointIndex(samples).size()).isEqualTo(samples.size());
    }

    private static Sample sample(double x) {
        return Sample.of(
                new double[] {x},
                Evaluation.of(1, Point.of(VARIABLES, x), Outcome.of(x)),
                List.of(Sense.MINIMIZE),
                new ConstraintUnits(List.of()));
    }
}
