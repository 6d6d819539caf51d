package io.github.bfojava.engine;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.from;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.contract.CallLog;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogateTest {
    private static final Objective TRUTH = p -> distance(p, 1, 2, 3, 4, 5, 6);

    private static Result solve(Problem.Builder problem, String solver) {
        return new CallLog(problem.minimize(TRUTH))
                .solve(Optimizer.builder().solver(solver).target(1e-2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfo", "mads:surrogate-start=0"})
    void orderingSavesEvaluations(String solver) {
        Result plain = solve(from(new double[6]), solver);
        Result guided = solve(from(new double[6]).surrogate(p -> 3 * TRUTH.value(p) + 1), solver);
        assertThat(guided.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(guided.evaluations()).isLessThan(plain.evaluations() * 4 / 5);
        assertThat(plain.surrogateCalls()).isZero();
    }

    @Test
    void theSurrogatesOptimumIsTheSecondPointOfMads() {
        CallLog log =
                new CallLog(from(0, 0).surrogate(p -> -distance(p, 7.1, 8.2)).maximize(p -> -distance(p, 7, 8)));
        log.solve(Optimizer.builder().solver("mads").budget(2));
        assertThat(log.points().get(1).toArray()).containsExactly(new double[] {7.1, 8.2}, within(1e-3));
    }

    @Test
    void searchPointsBeyondTheThresholdAreNotEvaluated() {
        CallLog log = new CallLog(Problem.builder()
                .add(Variable.real("x", 0, 100).withStart(10).withScale(1))
                .surrogate(p -> p.get(0))
                .minimize(p -> distance(p, 10)));
        log.solve(Optimizer.builder().solver("mads:latin=100,threshold=0.5,surrogate-start=0"));
        // One point of the hypercube lies in each unit interval, and those up to 15 are tried from the left.
        assertThat(log.points().subList(1, 16).stream().map(p -> (int) p.get(0)))
                .containsExactlyElementsOf(IntStream.range(0, 15).boxed().toList());
        assertThat(log.points()).allMatch(p -> p.get(0) <= 15);
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void aMisleadingSurrogateIsCountedApartAndSpoilsNothing(String solver) {
        AtomicLong calls = new AtomicLong();
        Problem problem = from(0, 0)
                .surrogate(p -> calls.incrementAndGet() > 0 && p.get(0) > 1 ? Double.NaN : distance(p, -5, 9) - 1e3)
                .minimize(p -> distance(p, 3, 4));
        Result result =
                new CallLog(problem).solve(Optimizer.builder().solver(solver).workers(2));
        assertThat(result.value()).isBetween(0.0, 1e-5);
        assertThat(result.surrogateCalls()).isEqualTo(calls.get());
    }
}
