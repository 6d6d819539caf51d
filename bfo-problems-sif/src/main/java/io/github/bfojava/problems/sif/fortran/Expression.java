package io.github.bfojava.problems.sif.fortran;

import java.util.List;
import java.util.function.IntConsumer;

/** An expression tree. Every value is a double: an integer is a whole one, and a logical is 0 or 1. */
public sealed interface Expression {
    /** A number. */
    record Constant(double value) implements Expression {}

    /** The value of a routine's variable. */
    record Local(int slot) implements Expression {}

    /** An operation on its arguments. */
    record Call(Operation operation, List<Expression> arguments) implements Expression {}

    /** An operation on its arguments. */
    static Expression call(Operation operation, Expression... arguments) {
        return new Call(operation, List.of(arguments));
    }

    /** Gives the slot of every variable that this reads. */
    default void forEachSlot(IntConsumer action) {
        if (this instanceof Local local) {
            action.accept(local.slot());
        } else if (this instanceof Call call) {
            for (Expression argument : call.arguments()) {
                argument.forEachSlot(action);
            }
        }
    }

    /** The number of nodes. */
    default int size() {
        int size = 1;
        if (this instanceof Call call) {
            for (Expression argument : call.arguments()) {
                size += argument.size();
            }
        }
        return size;
    }

    /** Whether it calls a transcendental function. */
    default boolean isCostly() {
        if (this instanceof Call call) {
            for (Expression argument : call.arguments()) {
                if (argument.isCostly()) {
                    return true;
                }
            }
            return call.operation().isTranscendental();
        }
        return false;
    }
}
