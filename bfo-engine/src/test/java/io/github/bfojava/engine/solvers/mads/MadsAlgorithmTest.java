package io.github.bfojava.engine.solvers.mads;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.from;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.CallLog;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MadsAlgorithmTest {
    private static Optimizer.Builder mads(String parameters) {
        return Optimizer.builder().solver("mads:" + parameters);
    }

    @Property(seed = "1")
    void directionsAreAWholeBasisWithinTheFrame(
            @ForAll Directions kind,
            @ForAll @IntRange(min = 1, max = 7) int n,
            @ForAll @IntRange(max = 20) int level,
            @ForAll long seed) {
        double[][] basis = kind.basis(n, level, new Rng(seed));
        assertThat(Arrays.stream(basis).flatMapToDouble(Arrays::stream))
                .allMatch(entry -> entry == Math.rint(entry) && Math.abs(entry) <= 1 << level);
        assertThat(Math.abs(CommonOps_DDRM.det(new DMatrixRMaj(basis)))).isGreaterThan(0.999);
        for (int j = 1; j < n && kind == Directions.ORTHO; j++) {
            assertThat(Vectors.dot(basis[j], basis[j - 1])).isZero();
        }
    }

    @Test
    void aFailureHalvesTheFrameAndQuartersTheMesh() {
        CallLog log = new CallLog(Problem.builder()
                .add(Variable.real("x").withScale(1))
                .add(Variable.real("y").withScale(1))
                .minimize(p -> distance(p)));
        log.solve(mads("directions=lt,parabola=no").budget(1 + 4 * 6));
        for (int k = 1; k < log.points().size(); k++) {
            int level = (k - 1) / 4;
            double[] x = log.points().get(k).toArray();
            assertThat(Vectors.maxNorm(x)).isEqualTo(Math.pow(2, -level));
            assertThat(Arrays.stream(x)).allMatch(value -> value % Math.pow(4, -level) == 0);
        }
    }

    /** No coordinate direction descends from the start, so a search with fixed directions stays there. */
    @ParameterizedTest
    @ValueSource(strings = {"ortho", "lt"})
    void denseDirectionsLeaveAKink(String directions) {
        Problem problem = from(1, 1).minimize(p -> Math.max(Math.abs(p.get(0)), Math.abs(p.get(1))));
        assertThat(new CallLog(problem)
                        .solve(mads("directions=" + directions).budget(1000))
                        .value())
                .isLessThan(1e-6);
    }

    @Test
    void theLatinHypercubeHasAPointInEachSlice() {
        CallLog log = new CallLog(Problem.builder()
                .add(Variable.real("x", 0, 10))
                .add(Variable.integer("k", 0, 9))
                .minimize(p -> distance(p)));
        log.solve(mads("latin=10").budget(11));
        for (int i : new int[] {0, 1}) {
            assertThat(log.points().stream().skip(1).map(p -> (int) p.get(i)))
                    .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        }
    }

    @Test
    void theRandomSearchFindsAFarBasin() {
        Problem wells = Problem.builder()
                .add(Variable.real("x", 0, 100).withStart(1).withScale(1))
                .minimize(p -> Math.min(1 + distance(p, 1), distance(p, 80) / 100));
        assertThat(new CallLog(wells).solve(mads("")).value()).isEqualTo(1);
        assertThat(new CallLog(wells).solve(mads("random=8")).value()).isLessThan(1e-8);
    }

    @Test
    void opportunismAndTheDynamicSearchEachSaveEvaluations() {
        Problem far = from(new double[6]).minimize(p -> distance(p, 900, 900, 900, 900, 900, 900));
        ToDoubleFunction<String> cost = parameters -> IntStream.range(0, 5)
                .mapToLong(seed -> new CallLog(far)
                        .solve(mads(parameters).seed(seed).target(1e5))
                        .evaluations())
                .sum();
        assertThat(cost.applyAsDouble("")).isLessThan(cost.applyAsDouble("dynamic=no"));
        assertThat(cost.applyAsDouble("dynamic=no")).isLessThan(cost.applyAsDouble("dynamic=no,poll=complete"));
    }

    @Test
    void theAnisotropicMeshAndTheParabolasEachHelpWithBadScaling() {
        Problem problem = from(1, 1, 1)
                .minimize(p ->
                        1e4 * Math.pow(p.get(0) - 0.1, 2) + 1e2 * Math.pow(p.get(1), 2) + Math.pow(p.get(2) - 7, 2));
        ToDoubleFunction<String> cost = parameters -> IntStream.range(0, 5)
                .mapToLong(seed -> mads(parameters)
                        .seed(seed)
                        .target(1e-6)
                        .budget(5000)
                        .build()
                        .solve(problem)
                        .evaluations())
                .sum();
        assertThat(cost.applyAsDouble("")).isLessThan(cost.applyAsDouble("parabola=no"));
        assertThat(cost.applyAsDouble("parabola=no")).isLessThan(cost.applyAsDouble("parabola=no,mesh=isotropic"));
    }

    /** Audet and Dennis's linear function on a ball, whose minimum is -n√3. */
    @ParameterizedTest
    @CsvSource({"progressive, 0", "progressive, 3", "extreme, 0", "extreme, 3"})
    void bothBarriersReachACurvedBoundary(String barrier, double start) {
        Problem ball = from(start, start, start)
                .constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(
                                        Arrays.stream(trial.point().toArray()).sum())
                                .withConstraints(distance(trial.point()) - 9));
        Result result = new CallLog(ball).solve(mads("barrier=" + barrier).budget(3000));
        assertThat(result.isFeasible()).isTrue();
        assertThat(result.value()).isCloseTo(-3 * Math.sqrt(3), within(0.02));
    }

    @Test
    void onlyTheProgressiveBarrierCrossesAnInfeasibleGap() {
        Problem gap = Problem.builder()
                .add(Variable.real("x", 0, 40).withStart(0).withScale(1))
                .constraints(1)
                .build(
                        Sense.MAXIMIZE,
                        trial -> Outcome.of(trial.point().get(0))
                                .withConstraints(Math.min(
                                        trial.point().get(0),
                                        (30 - trial.point().get(0)) / 100)));
        assertThat(new CallLog(gap).solve(mads("barrier=extreme")).value()).isZero();
        assertThat(new CallLog(gap).solve(mads("")).value()).isEqualTo(40);
    }
}
