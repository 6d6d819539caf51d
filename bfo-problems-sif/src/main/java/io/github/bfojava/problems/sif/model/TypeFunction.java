package io.github.bfojava.problems.sif.model;

import io.github.bfojava.problems.sif.compile.Procedure;
import io.github.bfojava.problems.sif.fortran.Expression;
import io.github.bfojava.problems.sif.fortran.Operation;
import io.github.bfojava.problems.sif.fortran.Routine;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** An element type or a group type: a function of internal variables u = Wv, and of parameters. */
public final class TypeFunction {
    private final int variables;
    private final List<SparseVector> transformation;
    private final IntFunction<Routine> routines;
    private final Routine value;
    private final Procedure compiledValue;
    private final AtomicReferenceArray<Procedure> derivatives = new AtomicReferenceArray<>(2);

    /**
     * Compiles the value at once, and the derivatives when they are first needed.
     *
     * @param variables the length of v
     * @param transformation the rows of W
     * @param routines for each order from 0 to 2, the routine from v and the parameters to the derivatives of that
     *     order in u; the second ones are the lower triangle, row by row
     */
    public TypeFunction(int variables, List<SparseVector> transformation, IntFunction<Routine> routines) {
        this.variables = variables;
        this.transformation = transformation;
        this.routines = routines;
        value = routines.apply(0);
        compiledValue = Procedure.of(value);
    }

    /** The product of two variables. */
    public static TypeFunction product() {
        Expression u = new Expression.Local(0);
        Expression v = new Expression.Local(1);
        Expression zero = new Expression.Constant(0);
        List<List<Expression>> outputs = List.of(
                List.of(Expression.call(Operation.MULTIPLY, u, v)),
                List.of(v, u),
                List.of(zero, new Expression.Constant(1), zero));
        return new TypeFunction(2, identity(2), order -> new Routine(2, List.of(), outputs.get(order)));
    }

    /** The transformation of a type without internal variables. */
    public static List<SparseVector> identity(int size) {
        SparseVector[] rows = new SparseVector[size];
        for (int i = 0; i < size; i++) {
            rows[i] = new SparseVector();
            rows[i].add(i, 1);
        }
        return List.of(rows);
    }

    int variables() {
        return variables;
    }

    List<SparseVector> transformation() {
        return transformation;
    }

    Routine routine() {
        return value;
    }

    /** An array with room for the inputs and for the derivatives of an order, with the parameters in their place. */
    double[] frame(int order, double[] parameters) {
        int internal = transformation.size();
        int outputs = order == 0 ? 1 : order == 1 ? internal : internal * (internal + 1) / 2;
        double[] frame = new double[Math.max(outputs, value.inputs())];
        for (int i = 0; i < parameters.length; i++) {
            frame[variables + i] = parameters[i];
        }
        return frame;
    }

    /** Replaces the inputs in a frame by the derivatives of an order. */
    double[] run(int order, double[] frame) {
        Procedure procedure = order == 0 ? compiledValue : derivatives.get(order - 1);
        if (procedure == null) {
            procedure = Procedure.of(routines.apply(order));
            derivatives.set(order - 1, procedure);
        }
        procedure.run(frame);
        return frame;
    }
}
