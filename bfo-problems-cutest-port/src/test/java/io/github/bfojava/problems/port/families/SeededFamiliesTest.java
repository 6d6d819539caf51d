package io.github.bfojava.problems.port.families;

import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeededFamiliesTest {
    private final ProblemCatalog catalog = ProblemCatalog.load();

    @Test
    void beamWithoutNoiseFitsExactlyAndStartsAsYfitDoes() {
        Problem beam = VibratingBeam.problem(Problem.builder(), 100, () -> 0);
        assertThat(beam.evaluate(beam.point(0.21, -0.35, 100)).value()).isZero();
        assertThat(beam.variables()).isEqualTo(catalog.problem("cutest/YFIT").variables());
        assertThat(beam.evaluate(beam.point(0, 0, 0)).residuals()[16]).isCloseTo(100 * tan(0.35), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.1, -0.1261375157", "1, -0.6346766212", "10, -12.8281511"})
    void cubicWithoutNoiseHasItsKnownMinimum(double slope, double minimum) {
        // The minimizer is x_i = slope / (30 r - 2 i), where r is its own norm and above 4/15.
        double low = 4 / 15.0;
        double high = 10;
        double[] x = {};
        for (int halving = 0; halving < 60; halving++) {
            double radius = (low + high) / 2;
            x = tabulate(4, i -> slope / (30 * radius - 2 * (i + 1)));
            if (norm(x) > radius) {
                low = radius;
            } else {
                high = radius;
            }
        }
        Problem cubic = RegularizedCubic.problem(Problem.builder(), slope, () -> 0);
        assertThat(cubic.evaluate(cubic.point(x)).value()).isCloseTo(minimum, withinPercentage(1e-6));
    }

    @Test
    void readingsHaveTheStatedRelativeNoiseExceptTheFirst() {
        double squares = 0;
        for (String id : catalog.suite("vbeam/validation/x10-s0.5")) {
            Problem beam = catalog.problem(id);
            double[] errors = beam.evaluate(beam.point(0.21, -0.35, 10)).residuals();
            assertThat(errors[0]).isZero();
            squares += sum(10, j -> square(errors[j + 7] / (10 * tan(0.21 - 0.035 * (j + 7)))));
        }
        assertThat(sqrt(squares / 200)).isCloseTo(0.5, withinPercentage(15));
    }

    @Test
    void everyCubicIsBoundedBelow() {
        for (String id : catalog.suite("rcubic")) {
            Problem cubic = catalog.problem(id);
            assertThat(cubic.evaluate(cubic.point(1e6, 1e6, 1e6, 1e6)).value())
                    .as(id)
                    .isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vbeam", "rcubic"})
    void instancesDifferFromEachOtherButNotFromCallToCall(String family) {
        List<Double> values =
                catalog.suite(family).stream().map(this::valueAtOnePoint).toList();
        assertThat(values)
                .doesNotHaveDuplicates()
                .isEqualTo(catalog.suite(family).stream()
                        .map(this::valueAtOnePoint)
                        .toList());
    }

    private double valueAtOnePoint(String id) {
        Problem problem = catalog.problem(id);
        return problem.evaluate(problem.point(tabulate(problem.variables().size(), _ -> 0.3)))
                .value();
    }
}
