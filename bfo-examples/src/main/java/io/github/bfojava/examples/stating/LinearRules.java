package io.github.bfojava.examples.stating;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Problems with linear rules, which can be stated as such or as constraints that come out of the evaluation. They are
 * Hock and Schittkowski's (1981), under their numbers, and three of ours whose optima follow in closed form.
 */
final class LinearRules {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-6;

    final String name;
    final double optimum;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final ToDoubleFunction<double[]> function;

    private LinearRules(String name, double optimum, ToDoubleFunction<double[]> function) {
        this.name = name;
        this.optimum = optimum;
        this.function = function;
    }

    static List<LinearRules> all() {
        return Stream.of(withInequalities(), withEqualities(), ours())
                .flatMap(List::stream)
                .toList();
    }

    private static List<LinearRules> withInequalities() {
        double root = Math.sqrt(3);
        return List.of(
                new LinearRules("HS24", -1, x -> (square(x[0] - 3) - 9) * Math.pow(x[1], 3) / (27 * root))
                        .from(0, INFINITY, 1, 0.5)
                        .atMost(0, -1 / root, 1)
                        .atMost(6, 1, root),
                new LinearRules(
                                "HS35",
                                1.0 / 9,
                                x -> 9
                                        - 8 * x[0]
                                        - 6 * x[1]
                                        - 4 * x[2]
                                        + 2 * x[0] * (x[0] + x[1] + x[2])
                                        + 2 * x[1] * x[1]
                                        + x[2] * x[2])
                        .from(0, INFINITY, 0.5, 0.5, 0.5)
                        .atMost(3, 1, 1, 2),
                new LinearRules("HS37", -3456, x -> -x[0] * x[1] * x[2])
                        .from(0, 42, 10, 10, 10)
                        .atMost(72, 1, 2, 2),
                new LinearRules("HS44", -15, x -> x[0] - x[1] - x[2] + (x[0] - x[1]) * (x[3] - x[2]))
                        .from(0, INFINITY, 0, 0, 0, 0)
                        .atMost(8, 1, 2)
                        .atMost(12, 4, 1)
                        .atMost(12, 3, 4)
                        .atMost(8, 0, 0, 2, 1)
                        .atMost(8, 0, 0, 1, 2)
                        .atMost(5, 0, 0, 1, 1),
                new LinearRules(
                                "HS76",
                                -103.0 / 22,
                                x -> x[0] * (x[0] - x[2] - 1)
                                        + x[1] * (x[1] / 2 - 3)
                                        + x[2] * (x[2] + x[3] + 1)
                                        + x[3] * (x[3] / 2 - 1))
                        .from(0, INFINITY, 0.5, 0.5, 0.5, 0.5)
                        .atMost(5, 1, 2, 1, 1)
                        .atMost(4, 3, 1, 2, -1)
                        .atMost(-1.5, 0, -1, -4));
    }

    private static List<LinearRules> withEqualities() {
        return List.of(
                new LinearRules("HS28", 0, x -> square(x[0] + x[1]) + square(x[1] + x[2]))
                        .from(-INFINITY, INFINITY, -4, 1, 1)
                        .equalTo(1, 1, 2, 3),
                new LinearRules("HS48", 0, x -> square(x[0] - 1) + square(x[1] - x[2]) + square(x[3] - x[4]))
                        .from(-INFINITY, INFINITY, 3, 5, -3, 2, -2)
                        .equalTo(5, 1, 1, 1, 1, 1)
                        .equalTo(-3, 0, 0, 1, -2, -2),
                new LinearRules(
                                "HS50",
                                0,
                                x -> square(x[0] - x[1])
                                        + square(x[1] - x[2])
                                        + square(square(x[2] - x[3]))
                                        + square(x[3] - x[4]))
                        .from(-INFINITY, INFINITY, 35, -31, 11, 5, -5)
                        .equalTo(6, 1, 2, 3)
                        .equalTo(6, 0, 1, 2, 3)
                        .equalTo(6, 0, 0, 1, 2, 3),
                new LinearRules(
                                "HS53",
                                176.0 / 43,
                                x -> square(x[0] - x[1])
                                        + square(x[1] + x[2] - 2)
                                        + square(x[3] - 1)
                                        + square(x[4] - 1))
                        .from(-10, 10, 2, 2, 2, 2, 2)
                        .equalTo(0, 1, 3)
                        .equalTo(0, 0, 0, 1, 1, -2)
                        .equalTo(0, 0, 1, 0, 0, -1));
    }

    private static List<LinearRules> ours() {
        LinearRules rising = new LinearRules(
                        "rising", 4 * (Math.cosh(0.5) - 1), x -> sum(i -> Math.cosh(x[i] - (i < 4 ? i ^ 1 : i)) - 1, 6))
                .from(-10, 10, -5, -4, -3, -2, -1, 0);
        for (int i = 0; i < 5; i++) {
            double[] coefficients = new double[i + 2];
            coefficients[i] = 1;
            coefficients[i + 1] = -1;
            rising.atMost(0, coefficients);
        }
        return List.of(
                // By Cauchy and Schwarz, each share is proportional to its number.
                new LinearRules("shares", 441, x -> sum(i -> square(i + 1) / x[i], 6))
                        .from(0.01, 1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5)
                        .equalTo(1, 1, 1, 1, 1, 1, 1),
                // Water-filling: the four best channels are filled to a level of 5.
                new LinearRules(
                                "channels",
                                -Math.log(625.0 / 24),
                                x -> -sum(i -> Math.log1p(x[i] / (i < 4 ? i + 1 : i + 2)), 8))
                        .from(0, 10, 0, 0, 0, 0, 0, 0, 0, 0)
                        .atMost(10, 1, 1, 1, 1, 1, 1, 1, 1),
                rising);
    }

    Problem asRules() {
        return Problem.builder()
                .addAll(variables)
                .rules(rules)
                .minimize(point -> function.applyAsDouble(point.toArray()));
    }

    Problem asOutputs() {
        List<Constraint> constraints = rules.stream()
                .map(rule -> rule.isEquality()
                        ? Constraint.equality(rule.name(), TOLERANCE)
                        : Constraint.inequality(rule.name()))
                .toList();
        return Problem.builder()
                .addAll(variables)
                .constraints(constraints)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(function.applyAsDouble(trial.point().toArray()))
                                .withConstraints(rules.stream()
                                        .mapToDouble(rule -> rule.value(trial.point()) - rule.max())
                                        .toArray()));
    }

    private LinearRules from(double min, double max, double... start) {
        for (double value : start) {
            variables.add(Variable.real("x" + variables.size(), min, max).withStart(value));
        }
        return this;
    }

    private LinearRules atMost(double limit, double... coefficients) {
        rules.add(rule(coefficients).atMost(limit));
        return this;
    }

    private LinearRules equalTo(double limit, double... coefficients) {
        rules.add(rule(coefficients).equalTo(limit, TOLERANCE));
        return this;
    }

    private Rule rule(double[] coefficients) {
        Map<String, Double> named = new HashMap<>();
        IntStream.range(0, coefficients.length).forEach(i -> named.put("x" + i, coefficients[i]));
        return Rule.linear("rule" + rules.size(), named);
    }

    private static double sum(IntToDoubleFunction term, int count) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private static double square(double x) {
        return x * x;
    }
}
