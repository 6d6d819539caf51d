package io.github.bfojava.problems.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The optima are the published ones. A published point that rounding had made infeasible is moved just inside. */
class ConstrainedSuiteTest {
    @ParameterizedTest
    @CsvFileSource(resources = "constrained-optima.csv", numLinesToSkip = 1)
    void theKnownPointIsFeasibleAndHasThePublishedValue(String id, double optimum, String point) {
        double[] x = Problems.vector(point);
        Problems.assertAllowed(id, x);
        Outcome outcome = Problems.outcome(id, x);
        assertThat(outcome.violation()).isZero();
        assertThat(outcome.value()).isCloseTo(optimum, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "constrained-optima.csv", numLinesToSkip = 1)
    void betterPointsNearbyAreInfeasible(String id, double optimum, String point) {
        Problem problem = Problems.CATALOG.problem(id);
        Random random = new Random(1);
        int better = 0;
        for (int trial = 0; trial < 300; trial++) {
            double[] x = Problems.vector(point);
            for (int i = 0; i < x.length; i++) {
                Variable variable = problem.variables().get(i);
                x[i] = variable.nearest(x[i] * (1 + 1e-3 * random.nextGaussian()));
            }
            Outcome outcome = problem.evaluate(problem.point(x));
            if (outcome.value() < optimum - 1e-6 * Math.abs(optimum)) {
                better++;
                assertThat(outcome.isFeasible()).isFalse();
            }
        }
        assertThat(better).isPositive();
    }
}
