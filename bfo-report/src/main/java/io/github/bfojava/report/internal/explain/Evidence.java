package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an explanation rests on.
 *
 * @param evaluations those that succeeded within the bounds, in order
 * @param spans one for each variable
 * @param spread the {@link Spread} of the evaluations
 */
record Evidence(
        Problem problem, List<Evaluation> evaluations, Evaluation best, List<Span> spans, List<Evaluation> spread) {
    static Evidence of(Problem problem, List<Evaluation> all, Evaluation best) {
        List<Evaluation> usable = all.stream()
                .filter(one -> one.outcome().status() == Outcome.Status.SUCCEEDED && Limits.isWithinBounds(one.point()))
                .toList();
        List<Evaluation> withBest =
                Stream.concat(usable.stream(), Stream.of(best)).toList();
        List<Variable> variables = problem.variables();
        List<Span> spans = IntStream.range(0, variables.size())
                .mapToObj(i -> new Span(variables.get(i), i, withBest))
                .toList();
        List<Evaluation> spread =
                Spread.of(usable, best, spans.stream().filter(Span::varies).toList());
        return new Evidence(problem, usable, best, spans, spread);
    }

    List<Span> varied() {
        return spans.stream().filter(Span::varies).toList();
    }

    /** The continuous variables that were varied, and are active at the best point. */
    List<Span> continuous() {
        return varied().stream()
                .filter(span -> span.isContinuous() && best.point().isActive(span.index))
                .toList();
    }

    /** For each {@link #continuous} variable, the width of its span at the best point. */
    double[] units() {
        return continuous().stream()
                .mapToDouble(span -> span.unit(best.point().get(span.index)))
                .toArray();
    }

    /**
     * A typical difference from the best value; 0 if there is none. It is the upper quartile among the first
     * evaluations, since later ones may nearly all have the best value.
     */
    double typicalLoss(int objective) {
        double[] sizes = earlyLosses(objective).sorted().toArray();
        return sizes.length == 0 ? 0 : sizes[3 * (sizes.length - 1) / 4];
    }

    /** The sizes of the first differences from the best value. */
    DoubleStream earlyLosses(int objective) {
        return evaluations.stream()
                .mapToDouble(one -> Math.abs(loss(one, objective)))
                .filter(size -> size > 0)
                .limit(leastPoints());
    }

    /** How many evaluations a model needs: more than it has parameters. */
    int leastPoints() {
        return Math.min(Spread.MOST_POINTS, 2 * varied().size() + 6);
    }

    /** How much worse than the best point an evaluation is in one objective. It is finite. */
    double loss(Evaluation evaluation, int objective) {
        double difference =
                evaluation.outcome().objectives()[objective] - best.outcome().objectives()[objective];
        return problem.senses().get(objective).sign() * Math.clamp(difference, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
