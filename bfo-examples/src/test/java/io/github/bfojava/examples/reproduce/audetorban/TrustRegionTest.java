package io.github.bfojava.examples.reproduce.audetorban;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.problems.sif.SifProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustRegionTest {
    @Test
    void aProblemHasThePapersSizeOnlyUpToALimit() {
        assertThat(ProblemLists.load(Optional.empty(), 1000).objective())
                .allSatisfy(problem -> assertThat(problem.dimension() == 1000)
                        .isEqualTo(Listed.named(problem.name()).dimension() == 1000))
                .anyMatch(problem -> problem.dimension() == 1000);
    }

    /** A step is the minimizer if (H + λI)s = -g for a λ ≥ 0 that makes H + λI positive and is 0 inside. */
    @Property(seed = "1")
    void theSubproblemsSolutionMeetsTheOptimalityConditions(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n) {
        Random random = new Random(seed);
        double[] eigenvalues = random.doubles(n, -1, 5).toArray();
        double[] gradient = random.doubles(n, 0.1, 1).toArray();
        double radius = random.nextDouble(0.1, 3);
        UnaryOperator<double[]> hessian = v ->
                IntStream.range(0, n).mapToDouble(i -> eigenvalues[i] * v[i]).toArray();
        Gltr.Step step = Gltr.solve(gradient, hessian, radius, 1e-12);
        double shift = -gradient[0] / step.s[0] - eigenvalues[0];
        assertThat(Vectors.plus(hessian.apply(step.s), shift, step.s))
                .containsExactly(Vectors.times(-1, gradient), within(1e-6));
        assertThat(shift)
                .isGreaterThan(Math.max(0, -Arrays.stream(eigenvalues).min().orElseThrow()) - 1e-6);
        assertThat(Vectors.norm(step.s)).isBetween(shift > 1e-6 ? radius - 1e-6 : 0, radius + 1e-6);
        assertThat(step.decrease)
                .isCloseTo(-Vectors.dot(step.s, Vectors.plus(gradient, 0.5, hessian.apply(step.s))), within(1e-8));
    }

    /** The values are those of the paper's Tables 4 and 5. */
    @ParameterizedTest
    @CsvSource({
        "BROWNDEN, 0, 0.8582e5",
        "CLIFF, 0, 0.1998",
        "HAIRY, 0, 20",
        "EDENSCH, 2000, 0.1200e5",
        "ENGVAL1, 5000, 0.5549e4",
        "FREUROTH, 5000, 0.6082e6"
    })
    void theMethodFindsThePublishedMinima(String name, int size, double minimum) {
        TrustRegion.Cost cost = TrustRegion.CLASSICAL.solve(Ports.of(name, size).orElseThrow());
        assertThat(cost.solved()).isTrue();
        assertThat(cost.value()).isCloseTo(minimum, withinPercentage(0.05));
    }

    @Test
    void failingCheaplySavesNothing() {
        Smooth problem = Ports.of("MARATOSB", 0).orElseThrow();
        TrustRegion.Cost classical = TrustRegion.CLASSICAL.solve(problem);
        TrustRegion.Cost timid = new TrustRegion(0.999, 0.9999, 0.999, 1.001).solve(problem);
        assertThat(timid.solved()).isFalse();
        assertThat(timid.work()).isLessThan(classical.work());
        assertThat(timid.chargedAgainst(classical).work()).isEqualTo(classical.work());
    }

    @Test
    void thePortsAgreeWithTheirSifFiles() {
        Path folder = Path.of(System.getProperty("bfo.root"), "../shared/cutest/sif");
        assumeTrue(Files.isDirectory(folder), "The SIF files are not here");
        Random random = new Random(1);
        List<String> compared = new ArrayList<>();
        for (Listed listed : Listed.ALL) {
            Ports.of(listed.name(), 12).ifPresent(port -> {
                SifProblem sif = SifProblem.read(
                        folder.resolve(port.name() + ".SIF"),
                        listed.parameter().isEmpty() ? Map.of() : Map.of(listed.parameter(), 12));
                double[] x = random.doubles(sif.dimension()).toArray();
                double[] v = random.doubles(sif.dimension()).toArray();
                assertThat(port.start().get()).as(port.name()).containsExactly(sif.start(), within(1e-12));
                assertThat(port.value().applyAsDouble(x))
                        .as(port.name())
                        .isCloseTo(sif.value(x), withinPercentage(1e-7));
                assertClose(port.name(), port.gradient().apply(x), sif.gradient(x));
                assertClose(
                        port.name(),
                        port.hessian().apply(x).apply(v),
                        sif.hessian(x).apply(v));
                compared.add(port.name());
            });
        }
        assertThat(compared).hasSize(28);
    }

    private static void assertClose(String name, double[] actual, double[] expected) {
        assertThat(actual).as(name).containsExactly(expected, within(1e-8 * Vectors.maxNorm(expected)));
    }
}
