package io.github.bfojava.engine.search.front;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Problems whose fronts are known in closed form, and a measure that shares no code with the solver. */
final class Fronts {
    static final List<Sense> TWO = Collections.nCopies(2, Sense.MINIMIZE);

    /** The squared distances from two corners of a square. The front is √f₁ + √f₂ = √2, along the diagonal. */
    static final BlackBox CORNERS = trial -> corners(trial.point());

    private static final int STRIPS = 2000;

    private Fronts() {}

    static Problem.Builder cube(int dimension) {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, dimension)
                .forEach(i -> builder.add(Variable.real("x" + i, 0, 1).withStart(i == 0 ? 0.3 : 0.8)));
        return builder;
    }

    static Outcome corners(Point point) {
        double x = point.get(0);
        double y = point.get(1);
        return Outcome.ofObjectives(x * x + y * y, (1 - x) * (1 - x) + (1 - y) * (1 - y));
    }

    static double missedOfCorners(List<Evaluation> front) {
        return missed(front, 0, 2, 2, f -> Math.pow(Math.sqrt(2) - Math.sqrt(f), 2));
    }

    /** The share of the area between a curve's running minimum and a ceiling that a front leaves uncovered. */
    static double missed(List<Evaluation> front, double from, double to, double ceiling, DoubleUnaryOperator curve) {
        double whole = 0;
        double missed = 0;
        double truth = ceiling;
        for (int strip = 0; strip < STRIPS; strip++) {
            double f = from + (to - from) * (strip + 0.5) / STRIPS;
            truth = Math.min(truth, curve.applyAsDouble(f));
            double found = front.stream()
                    .map(each -> each.outcome().objectives())
                    .filter(values -> values[0] <= f)
                    .mapToDouble(values -> values[1])
                    .reduce(ceiling, Math::min);
            whole += ceiling - truth;
            missed += Math.abs(found - truth);
        }
        return missed / whole;
    }

    static Result solve(Problem problem, int budget) {
        return Optimizer.builder().budget(budget).build().solve(problem);
    }
}
