package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.api.internal.text.Words;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a solver on a problem: the evaluations that improved on the lowest value so far, or with several
 * objectives on the front so far. Immutable.
 */
public final class Trace {

    private final String problem;
    private final String solver;
    private final int dimension;
    private final long[] evaluations;
    private final int objectives;

    /** Those of all objectives, improvement by improvement. */
    private final double[] values;

    private Trace(Builder builder) {
        problem = builder.problem;
        solver = builder.solver;
        dimension = builder.dimension;
        evaluations = Arrays.copyOf(builder.evaluations, builder.size);
        objectives = builder.objectives;
        values = Arrays.copyOf(builder.values, objectives * builder.size);
    }

    /** Starts the trace of a run on a problem with the given number of variables, fixed ones included. */
    public static Builder builder(String problem, String solver, int dimension) {
        return new Builder(problem, solver, dimension);
    }

    /** The problem's id. */
    public String problem() {
        return problem;
    }

    /** The solver's name. */
    public String solver() {
        return solver;
    }

    /** The number of variables. */
    public int dimension() {
        return dimension;
    }

    /** The number of improvements; 0 if the run found no finite value. */
    public int improvements() {
        return evaluations.length;
    }

    /** The evaluation, counted from 1, that made an improvement. Improvements are counted from 0. */
    public long evaluation(int improvement) {
        return evaluations[improvement];
    }

    /** The value that an improvement reached, or that of its first objective. */
    public double value(int improvement) {
        return values[objectives * improvement];
    }

    /** The value of each objective at an improvement. */
    public double[] values(int improvement) {
        return Arrays.copyOfRange(values, objectives * improvement, objectives * (improvement + 1));
    }

    /** 1 for a run that found no value. */
    int objectives() {
        return objectives;
    }

    /** The lowest value within a budget of evaluations; infinite if there is none. */
    public double lowestWithin(long budget) {
        return IntStream.range(0, improvements())
                .filter(i -> evaluations[i] <= budget)
                .mapToDouble(this::value)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The evaluations that it took to get a value at or below the given one; infinite if the run never did. */
    public double evaluationsToReach(double value) {
        for (int i = 0; i < improvements(); i++) {
            if (value(i) <= value) {
                return (double) evaluations[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace trace
                && problem.equals(trace.problem)
                && solver.equals(trace.solver)
                && dimension == trace.dimension
                && Arrays.equals(evaluations, trace.evaluations)
                && Arrays.equals(values, trace.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(problem, solver, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return solver + " on " + problem + ": " + improvements() + " improvements, to " + lowestWithin(Long.MAX_VALUE);
    }

    /** Collects the evaluations of a run. */
    public static final class Builder {
        private final String problem;
        private final String solver;
        private final int dimension;
        private long[] evaluations = new long[16];
        private double[] values = new double[16];
        private final Front<double[]> front = new Front<>(values -> values);
        private int objectives = 1;
        private int size;
        private long latest;

        private Builder(String problem, String solver, int dimension) {
            if (dimension < 1) {
                throw new BadInputException("A problem has at least one variable, not " + dimension + ".");
            }
            this.problem = problem;
            this.solver = solver;
            this.dimension = dimension;
        }

        /** Adds an evaluation, numbered from 1 in rising order. One that does not improve changes nothing. */
        public Builder add(long evaluation, double value) {
            return add(evaluation, new double[] {value});
        }

        /** The same with a value for each objective, all to be minimized. */
        public Builder add(long evaluation, double[] reached) {
            if (evaluation <= latest) {
                throw new BadInputException("Evaluations are counted from 1 and come in order, but " + evaluation
                        + (latest == 0 ? " is the first." : " follows " + latest + "."));
            }
            latest = evaluation;
            if (reached.length == 0 || !Arrays.stream(reached).allMatch(Double::isFinite)) {
                return this;
            }
            if (reached.length > Problem.MAX_OBJECTIVES || (size > 0 && reached.length != objectives)) {
                throw new BadInputException("Evaluation " + evaluation + " of '" + solver + "' cannot have "
                        + Words.count(reached.length, "objective") + ".");
            }
            objectives = reached.length;
            if (front.offer(Arrays.stream(reached).map(value -> value + 0.0).toArray())) {
                evaluations = size < evaluations.length ? evaluations : Arrays.copyOf(evaluations, 2 * size);
                values = objectives * (size + 1) <= values.length ? values : Arrays.copyOf(values, 2 * values.length);
                evaluations[size] = evaluation;
                System.arraycopy(reached, 0, values, objectives * size++, objectives);
            }
            return this;
        }

        /** The trace. */
        public Trace build() {
            return new Trace(this);
        }
    }
}
