package io.github.bfojava.examples.peers;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.MultivariateFunction;

/**
 * A problem as a careful user would hand it to a solver that knows only real variables: scaled so that the start is 0
 * and a good first step is 1, without its fixed variables, rounded, and with a poor value in place of a failure.
 */
final class BoxView implements MultivariateFunction {
    /** BOBYQA needs two variables; a further one has no effect. */
    private static final int LEAST_DIMENSION = 2;

    private static final double FIRST_PENALTY = 1e20;

    private final Problem problem;
    private final double[] start;
    private final List<Axis> axes;
    private long left;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    /** Ends a solver whose budget is spent. */
    static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Axis(int index, Variable variable, double start, double unit, double lower, double upper) {
        static Axis of(int index, Variable variable, double start) {
            boolean log = variable.isLogScaled();
            double step = variable.type() == Variable.Type.REAL
                    ? variable.step().orElse(0)
                    : variable.step().orElse(1);
            // Half a step more at each end gives every allowed value an equal share.
            double below = log ? StrictMath.log(variable.min() / start) : variable.min() - step / 2 - start;
            double above = log ? StrictMath.log(variable.max() / start) : variable.max() + step / 2 - start;
            double natural = log ? 1 : variable.scale().orElse(Math.max(1, Math.abs(start)) / 2);
            double unit = Math.min((above - below) / 4, natural);
            if (!log) {
                unit = Math.min((above - below) / 3, Math.max(unit, step));
            }
            return new Axis(index, variable, start, unit, below / unit, above / unit);
        }

        double value(double y) {
            return variable.nearest(variable.isLogScaled() ? start * StrictMath.exp(unit * y) : start + unit * y);
        }
    }

    BoxView(Problem problem, long budget) {
        this.problem = problem;
        left = budget;
        start = problem.start().toArray();
        List<Variable> variables = problem.variables();
        axes = IntStream.range(0, start.length)
                .filter(i -> variables.get(i).min() < variables.get(i).max())
                .mapToObj(i -> Axis.of(i, variables.get(i), start[i]))
                .toList();
    }

    int dimension() {
        return Math.max(LEAST_DIMENSION, axes.size());
    }

    double[] lower() {
        return IntStream.range(0, dimension())
                .mapToDouble(i -> i < axes.size() ? axes.get(i).lower() : -2)
                .toArray();
    }

    double[] upper() {
        return IntStream.range(0, dimension())
                .mapToDouble(i -> i < axes.size() ? axes.get(i).upper() : 2)
                .toArray();
    }

    @Override
    public double value(double[] y) {
        if (left-- <= 0) {
            throw new BudgetSpent();
        }
        double[] x = start.clone();
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            x[axis.index()] = axis.value(y[i]);
            if (!Double.isFinite(x[axis.index()])) {
                return penalty();
            }
        }
        Outcome outcome = problem.evaluate(problem.point(x));
        if (!outcome.isFeasible()) {
            return penalty();
        }
        double value = problem.sense().sign() * outcome.value();
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        return value;
    }

    /** Worse than all seen, but not so large that it ruins a model. */
    private double penalty() {
        return highest < lowest ? FIRST_PENALTY : highest + Math.max(highest - lowest, Math.abs(highest) / 10);
    }
}
