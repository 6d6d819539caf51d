package io.github.bfojava.engine.search.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.search.fit.Region;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrustRegionTest {
    @Test
    void itConvergesOnARotatedBowlOfCondition1e6() {
        Task task = Tasks.of(x -> square(1000 * (x[0] + x[1] - 3)) + square(x[0] - x[1] + 1), 0, 0);
        TrustRegion search = run(task);
        assertThat(search.hasConverged()).isTrue();
        assertThat(search.best().x()).containsExactly(new double[] {1, 2}, within(1e-6));
        assertThat(Tasks.evaluations(task)).isLessThan(90);
    }

    @Test
    void itEndsExactlyOnABound() {
        Problem problem = plane(0, 2).minimize(p -> square(p.real("x") + 1) + square(p.real("y") - p.real("x") - 1));
        double[] x = run(Tasks.of(problem, 1)).best().x();
        assertThat(x[0]).isZero();
        assertThat(x[1]).isCloseTo(1, within(1e-6));
    }

    @Test
    void itFollowsACurvedConstraintFromAnInfeasibleStart() {
        Problem problem = plane(-2, 5).constraints(1).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return Outcome.of(x[0] + x[1]).withConstraints(square(x[0]) + square(x[1]) - 1);
        });
        Sample best = run(Tasks.of(problem, 1)).best();
        assertThat(best.isFeasible()).isTrue();
        assertThat(best.value()).isCloseTo(-Math.sqrt(2), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 1e20})
    void itSlidesAlongTheEdgeOfAFailingRegion(double failure) {
        // The nearest point of the half-plane to (3, 3) is (1.8, 0.6).
        Task task = Tasks.of(x -> x[0] + 2 * x[1] > 3 ? failure : square(x[0] - 3) + square(x[1] - 3), -2, 1);
        assertThat(run(task).best().value()).isCloseTo(7.2, within(1e-4));
    }

    @Test
    void residualsSaveMostOfTheEvaluations() {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, 6).forEach(i -> builder.add(Variable.real("x" + i).withStart(0)));
        Function<double[], double[]> residuals = x -> IntStream.range(0, 6)
                .mapToDouble(i -> (i + 1) * (x[i] - 1) + 3 * (square(x[(i + 1) % 6]) - 1) / 4)
                .toArray();
        Problem apart = builder.build(
                Sense.MINIMIZE,
                trial -> Outcome.ofResiduals(residuals.apply(trial.point().toArray())));
        Problem summed = builder.minimize(point -> apart.evaluate(point).value());
        assertThat(2 * rounds(Tasks.of(apart, 1), 1e-10)).isLessThan(rounds(Tasks.of(summed, 1), 1e-10));
    }

    @Test
    void eightWorkersNeedAThirdOfTheRounds() {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, 6).forEach(i -> builder.add(Variable.real("x" + i).withStart(0)));
        Problem problem = builder.minimize(p -> IntStream.range(0, 6)
                .mapToDouble(i -> Math.cosh(p.get(i) - 1 + (p.get((i + 1) % 6) - 1) / 2) - 1)
                .sum());
        assertThat(3 * rounds(Tasks.of(problem, 8), 1e-10)).isLessThan(rounds(Tasks.of(problem, 1), 1e-10));
    }

    @Test
    void itLeavesAKinkToOtherSteps() {
        Task task = Tasks.of(x -> 5 * Math.abs(x[0] - 2 * x[1]) + Math.abs(x[0] + x[1] - 3.3), 0.1, 0.7);
        assertThat(run(task).texture()).isEqualTo(Texture.KINKED);
    }

    private static int rounds(Task task, double target) {
        TrustRegion search = search(task);
        int rounds = 0;
        for (; search.best().value() > target; rounds++) {
            search.iterate();
        }
        return rounds;
    }

    private static TrustRegion run(Task task) {
        TrustRegion search = search(task);
        boolean going = true;
        while (going) {
            going = search.iterate();
        }
        return search;
    }

    private static TrustRegion search(Task task) {
        return new TrustRegion(
                Tasks.slice(task), new Region(Tasks.unit(task.space().dimension()), 0.5), Tasks.start(task), 0);
    }

    private static Problem.Builder plane(double min, double max) {
        return Problem.builder().add(Variable.real("x", min, max)).add(Variable.real("y", min, max));
    }

    private static double square(double value) {
        return value * value;
    }
}
