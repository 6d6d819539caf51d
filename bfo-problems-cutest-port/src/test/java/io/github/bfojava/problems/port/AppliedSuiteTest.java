package io.github.bfojava.problems.port;

import static io.github.bfojava.problems.port.kit.Box.NONE;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppliedSuiteTest {
    @ParameterizedTest
    @ValueSource(strings = {"smooth", "nonsmooth", "rough", "mixed"})
    void eachHalfHasTenOfEachKind(String kind) {
        assertThat(Problems.CATALOG.suite("applied/tuning/" + kind)).hasSize(10);
        assertThat(Problems.CATALOG.suite("applied/validation/" + kind)).hasSize(10);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "applied-optima.csv", numLinesToSkip = 1)
    void knownOptimaHaveTheirValues(String id, double value, double tolerance, String point) {
        double[] x = Problems.vector(point);
        Problems.assertAllowed("applied/" + id, x);
        assertThat(Problems.outcome("applied/" + id, x).value()).isCloseTo(value, within(tolerance));
    }

    @Test
    void startsSucceedAndCanBeImprovedAndValuesRepeat() {
        Random random = new Random(1);
        for (String id : Problems.CATALOG.suite("applied")) {
            Problem problem = Problems.CATALOG.problem(id);
            double[] start = problem.start().toArray();
            Problems.assertAllowed(id, start);
            double best = NONE;
            for (int trial = 0; trial < 100; trial++) {
                double[] x = tabulate(start.length, i -> {
                    Variable variable = problem.variables().get(i);
                    double size = variable.type() == Variable.Type.REAL
                            ? 0.02 * abs(start[i]) + (start[i] == 0 ? 0.01 : 0)
                            : 1;
                    return variable.nearest(start[i] + (variable.step().orElse(0) + size) * random.nextGaussian());
                });
                Outcome outcome = problem.evaluate(problem.point(x));
                assertThat(problem.evaluate(problem.point(x))).as(id).isEqualTo(outcome);
                best = outcome.isFailure() ? best : min(best, outcome.value());
            }
            assertThat(Problems.startValue(id)).as(id).isLessThan(1e19).isGreaterThan(best);
        }
    }

    @Test
    void failingRegionsBeginAtTheOptimum() {
        assertThat(Problems.outcome("applied/tuning/rough/tubular-column", 5.45, 0.2919)
                        .isFailure())
                .isTrue();
        assertThat(Problems.outcome("applied/tuning/rough/correlations", -0.809, 0.1916, -0.657, 0.1068, 0.1916, -0.809)
                        .isFailure())
                .isTrue();
        assertThat(Problems.outcome("applied/validation/rough/truss", 0.7886, 0.4082)
                        .value())
                .isEqualTo(1e20);
    }

    @Test
    void aSlideAlongTheCycloidTakesAboutTheBrachistochronesTime() {
        double[] drops = tabulate(18, k -> {
            double angle = 2;
            for (int step = 0; step < 50; step++) {
                angle -= (angle - sin(angle) - PI * (k + 1) / 19) / (1 - cos(angle));
            }
            return (1 - cos(angle)) / 2;
        });
        double least = PI * sqrt(0.5 / 9.81);
        assertThat(Problems.outcome("applied/validation/smooth/fastest-slide", drops)
                        .value())
                .isBetween(least, 1.02 * least);
    }
}
