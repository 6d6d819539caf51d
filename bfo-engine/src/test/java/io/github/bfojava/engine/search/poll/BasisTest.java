package io.github.bfojava.engine.search.poll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Box;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BasisTest {
    private static double[] filled(int n, double value) {
        return DoubleStream.generate(() -> value).limit(n).toArray();
    }

    @Property(seed = "1")
    void theColumnsAreOrthonormalAndStartWithTheNearBoundsAndTheLead(
            @ForAll @IntRange(min = 1, max = 9) int n, @ForAll long seed) {
        Rng rng = new Rng(seed);
        double[] x = new double[n];
        Arrays.setAll(x, _ -> rng.uniform(-1, 1));
        double[] lead = rng.direction(n);
        Basis basis = Basis.around(x, filled(n, 0.3), new Box(filled(n, -1), filled(n, 1)), lead, rng);
        for (int j = 0; j < n; j++) {
            for (int k = 0; k <= j; k++) {
                assertThat(Vectors.dot(basis.column(j), basis.column(k))).isCloseTo(j == k ? 1 : 0, within(1e-12));
            }
        }
        int column = 0;
        double[] rest = lead.clone();
        for (int i = 0; i < n; i++) {
            if (Math.abs(x[i]) >= 0.7) {
                assertThat(basis.column(column++)[i]).isEqualTo(1);
                rest[i] = 0;
            }
        }
        if (column < n) {
            assertThat(Math.abs(Vectors.dot(basis.column(column), rest))).isCloseTo(Vectors.norm(rest), within(1e-12));
        }
    }

    @Test
    void aStepIsShortenedAtABoundAndNotBent() {
        Box box = new Box(filled(2, 0), new double[] {0.3, 9});
        Mesh mesh = new Mesh(new int[] {0, 2}, box, filled(2, 1), Basis.identity(2, new Rng(0)));
        assertThat(mesh.advance(new double[] {0.1, 7, 1}, new double[] {1, 5}))
                .containsExactly(new double[] {0.3, 7, 2}, within(1e-15));
        assertThat(mesh.trial(new double[] {0, 7, 1}, 0, -1)).containsExactly(0, 7, 1);
    }
}
