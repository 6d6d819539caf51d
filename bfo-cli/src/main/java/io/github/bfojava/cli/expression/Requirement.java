package io.github.bfojava.cli.expression;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What must hold of a point or of its outputs: {@code A <= B}, {@code A = B +- T}, or any other condition. */
public final class Requirement implements Serializable {
    /** That of an equality, unless a constant side is larger than 1. */
    public static final double USUAL_TOLERANCE = 1e-6;

    private static final long serialVersionUID = 1L;

    private final String name;
    private final Node.Condition condition;
    private final double tolerance;

    private Requirement(String name, Node.Condition condition, OptionalDouble tolerance) {
        this.name = name;
        this.condition = condition;
        this.tolerance = tolerance.orElse(USUAL_TOLERANCE * constantSize(condition));
    }

    /**
     * Reads a constraint. One such as {@code 1 <= x <= 5} has several parts, which a solver follows best one by one.
     *
     * @param tolerance for an equality that states none
     */
    public static List<Requirement> read(String source, Names names, OptionalDouble tolerance) {
        Parser parser = new Parser(source, names);
        Node.Condition whole = parser.constraint();
        OptionalDouble stated = parser.tolerance(isEquality(whole));
        String name = CharMatcher.whitespace().trimAndCollapseFrom(source, ' ');
        if (whole.variables().isEmpty() && whole.outputs().isEmpty()) {
            throw new BadInputException("'" + name + "' names no variable and no output.");
        }
        List<Node.Condition> parts = whole instanceof Node.All all ? all.parts() : List.of(whole);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Requirement(
                        parts.size() == 1 ? name : name + " (part " + (i + 1) + ")",
                        parts.get(i),
                        stated.isPresent() ? stated : tolerance))
                .toList();
    }

    /** The rule to which {@link #read} gives a name; empty if there is none. */
    public static Optional<Rule> ruleNamed(String name, Names names) {
        try {

            return read(name.replaceFirst(" \\(part \\d+\\)$", ""), names, OptionalDouble.empty()).stream()
                    .filter(part -> part.name.equals(name))
                    .map(Requirement::asRule)
                    .findFirst();
        } catch (BadInputException _) {
            return Optional.empty();
        }
    }

    /** The variables that it names. */
    public Set<String> variables() {
        return condition.variables();
    }

    /** The outputs that it names. With none it is a rule. */
    public Set<String> outputs() {
        return condition.outputs();
    }

    /** Its name and kind. */
    public Constraint asConstraint() {
        return isEquality(condition) ? Constraint.equality(name, tolerance) : Constraint.inequality(name);
    }

    /** The value of {@link #asConstraint}. */
    public double value(Point point, ToDoubleFunction<String> outputs) {
        return value(new Scope(point, outputs));
    }

    /** It as a rule, which is linear where it can be. */
    public Rule asRule() {
        Optional<Linear> linear = linear();
        Rule rule = linear.map(form -> Rule.linear(name, form.factors()))
                .orElseGet(() -> Rule.of(name, List.copyOf(condition.variables()), point -> value(new Scope(point))));
        double limit = 0 - linear.map(Linear::constant).orElse(0.0);
        return isEquality(condition) ? rule.equalTo(limit, tolerance) : rule.atMost(limit);
    }

    private double value(Scope scope) {
        return isEquality(condition) ? difference(condition).value(scope) : condition.excess(scope);
    }

    /** A form that must be 0, or at most 0. */
    private Optional<Linear> linear() {
        if (condition instanceof Node.Not not && not.opposite() instanceof Node.AtMost opposite) {
            // Between whole numbers, A < B is A + 1 <= B. Between others it has no last point to slide along.
            Node shifted = Node.Operation.of(Operator.SUM, opposite.right(), new Node.Constant(1));
            return Linear.of(difference(new Node.AtMost(shifted, opposite.left())))
                    .filter(this::isWhole);
        }
        return condition instanceof Node.AtMost || isEquality(condition)
                ? Linear.of(difference(condition))
                : Optional.empty();
    }

    private boolean isWhole(Linear form) {
        return form.constant() % 1 == 0
                && form.factors().values().stream().allMatch(factor -> factor % 1 == 0)
                && condition
                        .leaves()
                        .noneMatch(leaf -> leaf instanceof Node.Input input
                                && input.variable().type() != Variable.Type.INTEGER);
    }

    private static Node difference(Node.Condition comparison) {
        List<? extends Node> sides = comparison.parts();
        return Node.Operation.of(Operator.SUM, sides.get(0), Node.Operation.of(Operator.NEGATION, sides.get(1)));
    }

    private static boolean isEquality(Node.Condition condition) {
        return condition instanceof Node.Equal equal && !(equal.left() instanceof Node.Text);
    }

    private static double constantSize(Node.Condition condition) {
        return condition.parts().stream()
                .mapToDouble(side -> Math.abs(Linear.constant(side).orElse(0)))
                .reduce(1, Math::max);
    }
}
