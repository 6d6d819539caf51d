package io.github.bfojava.engine.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Tasks;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with known optima that a plain local search misses. */
class WholeBoxTest {
    private static final int N = 4;

    @Property(tries = 5, seed = "1")
    void theSearchSlidesAlongAConstraintThatSaysOnlyYesOrNo(@ForAll long seed) {
        double[] normal = new Rng(seed).direction(N);
        Problem problem = box(N).constraints(1).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.of(fromBeyond(normal, x)).withConstraints(Vectors.dot(normal, x) > 1 ? 1 : 0);
        });

        assertThat(solve(problem, 200, seed).value()).isBetween(4.0, 4.01);
    }

    @Property(tries = 5, seed = "2")
    void theSearchSlidesAlongAFailingRegionDespiteScatteredFailures(@ForAll long seed) {
        double[] normal = new Rng(seed).direction(N);
        Problem problem = box(N).minimize(point -> {
            double[] x = point.toArray();
            return Vectors.dot(normal, x) > 1 || Tasks.hash(x) > 0.9 ? Double.NaN : fromBeyond(normal, x);
        });

        assertThat(solve(problem, 300, seed).value()).isBetween(4.0, 4.02);
    }

    @Test
    void aSumOfRuggedTermsIsMostlySolved() {
        double[] values = overSeeds(seed -> {
            double[] optimum = Vectors.times(3, new Rng(seed).direction(N));
            Problem problem = box(N).minimize(point -> Arrays.stream(Vectors.minus(point.toArray(), optimum))
                    .map(z -> z * z + 10 - 10 * StrictMath.cos(2 * Math.PI * z))
                    .sum());
            return solve(problem, 500, seed).value();
        });

        assertThat(Vectors.median(values)).isLessThan(1e-6);
    }

    /** The noise is as large as the function is at a distance of 1, so single draws say little within that. */
    @Test
    void averagingFindsAPointFarBelowTheNoise() {
        double[] values = overSeeds(seed -> {
            Rng rng = new Rng(seed);
            double[] optimum = Vectors.times(3, rng.direction(N));
            Problem problem = box(N).noisy(true).minimize(point -> squared(point.toArray(), optimum) + rng.normal());
            return squared(solve(problem, 500, seed).point().toArray(), optimum);
        });

        assertThat(Vectors.median(values)).isLessThan(0.03);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aLargerBudgetOnResumeRepeatsNothingAndLosesNothing(int workers, @TempDir Path folder) {
        List<Point> paid = new CopyOnWriteArrayList<>();
        Problem problem = box(2).add(Variable.integer("k", 1, 100).withLogScale())
                .add(Variable.categorical("c", "a", "b", "c"))
                .minimize(point -> {
                    paid.add(point);
                    return squared(point.toArray(), new double[] {1, 2, 9, 2}) / 10 + Tasks.hash(point.toArray());
                });
        Optimizer.Builder optimizer = Optimizer.builder().workers(workers).journal(folder.resolve("run.jsonl"));

        Result first = optimizer.budget(50).build().solve(problem);
        Result second = optimizer.budget(400).build().solve(problem);

        assertThat(paid).hasSize(400).doesNotHaveDuplicates();
        assertThat(second.evaluations()).isEqualTo(400);
        assertThat(second.value()).isLessThanOrEqualTo(first.value());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 9, 14})
    void theLastEvaluationsReachPointsFarFromTheBest(int count) {
        Problem problem = Problem.builder().add(Variable.integer("k", 1, count)).minimize(point -> point.get(0));

        assertThat(solve(problem, count, 0).evaluations()).isEqualTo(count);
    }

    @Test
    void aStepThatIsGoneCanStillBeLeftOut() {
        Problem problem = box(1).minimize(point -> squared(point.toArray(), new double[] {1}));

        assertThat(Optimizer.builder()
                        .solver("auto:without=picking")
                        .build()
                        .solve(problem)
                        .value())
                .isLessThan(1e-12);
    }

    /** Where normalᵀx ≤ 1, the least of this is 4. */
    private static double fromBeyond(double[] normal, double[] x) {
        return squared(x, Vectors.times(3, normal));
    }

    private static double squared(double[] a, double[] b) {
        return Vectors.distance(a, b) * Vectors.distance(a, b);
    }

    private static double[] overSeeds(IntToDoubleFunction run) {
        return IntStream.range(0, 5).mapToDouble(run).toArray();
    }

    private static Problem.Builder box(int n) {
        return Problem.builder()
                .addAll(IntStream.range(0, n)
                        .mapToObj(i -> Variable.real("x" + i, -5, 5).withStart(0))
                        .toList());
    }

    private static Result solve(Problem problem, int budget, long seed) {
        return Optimizer.builder().budget(budget).seed(seed).build().solve(problem);
    }
}
