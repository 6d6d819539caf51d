package io.github.bfojava.engine;

import static io.github.bfojava.engine.contract.Functions.from;
import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.contract.Functions;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which a result might claim more than is true. */
class HonestResultTest {
    @Test
    void aHugeOffsetIsNoReasonToHaveConverged() {
        Result result = Bfo.solve(from(-1.2, 1).minimize(p -> Functions.rosenbrock(p) + 1e10));

        assertThat(result.point().toArray()).containsExactly(new double[] {1, 1}, within(0.01));
    }

    @Test
    void anOffsetCostsNoEvaluations() {
        long[] costs = DoubleStream.of(0, 1e8)
                .mapToLong(offset -> Optimizer.builder()
                        .target(offset + 1e-4)
                        .build()
                        .solve(from(-1.2, 1).minimize(p -> Functions.rosenbrock(p) + offset))
                        .evaluations())
                .toArray();

        assertThat(costs[1]).isLessThan(costs[0] * 5 / 4);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "-2, -2"})
    void anEqualityAsTwoInequalitiesIsFollowedAndNamed(double x, double y) {
        Problem problem = Problem.builder()
                .add(Variable.real("x", -3, 3).withStart(x))
                .add(Variable.real("y", -3, 3).withStart(y))
                .constraints(2)
                .build(Sense.MINIMIZE, trial -> {
                    double[] v = trial.point().toArray();
                    return Outcome.of(square(v[0] - 1) + 2 * square(v[1] - 2))
                            .withConstraints(v[0] + v[1] - 1, 1 - v[0] - v[1]);
                });

        Result result = Bfo.solve(problem);

        assertThat(result.message()).contains("Constraints 1 and 2 make an equality");
        assertThat(result.value()).isCloseTo(8.0 / 3, within(1e-3));
    }

    @Test
    void aNoisyConstraintIsJudgedByItsMean() {
        List<Result> results = IntStream.range(0, 20)
                .mapToObj(Random::new)
                .map(random -> Problem.builder()
                        .add(Variable.real("x", -5, 5))
                        .noisy(true)
                        .constraints(1)
                        .build(
                                Sense.MINIMIZE,
                                trial -> Outcome.of(trial.point().get(0))
                                        .withConstraints(1 - trial.point().get(0) + 0.1 * random.nextGaussian())))
                .map(Optimizer.builder().budget(100).build()::solve)
                .toList();

        // The luckiest draws lie two deviations outside. The answer keeps a margin of about one inside.
        assertThat(results.stream().map(result -> result.point().get(0))).allMatch(x -> x > 0.95 && x < 1.25);
        assertThat(results.stream().filter(Result::isFeasible).count()).isGreaterThanOrEqualTo(17);
    }

    @Test
    void theCriticalityHeedsAnActiveConstraint() {
        Problem problem = Problem.builder()
                .add(Variable.real("x", 0, 4))
                .add(Variable.real("y", 0, 4))
                .constraints(1)
                .build(Sense.MINIMIZE, trial -> {
                    double[] v = trial.point().toArray();
                    return Outcome.of(v[0] + v[1]).withConstraints(1 - v[0] * v[1]);
                });

        assertThat(Bfo.solve(problem).criticality().orElseThrow()).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlateauOfTheValueOrOfTheViolationIsLeft(boolean ofViolation) {
        Problem problem = Problem.builder()
                .add(Variable.real("x", -5, 5))
                .add(Variable.real("y", -5, 5))
                .constraints(ofViolation ? 1 : 0)
                .build(Sense.MINIMIZE, trial -> {
                    double distance = Functions.distance(trial.point(), 3, -2);
                    double dip = Math.min(1, distance);
                    return ofViolation ? Outcome.of(distance).withConstraints(dip - 0.5) : Outcome.of(dip);
                });

        for (int seed = 0; seed < 10; seed++) {
            assertThat(Optimizer.builder()
                            .budget(300)
                            .seed(seed)
                            .build()
                            .solve(problem)
                            .value())
                    .isLessThan(1e-8);
        }
    }

    @Test
    void aPlateauWithoutEndIsCalledOne() {
        assertThat(Bfo.solve(from(0, 0).minimize(_ -> 1)).message()).endsWith("All values were equal.");
    }

    @Test
    void successesOutsideANewRangeAreNotCalledFailures(@TempDir Path folder) {
        Optimizer optimizer = Optimizer.builder()
                .budget(40)
                .journal(folder.resolve("run.jsonl"))
                .build();
        optimizer.solve(Problem.builder()
                .add(Variable.real("x", 0, 1))
                .minimize(p -> p.get(0) > 0.9 ? Double.NaN : square(p.get(0) - 0.3)));

        Result result =
                optimizer.solve(Problem.builder().add(Variable.real("x", 2, 3)).minimize(_ -> 0));

        assertThat(result.message()).contains("No known point lies in the new range");
    }
}
