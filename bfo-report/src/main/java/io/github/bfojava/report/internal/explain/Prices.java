package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the limits at the best point cost. These are the Lagrange multipliers: at an optimum, the gradients of the
 * active constraints, times their prices, balance that of the objective. What they leave pushes against the bounds.
 */
final class Prices {
    /** A price whose error is a larger share of it is not told. */
    private static final double KNOWN = 0.25;

    /** A gradient whose part across the others is smaller, as a square, shares its price with them. */
    private static final double DEPENDENT = 1e-6;

    /** The step of a difference quotient of a rule, in a variable's unit. */
    private static final double STEP = 1e-7;

    private final Evidence evidence;
    private final List<Span> spans;
    private final double[] units;
    private final List<Limit> limits = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();

    /** An active constraint or rule, which gets looser as its value may rise. Output 0 is the objective. */
    private record Limit(String name, boolean isEquality, Function<Slopes, double[]> gradient, int output) {}

    /** The prices by one estimate of the slopes, with their errors. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Balance(Slopes slopes, double[] prices, double[] errors) {}

    Prices(Evidence evidence, List<String> active) {
        this.evidence = evidence;
        spans = evidence.continuous();
        units = evidence.units();
        List<Constraint> constraints = evidence.best().outcome().constraintList();
        int[] tight = IntStream.range(0, constraints.size())
                .filter(j -> active.contains(constraints.get(j).name()))
                .toArray();
        for (int j : tight) {
            int output = limits.size() + 1;
            Constraint constraint = constraints.get(j);
            limits.add(
                    new Limit(constraint.name(), constraint.isEquality(), slopes -> slopes.gradients[output], output));
        }
        for (Rule rule : evidence.problem().rules()) {
            if (active.contains(rule.name())) {
                double[] gradient = gradient(rule);
                limits.add(new Limit(rule.name(), rule.isEquality(), _ -> gradient, -1));
            }
        }
        if (!limits.isEmpty() || spans.stream().anyMatch(span -> side(span) != 0)) {
            Slopes.atAllRadii(evidence, units, one -> outputs(one, tight))
                    .forEach(slopes -> balance(slopes).ifPresent(balances::add));
        }
    }

    /** For each active limit whose price the evaluations show, what the objective gains as its value rises by 1. */
    Map<String, Double> ofConstraints() {
        Map<String, Double> known = new LinkedHashMap<>();
        for (int j = 0; j < limits.size(); j++) {
            int at = j;
            Limit limit = limits.get(j);
            balances.stream()
                    .min(Comparator.comparingDouble(each -> each.errors()[at] / Math.abs(each.prices()[at])))
                    .filter(each -> each.errors()[at] < KNOWN * Math.abs(each.prices()[at]))
                    .map(each -> limit.isEquality() ? each.prices()[at] : Math.max(0, each.prices()[at]))
                    .ifPresent(price -> known.put(limit.name(), price));
        }
        return known;
    }

    /** What the objective gains by a span's width beyond the bound at which a continuous variable is. */
    Optional<Bound.Gain> gainBeyond(Span span) {
        int i = spans.indexOf(span);
        if (i < 0) {
            return Optional.empty();
        }
        double[] axis = Vectors.axis(spans.size(), i);
        return balances.stream()
                .min(Comparator.comparingDouble(each -> error(each, axis)))
                .map(surest -> new Bound.Gain(
                        -side(span) * leftOver(surest.slopes(), surest.prices())[i],
                        error(surest, axis),
                        surest.slopes().radius));
    }

    private double[] outputs(Evaluation evaluation, int[] tight) {
        double[] constraints = evaluation.outcome().constraints();
        double value = evidence.problem().sense().sign() * evaluation.outcome().value();
        return DoubleStream.concat(DoubleStream.of(value), IntStream.of(tight).mapToDouble(j -> constraints[j]))
                .toArray();
    }

    /** Least squares over the variables that are not at a bound. Empty if the limits are not independent there. */
    private Optional<Balance> balance(Slopes slopes) {
        double[][] rows = limits.stream()
                .map(limit -> free(limit.gradient().apply(slopes)))
                .toArray(double[][]::new);
        double[] objective = free(slopes.gradients[0]);
        double[] none = new double[rows.length];
        if (rows.length == 0) {
            return Optional.of(new Balance(slopes, none, none));
        }
        return Factored.of(rows.length, (j, k) -> Vectors.dot(rows[j], rows[k]) * (j == k ? 1 - DEPENDENT : 1))
                .map(normal -> {
                    double[] prices = normal.solve(Vectors.of(rows.length, j -> -Vectors.dot(rows[j], objective)));
                    double imbalance = Vectors.norm(free(leftOver(slopes, prices)));
                    Balance exact = new Balance(slopes, prices, none);
                    return new Balance(slopes, prices, Vectors.of(rows.length, j -> {
                        // The price is the objective's slope along this move, which changes only its own limit.
                        double[] factors = normal.solve(Vectors.axis(rows.length, j));
                        double[] move = new double[spans.size()];
                        IntStream.range(0, rows.length).forEach(k -> Vectors.add(move, factors[k], rows[k]));
                        return error(exact, move) + imbalance * Vectors.norm(move);
                    }));
                });
    }

    /** The gradient of the Lagrangian. */
    private double[] leftOver(Slopes slopes, double[] prices) {
        double[] sum = slopes.gradients[0].clone();
        for (int j = 0; j < prices.length; j++) {
            Vectors.add(sum, prices[j], limits.get(j).gradient().apply(slopes));
        }
        return sum;
    }

    /** The error of the Lagrangian's slope along a direction. */
    private double error(Balance balance, double[] direction) {
        double error = balance.slopes().error(0, direction);
        for (int j = 0; j < limits.size(); j++) {
            Limit limit = limits.get(j);
            error += balance.errors()[j] * Math.abs(Vectors.dot(limit.gradient().apply(balance.slopes()), direction));
            error += limit.output() < 0
                    ? 0
                    : Math.abs(balance.prices()[j]) * balance.slopes().error(limit.output(), direction);
        }
        return error;
    }

    private double[] free(double[] gradient) {
        return Vectors.of(gradient.length, i -> side(spans.get(i)) == 0 ? gradient[i] : 0);
    }

    private int side(Span span) {
        return span.side(evidence.best().point());
    }

    /** A rule's gradient, turned around if the best point is at its lower limit. Each step goes away from a bound. */
    private double[] gradient(Rule rule) {
        Point best = evidence.best().point();
        double value = rule.value(best);
        int sign = rule.isEquality() || rule.max() - value <= value - rule.min() ? 1 : -1;
        return Vectors.of(spans.size(), i -> {
            Span span = spans.get(i);
            double step = side(span) > 0 ? -STEP : STEP;
            Point moved = best.with(span.variable.name(), best.get(span.index) + step * units[i]);
            return sign * (rule.value(moved) - value) / step;
        });
    }
}
