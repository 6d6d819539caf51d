package io.github.bfojava.problems.port;

import static java.lang.StrictMath.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Pins every CUTEst and Moré-Wild problem to values that this implementation did not compute. */
class KnownValuesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "start-values.csv")
    void startHasTheKnownValueInEachVariant(String name, String values) {
        List<String> suites = Character.isDigit(name.charAt(0))
                ? List.of("morewild-smooth", "morewild-noisy", "morewild-nonsmooth")
                : List.of("cutest", "cutest-mix");
        double[] expected = Problems.vector(values);
        for (int i = 0; i < suites.size(); i++) {
            assertThat(Problems.startValue(suites.get(i) + "/" + name))
                    .as(suites.get(i))
                    .isCloseTo(expected[i], within(1e-7 * abs(expected[i])));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "minima.csv")
    void knownMinimumIsAttainedAndNoNeighbourIsLower(String id, String origin, double minimum, String point) {
        Problem problem = Problems.CATALOG.problem(id);
        double[] x = Problems.vector(point);
        double tolerance = 1e-5 * abs(minimum) + 1e-10;
        Problems.assertAllowed(id, x);
        assertThat(Problems.outcome(id, x).value()).as(origin).isCloseTo(minimum, within(tolerance));
        for (int i = 0; i < x.length; i++) {
            for (double step : new double[] {-1e-3, 1e-3}) {
                double[] moved = x.clone();
                moved[i] = problem.variables().get(i).nearest(x[i] + step);
                assertThat(problem.evaluate(problem.point(moved)).value()).isGreaterThan(minimum - tolerance);
            }
        }
    }

    @Test
    void nonsmoothBardFailsWhereClippingEmptiesItsDenominator() {
        assertThat(Problems.outcome("morewild-nonsmooth/15", 1, -1, -1).isFailure())
                .isTrue();
        assertThat(Problems.outcome("morewild-smooth/15", 1, -1, -1).isFailure())
                .isFalse();
    }

    @Test
    void smoothProblemsGiveTheirResiduals() {
        assertThat(Problems.outcome("morewild-smooth/07", 2, 1).residuals()).containsExactly(-30, -1);
    }

    @Test
    void mixedVersionsRoundBoundsInwardAndHalvesAwayFromZero() {
        assertThat(Problems.CATALOG.problem("cutest-mix/HS25").variables().get(1))
                .isEqualTo(Variable.integer("x2", 0, 25).withStart(13));
        assertThat(Problems.CATALOG.problem("cutest-mix/CHARDIS0").start().integer("x6"))
                .isEqualTo(-3);
    }
}
