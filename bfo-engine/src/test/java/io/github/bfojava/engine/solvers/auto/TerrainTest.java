package io.github.bfojava.engine.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.space.Scales;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
    /** A rising function of a convex one has convex level sets, however kinked, flat or stepped it is. */
    @Property(tries = 50, seed = "1")
    void oneBasinIsNeverRugged(@ForAll long seed, @ForAll boolean stepped) {
        Rng rng = new Rng(seed);
        double[] normal = rng.direction(3);
        double[] optimum = Vectors.times(0.2, rng.direction(3));

        assertThat(provesRugged(x -> {
                    double convex = Vectors.distance(x, optimum) + 30 * Math.abs(Vectors.dot(normal, x));
                    return stepped ? Math.floor(10 * convex) : Math.sqrt(convex);
                }))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void ringsAroundTheBestPointAreRuggedInAnyUnit(double unit) {
        assertThat(provesRugged(x -> unit * (7 + Vectors.norm(x) - StrictMath.cos(30 * Vectors.norm(x)))))
                .isTrue();
    }

    /** A search that waits for the restarts must still end at the bottom of its basin, where the slope is 0. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void thePausedSearchIsFinishedWhenTheRestartsRunOut(int restarts) {
        Problem problem = Functions.from(9, -7, 8, 6).minimize(point -> rippled(point.toArray()));

        Result result = Optimizer.builder().restarts(restarts).build().solve(problem);

        double[] x = result.point().toArray();
        for (int i = 0; i < x.length; i++) {
            double slope = (rippled(Vectors.with(x, i, x[i] + 1e-6)) - rippled(Vectors.with(x, i, x[i] - 1e-6))) / 2e-6;
            assertThat(Math.abs(slope)).isLessThan(1e-3);
        }
    }

    private static double rippled(double[] x) {
        double coupling = Arrays.stream(x).sum();
        return coupling * coupling
                + Arrays.stream(x).map(z -> z * z - 20 * StrictMath.cos(6 * z)).sum();
    }

    private static boolean provesRugged(ToDoubleFunction<double[]> function) {
        Task task = Tasks.of(function, 0, 0, 0);
        Tasks.start(task);
        return new Terrain(task, new Scales(task.space())).provesRugged();
    }
}
