package io.github.bfojava.problems.port.morewild;

import static io.github.bfojava.problems.port.kit.Maths.largestMagnitude;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sumOfMagnitudes;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sin;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 53 problems, each as {@code morewild-smooth}, {@code morewild-noisy} and {@code morewild-nonsmooth}. */
public final class MoreWildSuites {
    private MoreWildSuites() {}

    /** The problems of the three suites. */
    public static List<Entry> entries() {
        List<LeastSquares> problems = problems();
        return Stream.of(
                        suite("smooth", problems, MoreWildSuites::smooth),
                        suite("noisy", problems, MoreWildSuites::noisy),
                        suite("nonsmooth", problems, MoreWildSuites::nonsmooth))
                .flatMap(Function.identity())
                .toList();
    }

    /** In the authors' order, which gives the numbers. */
    private static List<LeastSquares> problems() {
        return Stream.of(
                        nearAndFar(Equations.linearFullRank(), Equations.linearRankOne(), Equations.linearWithZeros()),
                        nearAndFar(Equations.rosenbrock(), Equations.helicalValley(), Equations.powellSingular()),
                        nearAndFar(Equations.freudensteinRoth(), CurveFits.bard()),
                        Stream.of(CurveFits.kowalikOsborne(), CurveFits.meyer()),
                        nearAndFar(CurveFits.watson(6), CurveFits.watson(9), CurveFits.watson(12)),
                        Stream.of(CurveFits.box(), CurveFits.jennrichSampson()),
                        nearAndFar(CurveFits.brownDennis()),
                        IntStream.rangeClosed(6, 11).mapToObj(Equations::chebyquad),
                        Stream.of(Equations.brownAlmostLinear(), CurveFits.osborne1()),
                        nearAndFar(CurveFits.osborne2()),
                        IntStream.of(8, 10, 11, 12).mapToObj(Equations::bdqrtic),
                        IntStream.of(5, 6, 8).mapToObj(Equations::cubeChain),
                        nearAndFar(Equations.mancino(5)),
                        Stream.of(Equations.mancino(8), Equations.mancino(10)),
                        nearAndFar(Equations.mancino(12), Equations.heart()))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<LeastSquares> nearAndFar(LeastSquares... problems) {
        return Stream.of(problems).flatMap(problem -> Stream.of(problem, problem.far()));
    }

    private static Stream<Entry> suite(
            String name, List<LeastSquares> problems, Function<LeastSquares, BlackBox> variant) {
        return IntStream.range(0, problems.size()).mapToObj(i -> {
            LeastSquares problem = problems.get(i);
            return new Entry(
                    "morewild-" + name + "/" + Entry.twoDigits(i + 1),
                    problem.name(),
                    builder -> builder.addAll(problem.variables()).build(Sense.MINIMIZE, variant.apply(problem)));
        });
    }

    private static BlackBox smooth(LeastSquares problem) {
        VectorFormula residuals = problem.residuals();
        return trial -> Outcome.ofResiduals(residuals.at(trial.point().toArray()));
    }

    /** A deterministic oscillation of relative size 1e-3. */
    private static BlackBox noisy(LeastSquares problem) {
        VectorFormula residuals = problem.residuals();
        return trial -> {
            double[] x = trial.point().toArray();
            double wave = 0.9 * sin(100 * sumOfMagnitudes(x)) * cos(100 * largestMagnitude(x)) + 0.1 * cos(norm(x));
            return Outcome.of((1 + 1e-3 * wave * (4 * square(wave) - 3)) * sumOfSquares(residuals.at(x)));
        };
    }

    private static BlackBox nonsmooth(LeastSquares problem) {
        VectorFormula residuals = problem.residuals();
        double floor = problem.clipped() ? 0 : Double.NEGATIVE_INFINITY;
        return trial -> {
            Point point = trial.point();
            return Outcome.of(sumOfMagnitudes(residuals.at(tabulate(point.size(), i -> max(point.get(i), floor)))));
        };
    }
}
