package io.github.bfojava.problems.port.scalable;

import static io.github.bfojava.problems.port.kit.Maths.dot;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Rotations;
import io.github.bfojava.problems.port.kit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalableSuitesTest {
    private static final ProblemCatalog CATALOG = ProblemCatalog.load();

    private static double value(String id, double[] x) {
        Problem problem = CATALOG.problem(id);
        return problem.evaluate(problem.point(x)).value();
    }

    /** The last column is the formula at z = (1, ..., 1) for n = 50. */
    @ParameterizedTest
    @CsvSource({
        "1, -100, 100, 50", "2, -100, 0, 1", "3, -90, 90, 19649", "4, -5, 5, 50", "6, -30, 30, 3.6253849384",
        "7, -5, 5, 51", "8, -32, 32, 42925", "10, -7, 7, 176.4", "15, -5, 5, 78.6", "19, -5, 5, 146.2"
    })
    void scalIsZeroAtTheShiftAndFollowsItsFormula(int number, double min, double max, double atOnes) {
        double[] shift = Samples.uniforms("scal shift " + number, 50, min, max);
        assertThat(value("scal-50/F" + number, shift)).isZero();
        assertThat(value("scal-50/F" + number, tabulate(50, i -> shift[i] + 1))).isCloseTo(atOnes, within(1e-8));
    }

    @Test
    void theRipplingFormulasHaveTheirValues() {
        assertThat(ScalFormulas.griewank(new double[] {0, Math.PI * Math.sqrt(2)}))
                .isCloseTo(2 + Math.PI * Math.PI / 2000, within(1e-12));
        double pair = 1 + Math.sin(50) * Math.sin(50);
        assertThat(ScalFormulas.schaffer(new double[] {1, 0, 0})).isCloseTo(pair, within(1e-12));
        assertThat(ScalFormulas.extendedF10(new double[] {1, 0, 0})).isCloseTo(2 * pair, within(1e-12));
    }

    @Test
    void hybridsDealTheVariablesAlternately() {
        Formula digits = part -> dot(part, tabulate(part.length, i -> Math.pow(10, part.length - 1 - i)));
        double[] x = {1, 2, 3, 4, 5, 6, 7, 8, 9};
        assertThat(ScalSuites.hybrid(digits, 0.25, _ -> 0).at(x)).isEqualTo(13);
        assertThat(ScalSuites.hybrid(_ -> 0, 0.25, digits).at(x)).isEqualTo(2_456_789);
        assertThat(ScalSuites.hybrid(digits, 0.75, _ -> 0).at(x)).isEqualTo(1_356_789);
    }

    @Test
    void aProductThatOverflowsOnTheWayIsStillRight() {
        assertThat(ScalFormulas.schwefel222(tabulate(2400, i -> i < 1200 ? 2 : 0.5)))
                .isEqualTo(3001);
        assertThat(ScalFormulas.schwefel222(tabulate(1000, _ -> 10))).isEqualTo(Double.MAX_VALUE);
    }

    @Test
    void rotationsAreOrthogonal() {
        double[][] rows = Rotations.of("any", 30);
        for (int i = 0; i < 30; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(dot(rows[i], rows[j])).isCloseTo(i == j ? 1 : 0, within(1e-11));
            }
        }
    }

    @Test
    void rotatedProblemsAreZeroAtTheirShiftsAndHaveTheirCondition() {
        for (String id : CATALOG.suite("rotated-30")) {
            assertThat(value(id, Samples.uniforms(id + " shift", 30, -4, 4)))
                    .as(id)
                    .isZero();
        }
        String id = "rotated-30/ellipsoid-6";
        double[] shift = Samples.uniforms(id + " shift", 30, -4, 4);
        double[][] axes = Rotations.of(id + " rotation", 30);
        assertThat(value(id, tabulate(30, i -> shift[i] + axes[0][i]))).isCloseTo(1, within(1e-6));
        assertThat(value(id, tabulate(30, i -> shift[i] + axes[29][i]))).isCloseTo(1e6, within(1e-3));
    }
}
