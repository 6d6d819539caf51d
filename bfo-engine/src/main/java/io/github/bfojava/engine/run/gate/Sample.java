package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.pareto.Front;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An evaluated point as a solver sees it: in its coordinates, and to be minimized. Its arrays are never changed. */
public final class Sample {
    /**
     * The order of results: the smaller violation, then the smaller value, and so failures last. It takes a value that
     * was cut off as it stands, which {@link #isBetterThan} does not.
     */
    public static final Comparator<Sample> BEST_FIRST = (a, b) -> a.violation != b.violation
            ? Double.compare(a.violation, b.violation)
            : Double.compare(a.value + 0.0, b.value + 0.0); // Adding zero turns -0.0 into 0.0.

    private static final double[] NONE = {};

    private final double[] x;
    private final double value;

    /** Empty unless there are several. */
    private final double[] objectives;

    private final double violation;
    private final double[] constraints;
    private final double[] residuals;
    private final @Nullable Evaluation evaluation;

    private Sample(
            double[] x,
            double value,
            double[] objectives,
            double violation,
            @Nullable Evaluation evaluation,
            double[] constraints,
            double[] residuals) {
        this.x = x;
        this.value = value;
        this.objectives = objectives;
        this.violation = violation;
        this.evaluation = evaluation;
        this.constraints = constraints;
        this.residuals = residuals;
    }

    static Sample of(double[] x, Evaluation evaluation, List<Sense> senses, ConstraintUnits units) {
        Outcome outcome = evaluation.outcome();
        if (outcome.isFailure()) {
            return new Sample(x, Double.POSITIVE_INFINITY, NONE, Double.POSITIVE_INFINITY, evaluation, NONE, NONE);
        }
        double[] constraints = units.inequalities(outcome.constraints());
        double violation = outcome.status() == Outcome.Status.SUCCEEDED && constraints.length > 0
                ? units.violation(constraints)
                : outcome.violation();
        double[] objectives = senses.size() > 1 ? Front.minimized(senses, outcome) : NONE;
        double value = senses.getFirst().sign() * outcome.value();
        return new Sample(x, value, objectives, violation, evaluation, constraints, outcome.residuals());
    }

    /** A point that is not allowed, and so was never evaluated. */
    public static Sample rejected(double[] x) {
        return new Sample(x, Double.POSITIVE_INFINITY, NONE, Double.POSITIVE_INFINITY, null, NONE, NONE);
    }

    /** This sample with a merit as its value, and without constraints, for a search that knows only one number. */
    public Sample judgedBy(ToDoubleFunction<Sample> merit) {
        double judged = succeeded() ? merit.applyAsDouble(this) : Double.NaN;
        return Double.isFinite(judged) ? new Sample(x, judged, NONE, 0, evaluation, NONE, NONE) : rejected(x);
    }

    /** The coordinates that were evaluated, after rounding. */
    public double[] x() {
        return x;
    }

    /** The value; infinite for a failure, and a lower bound if the evaluation was cut off. */
    public double value() {
        return value;
    }

    /** The value of each objective of a success, of which {@link #value} is the first. */
    public double[] objectives() {
        return objectives.length > 0 ? objectives : new double[] {value};
    }

    /** The sum of the constraint values above 0, in their {@link ConstraintUnits}; infinite for a failure. */
    public double violation() {
        return violation;
    }

    /** The inequalities that {@link ConstraintUnits} makes of the constraints. */
    public double[] constraints() {
        return constraints;
    }

    public double[] residuals() {
        return residuals;
    }

    /** Whether the value is a true one: neither failed nor cut off. */
    public boolean succeeded() {
        return evaluation != null && evaluation.outcome().status() == Outcome.Status.SUCCEEDED;
    }

    public boolean isFeasible() {
        return violation == 0 && succeeded();
    }

    /** Whether this has a true value, and the other has none or comes later in {@link #BEST_FIRST}. */
    public boolean isBetterThan(Sample other) {
        if (!succeeded() || !other.succeeded()) {
            return succeeded();
        }
        return BEST_FIRST.compare(this, other) < 0;
    }

    /** The better of two samples; this one in a tie. */
    public Sample better(Sample other) {
        return other.isBetterThan(this) ? other : this;
    }

    /** The user's view of a sample that was not rejected. */
    public Evaluation evaluation() {
        return Objects.requireNonNull(evaluation);
    }

    boolean hasValuesOf(Sample other) {
        return value == other.value && Arrays.equals(objectives, other.objectives);
    }

    /** Whether this tells a solver all that it asks with the given cutoff. */
    boolean answers(double cutoff) {
        return value >= cutoff || succeeded() || violation == Double.POSITIVE_INFINITY;
    }

    /** The terms as the user gave them. */
    double[] terms() {
        return evaluation == null ? NONE : evaluation.outcome().terms();
    }
}
