package io.github.bfojava.report.internal.explain;

import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FitTest {
    private static Fit fit(Problem problem, Predicate<Point> isSolved) {
        Run run = Runs.of(problem, Optimizer.builder().budget(1000).restarts(0));
        assertThat(run.result().point()).matches(isSolved);
        return Fit.of(Evidence.of(
                        problem, run.evaluations(), run.result().best().orElseThrow()))
                .orElseThrow();
    }

    static List<NistProblem> nist() throws IOException {
        return NistProblem.all();
    }

    @ParameterizedTest
    @MethodSource("nist")
    void standardErrorsAreThoseThatNistCertifies(NistProblem nist) {
        Fit fit = fit(nist.from(nist.starts().get(1)), nist::isSolvedAt);

        assertThat(nist.miss(fit.standardErrors())).isLessThan(1e-3);
        assertThat(fit.undetermined()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("nist")
    void aProgramMayPrintOnlySixDigits(NistProblem nist) {
        Problem exact = nist.from(nist.starts().get(1));
        Problem printed = exact.toBuilder()
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.ofResiduals(
                                Arrays.stream(exact.evaluate(trial).residuals())
                                        .map(residual -> new BigDecimal(residual)
                                                .round(new MathContext(6))
                                                .doubleValue())
                                        .toArray()));

        assertThat(nist.miss(fit(printed, nist::isSolvedAt).standardErrors())).isLessThan(0.05);
    }

    /** For a line through x = 1 to n, the correlation of intercept and slope is -Σx / √(n Σx²). */
    @Test
    void correlationsAreThoseOfLinearRegression() {
        Problem line = Runs.box(2, -9, 9)
                .residuals(5)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.ofResiduals(Vectors.of(
                                5, k -> trial.point().get(0) + trial.point().get(1) * (k + 1) - k - sin(k))));

        assertThat(fit(line, _ -> true).correlations().get("x0").get("x1"))
                .isCloseTo(-15 / Math.sqrt(5 * 55), within(1e-6));
    }

    @Test
    void aProductOfParametersAndAnUnusedOneAreUndetermined() {
        Function<double[], Outcome> decay = b -> Outcome.ofResiduals(Vectors.of(
                12, k -> b[0] * exp(-b[1] * k / 4) - 2 * exp(-0.7 * k / 4) - 0.02 * sin(7 * k)));
        Problem sound = Runs.box(2, 0.1, 3)
                .residuals(12)
                .build(Sense.MINIMIZE, trial -> decay.apply(trial.point().toArray()));
        Problem redundant = Runs.box(4, 0.1, 3).residuals(12).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            return decay.apply(new double[] {x[0] * x[1], x[2]});
        });

        Fit fit = Runs.explain(redundant, 150, 0).fit().orElseThrow();

        assertThat(fit.undetermined()).containsExactly("x0", "x1", "x3");
        assertThat(fit.standardErrors()).containsOnlyKeys("x2");
        assertThat(fit.standardErrors().get("x2"))
                .isCloseTo(fit(sound, _ -> true).standardErrors().get("x1"), withinPercentage(1));
    }

    @Test
    void asManyResidualsAsParametersGiveNoErrors() {
        Problem square = Runs.box(2, -9, 9)
                .residuals(2)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.ofResiduals(
                                trial.point().get(0) - 1, trial.point().get(1) - 2));

        assertThat(Runs.explain(square, 40, 0).standardErrors()).isEmpty();
    }
}
