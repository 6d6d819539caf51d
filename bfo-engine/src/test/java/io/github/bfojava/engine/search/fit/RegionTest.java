package io.github.bfojava.engine.search.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Tasks;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static final double[][] HESSIAN = {{1000, 990, 0}, {990, 1000, 0}, {0, 0, 1}};

    @Test
    void learningMakesAnIllConditionedBowlRound() {
        Region region = region();
        for (int step = 0; step < 200; step++) {
            region.learn(region.curvature(0), 0, 0.05);
        }
        // The volume is kept, so each curvature ends at the geometric mean of 1990, 10 and 1.
        double[][] round = Matrices.times(Math.cbrt(19_900), Matrices.identity(3));
        for (int k = 0; k < 3; k++) {
            assertThat(region.curvature(0)[k]).containsExactly(round[k], within(1e-3));
        }
    }

    @Property(seed = "1", tries = 30)
    void stretchingAndRestrictingKeepLengthsAndCurvatures(@ForAll long seed) {
        Rng rng = new Rng(seed);
        Region region = region();
        region.stretch(rng.direction(3), 0.2);
        region.stretch(rng.direction(3), 3);
        Region part = region.restrictedTo(new int[] {0, 2});
        double[] step = rng.direction(2);
        double[] z = part.offset(step);
        assertThat(part.step(z)).containsExactly(step, within(1e-9));
        assertThat(Vectors.norm(z))
                .isCloseTo(Vectors.norm(region.offset(new double[] {step[0], 0, step[1]})), within(1e-9));
        assertThat(Vectors.dot(Matrices.times(part.curvature(0), z), z))
                .isCloseTo(1000 * step[0] * step[0] + step[1] * step[1], within(1e-6));
    }

    private static Region region() {
        Region region = new Region(Tasks.unit(3), 1);
        region.remember(0, HESSIAN);
        return region;
    }
}
