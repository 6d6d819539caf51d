package io.github.bfojava.problems.sif.fortran;

/** An expression with its Fortran type. */
public record Typed(Expression expression, DataType type) {
    /** The expression as the right side of an assignment to the given type. */
    public Expression as(DataType target) {
        if ((target == DataType.LOGICAL) != (type == DataType.LOGICAL)) {
            throw new FortranException(
                    type == DataType.LOGICAL
                            ? "a logical value stands where a number is needed"
                            : "a number stands where a logical value is needed");
        }
        return target == DataType.INTEGER && type == DataType.REAL
                ? Expression.call(Operation.TRUNCATE, expression)
                : expression;
    }

    /** An operation whose result is an integer if both operands are. */
    static Typed arithmetic(Operation operation, Typed left, Typed right) {
        Expression result = Expression.call(operation, left.as(DataType.REAL), right.as(DataType.REAL));
        if (left.type == DataType.REAL || right.type == DataType.REAL) {
            return new Typed(result, DataType.REAL);
        }
        boolean mayBeFraction = operation == Operation.DIVIDE || operation == Operation.POWER;
        return new Typed(mayBeFraction ? Expression.call(Operation.TRUNCATE, result) : result, DataType.INTEGER);
    }
}
