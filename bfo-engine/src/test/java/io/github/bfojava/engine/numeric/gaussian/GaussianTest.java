package io.github.bfojava.engine.numeric.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.engine.numeric.Cholesky;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianTest {
    /** The tails are those of Abramowitz and Stegun's table 26.1, and the excesses follow from them. */
    @ParameterizedTest
    @CsvSource({"0, 0.5, 0.398942", "-1, 0.158655, 0.0833155", "2, 0.977250, 2.008491", "-5, 2.86652e-7, 5.34617e-8"})
    void theNormalDistributionHasItsTabulatedValues(double z, double below, double excess) {
        assertThat(Normal.below(z)).isCloseTo(below, withinPercentage(0.01));
        assertThat(Normal.excess(z)).isCloseTo(excess, withinPercentage(0.01));
    }

    @Property(tries = 20, seed = "1")
    void theLikelihoodHasTheSlopesThatItsDifferencesShow(@ForAll long seed) {
        Rng rng = new Rng(seed);
        double[][] places = places(rng, 8, 3);
        double[] values =
                DoubleStream.generate(rng::normal).limit(places.length).toArray();
        Kernel usual = new Kernel(3, 2);
        Kernel kernel = usual.with(Vectors.plus(usual.settings(), 1, rng.direction(usual.settings().length)));
        Cholesky factor = Cholesky.of(matrix(kernel, places));
        double[] slopes = Likelihood.slopes(kernel, places, factor.solve(values), factor.inverse(), new double[8]);
        for (int k = 0; k < slopes.length; k++) {
            double[] at = kernel.settings();
            double rise = logLikelihood(kernel.with(Vectors.with(at, k, at[k] + 1e-6)), places, values)
                    - logLikelihood(kernel.with(Vectors.with(at, k, at[k] - 1e-6)), places, values);
            assertThat(slopes[k]).isCloseTo(rise / 2e-6, within(1e-4 * (1 + Vectors.norm(slopes))));
        }
    }

    @Property(tries = 10, seed = "2")
    void aRegressorPredictsASmoothFunctionInAnyUnit(@ForAll long seed) {
        Rng rng = new Rng(seed);
        double unit = StrictMath.exp(10 * rng.normal());
        ToDoubleFunction<double[]> f = x -> unit * (7 + StrictMath.sin(2 * x[0] + x[1]) + x[1] * x[1]);
        double[][] places = places(rng, 60, 3);
        double[] values = Arrays.stream(places).mapToDouble(f).toArray();
        Posterior fit =
                new Regressor(3, 3).fit(places, values, new double[60], 20).orElseThrow();
        double[] fresh = Vectors.times(0.5, rng.direction(3));
        double predicted = fit.warp().inverse(fit.at(List.of(fresh)).get(0).mean());
        assertThat(predicted).isCloseTo(f.applyAsDouble(fresh), within(0.03 * unit));
    }

    @Test
    void equalValuesGiveNoProcess() {
        assertThat(new Regressor(1, 0).fit(new double[][] {{0}, {1}}, new double[] {3, 3}, new double[2], 1))
                .isEmpty();
    }

    @Property(tries = 20, seed = "3")
    void aClassifierFindsAPlaneDespiteOneScatteredPoint(@ForAll long seed) {
        Rng rng = new Rng(seed);
        double[] normal = rng.direction(3);
        double[][] places = places(rng, 100, 3);
        places[0] = Vectors.times(-0.8, normal);
        boolean[] bad = new boolean[places.length];
        IntStream.range(0, bad.length).forEach(i -> bad[i] = i == 0 || Vectors.dot(places[i], normal) > 0);
        Classifier classifier = Classifier.of(Matrices.timesTransposed(places, places), 1e-6, bad, 0.05);
        double[] found = Matrices.combine(classifier.weights(), places, 3);
        assertThat(Vectors.dot(found, normal) / Vectors.norm(found)).isGreaterThan(0.98);
        assertThat(classifier.blame(0)).isLessThan(0.01);
    }

    private static double[][] places(Rng rng, int count, int dimension) {
        return Stream.generate(() -> DoubleStream.generate(() -> rng.uniform(-1, 1))
                        .limit(dimension)
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static double[][] matrix(Kernel kernel, double[][] places) {
        double[][] matrix = Matrices.times(kernel.get(Setting.RIPPLE), Matrices.identity(places.length));
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                matrix[i][j] += kernel.between(kernel.image(places[i]), kernel.image(places[j]));
            }
        }
        return matrix;
    }

    private static double logLikelihood(Kernel kernel, double[][] places, double[] values) {
        double[][] matrix = matrix(kernel, places);
        double misfit = Vectors.dot(values, Cholesky.of(matrix).solve(values));
        return -misfit / 2
                - IntStream.range(0, values.length)
                        .mapToDouble(i -> StrictMath.log(matrix[i][i]))
                        .sum();
    }
}
