package io.github.bfojava.engine.solvers.vxqr;

import static io.github.bfojava.engine.contract.ManyVariables.shifted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.CallLog;
import io.github.bfojava.engine.contract.ManyVariables;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The budgets are the counts that the paper gives for these functions, with room for the sphere's bounds. */
class VxqrAlgorithmTest {
    private static final int N = 30;

    private static StopReason stop(ToDoubleFunction<double[]> f, int evaluationsPerVariable, int workers) {
        Optimizer.Builder settings =
                Optimizer.builder().solver("vxqr").workers(workers).evaluator(new LocalEvaluator());
        return settings.budget((long) evaluationsPerVariable * N)
                .target(1e-10)
                .build()
                .solve(shifted(N, f))
                .stopReason();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void smoothSeparableAndKinkedFunctionsAreSolvedWithinThePapersCounts(int workers) {
        assertThat(stop(ManyVariables::sphere, 20, workers)).isEqualTo(StopReason.TARGET);
        assertThat(stop(ManyVariables::partialSums, 1200, workers)).isEqualTo(StopReason.TARGET);
        assertThat(stop(ManyVariables::rastrigin, 2000, workers)).isEqualTo(StopReason.TARGET);
        assertThat(stop(z -> Arrays.stream(z).map(Math::abs).sum(), 300, workers))
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    void anOptimumOnManyBoundsIsMetWithoutLeavingThem() {
        double[] outside = Vectors.times(2, ManyVariables.optimum(N));
        Problem problem = ManyVariables.box(N).minimize(p -> ManyVariables.sphere(Vectors.minus(p.toArray(), outside)));
        Result result = new CallLog(problem).solve(Optimizer.builder().solver("vxqr"));
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.point().toArray())
                .containsExactly(
                        Arrays.stream(outside)
                                .map(t -> Math.max(-5, Math.min(5, t)))
                                .toArray(),
                        within(1e-5));
    }

    @Test
    void tooManyVariablesAreRefusedBeforeAnyEvaluation() {
        Problem problem = ManyVariables.box(5001).minimize(_ -> 0);
        assertThatThrownBy(() -> Optimizer.builder().solver("vxqr").build().solve(problem))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at most 5000");
    }
}
