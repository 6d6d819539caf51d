package io.github.bfojava.engine.numeric.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ActiveSetTest {
    @Property(seed = "1", tries = 60)
    void noPointOfTheBallIsLowerThanTheBallStep(@ForAll long seed) {
        Rng rng = new Rng(seed);
        Quadratic q = random(rng, -1);
        double[] z = BallStep.of(q, 1).z();
        assertThat(Vectors.norm(z)).isLessThanOrEqualTo(1 + 1e-9);
        assertThat(q.changeAt(z)).isLessThanOrEqualTo(lowestSample(q, List.of(), rng) + 5e-3);
    }

    @Property(seed = "1", tries = 60)
    void noPointWithinTheWallsIsLowerThanAConvexSolution(@ForAll long seed) {
        Rng rng = new Rng(seed);
        Quadratic q = random(rng, 0);
        List<HalfSpace> walls = Stream.generate(() -> new HalfSpace(rng.direction(3), rng.uniform(0, 0.5)))
                .limit(4)
                .toList();
        double[] z = ActiveSet.solve(q, walls, 1, new double[3]).z();
        assertThat(walls).allMatch(wall -> wall.slack(z) > -1e-9);
        assertThat(q.changeAt(z)).isLessThanOrEqualTo(lowestSample(q, walls, rng) + 5e-3);
    }

    @Test
    void aSaddleWithoutSlopeIsLeftAlongItsNegativeCurvature() {
        Quadratic saddle = new Quadratic(0, new double[2], new double[][] {{1, 0}, {0, -2}});
        assertThat(saddle.changeAt(BallStep.of(saddle, 3).z())).isCloseTo(-9, within(1e-3));
    }

    @Property(seed = "1", tries = 60)
    void theNonNegativeSolutionMeetsItsOptimalityConditions(@ForAll long seed) {
        Rng rng = new Rng(seed);
        double[][] gram = random(rng, 0.1).hessian();
        double[] h = rng.direction(3);
        double[] alpha = NonNegative.solve(gram, h, new double[3]);
        double[] slope = Vectors.minus(Matrices.times(gram, alpha), h);
        for (int i = 0; i < 3; i++) {
            assertThat(Math.min(alpha[i], slope[i])).isCloseTo(0, within(1e-6));
        }
    }

    private static Quadratic random(Rng rng, double least) {
        double[][] hessian = Matrices.times(least, Matrices.identity(3));
        for (int k = 0; k < 3; k++) {
            double[] direction = rng.direction(3);
            Matrices.addOuter(hessian, rng.uniform(0, 3), direction, direction);
        }
        return new Quadratic(0, rng.direction(3), hessian);
    }

    private static double lowestSample(Quadratic q, List<HalfSpace> walls, Rng rng) {
        return Stream.generate(() -> Vectors.times(Math.min(1, rng.uniform(0, 1.3)), rng.direction(3)))
                .limit(1000)
                .filter(z -> walls.stream().allMatch(wall -> wall.slack(z) >= 0))
                .mapToDouble(q::changeAt)
                .min()
                .orElse(0);
    }
}
