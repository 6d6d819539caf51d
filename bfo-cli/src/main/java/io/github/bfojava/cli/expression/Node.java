package io.github.bfojava.cli.expression;

import com.google.common.collect.ImmutableSet;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A part of an expression: a number, a text or a condition. */
sealed interface Node extends Serializable {
    /** The number. That of a condition is 1 or 0, or NaN if it compares a NaN. */
    double value(Scope scope);

    default List<? extends Node> parts() {
        return List.of();
    }

    default Stream<Node> leaves() {
        return parts().isEmpty() ? Stream.of(this) : parts().stream().flatMap(Node::leaves);
    }

    /** The names of the variables in it. */
    default Set<String> variables() {
        return leaves().flatMap(leaf -> leaf instanceof Named named ? Stream.of(named.name()) : Stream.empty())
                .collect(ImmutableSet.toImmutableSet());
    }

    /** The names of the outputs in it. */
    default Set<String> outputs() {
        return leaves().flatMap(leaf -> leaf instanceof Output output ? Stream.of(output.name()) : Stream.empty())
                .collect(ImmutableSet.toImmutableSet());
    }

    /** A variable. */
    sealed interface Named extends Node {
        Variable variable();

        default String name() {
            return variable().name();
        }
    }

    record Constant(double number) implements Node {
        @Override
        public double value(Scope scope) {
            return number;
        }
    }

    /** A real or integer variable. */
    record Input(Variable variable) implements Named {
        @Override
        public double value(Scope scope) {
            return scope.point().real(name());
        }
    }

    record Output(String name) implements Node {
        @Override
        public double value(Scope scope) {
            return scope.outputs().applyAsDouble(name);
        }
    }

    record Operation(Operator operator, List<Node> parts) implements Node {
        static Node of(Operator operator, Node... operands) {
            return new Operation(operator, List.of(operands));
        }

        @Override
        public double value(Scope scope) {
            return operator.apply(
                    parts.stream().mapToDouble(each -> each.value(scope)).toArray());
        }
    }

    /** Only the branch that is taken needs its outputs. */
    record If(Condition test, Node yes, Node no) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(test, yes, no);
        }

        @Override
        public double value(Scope scope) {
            double truth = test.value(scope);
            return Double.isNaN(truth) ? truth : (truth == 1 ? yes : no).value(scope);
        }
    }

    /** It may stand for a number if all its possibilities are numbers, as the choices 16, 32 and 64 are. */
    sealed interface Text extends Node {
        String text(Scope scope);

        List<String> possibilities();

        @Override
        default double value(Scope scope) {
            return Numbers.parse(text(scope)).orElse(Double.NaN);
        }
    }

    record Quoted(String words) implements Text {
        @Override
        public String text(Scope scope) {
            return words;
        }

        @Override
        public List<String> possibilities() {
            return List.of(words);
        }
    }

    /** A categorical variable. */
    record Choice(Variable variable) implements Text, Named {
        @Override
        public List<String> possibilities() {
            return variable.choices();
        }

        @Override
        public String text(Scope scope) {
            return scope.point().choice(name());
        }
    }

    record TextIf(Condition test, Text yes, Text no) implements Text {
        @Override
        public List<Node> parts() {
            return List.of(test, yes, no);
        }

        @Override
        public String text(Scope scope) {
            return (test.value(scope) == 1 ? yes : no).text(scope);
        }

        @Override
        public List<String> possibilities() {
            return Stream.concat(yes.possibilities().stream(), no.possibilities().stream())
                    .toList();
        }
    }

    /** True or false, and by how much, which a solver can follow. */
    sealed interface Condition extends Node {
        /** At most 0 if and only if the condition holds. */
        double excess(Scope scope);

        @Override
        default double value(Scope scope) {
            double excess = excess(scope);
            return Double.isNaN(excess) ? excess : excess <= 0 ? 1 : 0;
        }
    }

    record AtMost(Node left, Node right) implements Condition {
        @Override
        public List<Node> parts() {
            return List.of(left, right);
        }

        @Override
        public double excess(Scope scope) {
            return left.value(scope) - right.value(scope);
        }
    }

    record Equal(Node left, Node right) implements Condition {
        @Override
        public List<Node> parts() {
            return List.of(left, right);
        }

        @Override
        public double excess(Scope scope) {
            if (left instanceof Text one && right instanceof Text other) {
                return one.text(scope).equals(other.text(scope)) ? -1 : 1;
            }
            return Math.abs(left.value(scope) - right.value(scope));
        }
    }

    record Not(Condition opposite) implements Condition {
        /** On the boundary the opposite holds, so this must fail, by the least amount whose square is not lost. */
        private static final double BARELY = 1e-100;

        @Override
        public List<Node> parts() {
            return List.of(opposite);
        }

        @Override
        public double excess(Scope scope) {
            double excess = opposite.excess(scope);
            return excess == 0 ? BARELY : -excess;
        }
    }

    /** The first part that fails decides, so it can guard the later ones. */
    record All(List<Condition> parts) implements Condition {
        @Override
        public double excess(Scope scope) {
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < parts.size() && most <= 0; i++) {
                most = Math.max(most, parts.get(i).excess(scope));
            }
            return most;
        }
    }

    /** The first part that holds decides. */
    record Any(List<Condition> parts) implements Condition {
        @Override
        public double excess(Scope scope) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < parts.size() && least > 0; i++) {
                least = Math.min(least, parts.get(i).excess(scope));
            }
            return least;
        }
    }
}
