package io.github.bfojava.engine.search.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.search.Tasks;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KernelFitTest {
    private static final Quadratic TRUTH =
            new Quadratic(0, new double[] {1, -2, 0.5}, new double[][] {{4, 1, 0}, {1, 3, -1}, {0, -1, 2}});

    @Property(seed = "1", tries = 30)
    void enoughPointsOfAQuadraticGiveItsCoefficients(@ForAll long seed) {
        double[][] points = points(25, seed);
        Quadratic fitted = fit(points, changes(points), 0);
        assertThat(fitted.gradient()).containsExactly(TRUTH.gradient(), within(1e-2));
        for (int k = 0; k < 3; k++) {
            assertThat(fitted.hessian()[k]).containsExactly(TRUTH.hessian()[k], within(0.05));
        }
    }

    @Test
    void withTheRightCurvatureThreePointsGiveTheGradient() {
        double[][] points = points(3, 1);
        double[] changes = changes(points);
        Quadratic fitted = KernelFit.of(points, List.of(changes), List.of(), 3, 0.1, 0)
                .to(0, changes, TRUTH.hessian())
                .quadratic();
        assertThat(fitted.gradient()).containsExactly(TRUTH.gradient(), within(1e-5));
    }

    @Test
    void theHigherTermsFollowACurvedValley() {
        ToDoubleFunction<double[]> valley = z -> Math.pow(z[1] - z[0] * z[0], 2) + z[2] * z[2];
        double[][] points = points(80, 4);
        double[] changes = Arrays.stream(points).mapToDouble(valley).toArray();
        KernelFit.Fitted fitted =
                KernelFit.of(points, List.of(changes), List.of(), 3, 0.1, 0).to(0, changes, Matrices.zero(3, 3));
        double[] floor = {0.7, 0.49, 0};
        assertThat(fitted.quadratic().valueAt(floor)).isCloseTo(0.24, within(0.01));
        assertThat(fitted.quadratic().valueAt(floor) + fitted.remainder().valueAt(floor))
                .isCloseTo(0, within(0.03));
    }

    @Test
    void aHugeValueIsDiscounted() {
        double[][] points = points(25, 2);
        double[] changes = changes(points);
        changes[7] = 1e15;
        assertThat(fit(points, changes, 0).gradient()).containsExactly(TRUTH.gradient(), within(1e-2));
    }

    @Test
    void aRegressionIsNearerToTheTruthBehindNoise() {
        double interpolated = 0;
        double regressed = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[][] points = points(60, seed);
            double[] changes = changes(points);
            Arrays.setAll(changes, i -> changes[i] + 0.1 * Tasks.hash(points[i]));
            interpolated += Vectors.norm(Vectors.minus(fit(points, changes, 0).gradient(), TRUTH.gradient()));
            regressed += Vectors.norm(Vectors.minus(fit(points, changes, 0.1).gradient(), TRUTH.gradient()));
        }
        assertThat(regressed).isLessThan(interpolated / 2);
    }

    @Test
    void theLeastKnownDirectionIsTheOneWithoutPoints() {
        double[][] points = {{1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0.5, 0, -1}};
        KernelFit fit = KernelFit.of(points, List.of(changes(points)), List.of(), 3, 0.1, 0);
        assertThat(Math.abs(fit.leastKnown(new Rng(0))[1])).isCloseTo(1, within(1e-9));
    }

    private static Quadratic fit(double[][] points, double[] changes, double noise) {
        return KernelFit.of(points, List.of(changes), List.of(), 3, 0.1, noise)
                .to(0, changes, Matrices.zero(3, 3))
                .quadratic();
    }

    private static double[] changes(double[][] points) {
        return Arrays.stream(points).mapToDouble(TRUTH::changeAt).toArray();
    }

    private static double[][] points(int count, long seed) {
        Rng rng = new Rng(seed);
        return Stream.generate(() -> Vectors.times(rng.uniform(0.3, 1), rng.direction(3)))
                .limit(count)
                .toArray(double[][]::new);
    }
}
