package io.github.bfojava.problems.sif.model;

/** A nonlinear element: a function of a few of the problem's variables. Several groups may use the same one. */
public final class NonlinearElement {
    final TypeFunction function;
    final int[] variables;
    final double[] parameters;

    /** Keeps the arrays, which must not change afterwards. */
    public NonlinearElement(TypeFunction function, int[] variables, double[] parameters) {
        this.function = function;
        this.variables = variables;
        this.parameters = parameters;
    }

    double value(double[] x) {
        return derivatives(0, x)[0];
    }

    /** The derivatives of an order, in the internal variables. */
    double[] derivatives(int order, double[] x) {
        double[] frame = function.frame(order, parameters);
        for (int i = 0; i < variables.length; i++) {
            frame[i] = x[variables[i]];
        }
        return function.run(order, frame);
    }
}
