package io.github.bfojava.cli.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of variables.
 *
 * @param factors by the variables' names
 */
record Linear(Map<String, Double> factors, double constant) {
    /** Empty unless the node is linear as it is written. */
    static Optional<Linear> of(Node node) {
        return switch (node) {
            case Node.Constant constant -> Optional.of(new Linear(Map.of(), constant.number()));
            case Node.Input input -> Optional.of(new Linear(Map.of(input.name(), 1.0), 0));
            case Node.Operation operation -> {
                List<Linear> operands = operation.parts().stream()
                        .flatMap(each -> of(each).stream())
                        .toList();
                yield operands.size() < operation.parts().size()
                        ? Optional.empty()
                        : Optional.ofNullable(combined(operation.operator(), operands));
            }
            default -> Optional.empty();
        };
    }

    /** Empty unless the node names nothing. */
    static OptionalDouble constant(Node node) {
        return of(node).filter(Linear::isConstant).stream()
                .mapToDouble(Linear::constant)
                .findFirst();
    }

    private static @Nullable Linear combined(Operator operator, List<Linear> operands) {
        if (operands.stream().allMatch(Linear::isConstant)) {
            return new Linear(
                    Map.of(),
                    operator.apply(
                            operands.stream().mapToDouble(Linear::constant).toArray()));
        }
        Linear first = operands.getFirst();
        Linear last = operands.getLast();
        return switch (operator) {
            case SUM -> sum(operands);
            case NEGATION -> first.map(x -> -x);
            case PRODUCT ->
                first.isConstant()
                        ? last.map(x -> first.constant * x)
                        : last.isConstant() ? first.map(x -> x * last.constant) : null;
            case QUOTIENT -> last.isConstant() ? first.map(x -> x / last.constant) : null;
            default -> null;
        };
    }

    private static Linear sum(List<Linear> terms) {
        Map<String, Double> factors = new LinkedHashMap<>();
        terms.forEach(term -> term.factors.forEach((name, factor) -> factors.merge(name, factor, Double::sum)));
        return new Linear(factors, terms.stream().mapToDouble(Linear::constant).reduce(0, Double::sum));
    }

    private boolean isConstant() {
        return factors.isEmpty();
    }

    private Linear map(DoubleUnaryOperator change) {
        Map<String, Double> changed = new LinkedHashMap<>();
        factors.forEach((name, factor) -> changed.put(name, change.applyAsDouble(factor)));
        return new Linear(changed, change.applyAsDouble(constant));
    }
}
