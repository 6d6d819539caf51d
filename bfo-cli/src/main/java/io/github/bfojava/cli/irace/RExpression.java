package io.github.bfojava.cli.irace;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** An expression in the part of R that scenarios use. It is data: R is never run. */
sealed interface RExpression extends Serializable {
    /** One of {@link RValues}. */
    Object value(Function<String, Object> names);

    /** The names that it reads. */
    Stream<String> names();

    /** Whether it has several values, which only {@code %in%} and a few functions can take. */
    default boolean isVector() {
        return false;
    }

    /** A number, a text, a truth or NA. */
    record Constant(Serializable constant) implements RExpression {
        @Override
        public Object value(Function<String, Object> names) {
            return constant;
        }

        @Override
        public Stream<String> names() {
            return Stream.empty();
        }
    }

    /** A parameter, or an option that was set before. */
    record Name(String name) implements RExpression {
        @Override
        public Object value(Function<String, Object> names) {
            return names.apply(name);
        }

        @Override
        public Stream<String> names() {
            return Stream.of(name);
        }
    }

    /** An operator between its operands. */
    record Operation(String operator, RExpression left, RExpression right) implements RExpression {
        @Override
        public Object value(Function<String, Object> names) {
            return ROperations.operate(operator, left.value(names), right.value(names));
        }

        @Override
        public Stream<String> names() {
            return Stream.concat(left.names(), right.names());
        }

        @Override
        public boolean isVector() {
            return operator.equals(":");
        }
    }

    /** A function with its arguments. */
    record Call(String function, List<RExpression> arguments) implements RExpression {
        @Override
        public Object value(Function<String, Object> names) {
            return ROperations.call(
                    function,
                    arguments.stream().map(argument -> argument.value(names)).toList());
        }

        @Override
        public Stream<String> names() {
            return arguments.stream().flatMap(RExpression::names);
        }

        @Override
        public boolean isVector() {
            return function.equals("c");
        }
    }
}
