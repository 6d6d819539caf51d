package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation gave: a value for each objective with optional constraints, residuals or terms, or a failure
 * with its cause. Either may carry named outputs.
 */
public final class Outcome implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double[] NONE = {};

    /** How the cause of a goal's failure begins. So a stored one shows that another goal may do better. */
    private static final String UNUSABLE = "unusable outputs";

    /** How an evaluation ended. Later releases may add constants. */
    public enum Status {
        /** It gave a finite value. */
        SUCCEEDED,
        /** It stopped at the trial's cutoff, so the true value is no better than the one given. */
        CUT_OFF,
        /** It gave no value. */
        FAILED,
        /** It was ended because it took too long. */
        TIMED_OUT
    }

    private final Status status;
    private final double value;

    /** Empty unless there are several. */
    private final double[] objectives;

    private final double[] constraints;
    private final double[] residuals;
    private final double[] terms;
    private final String cause;
    private final String detail;
    private final boolean badInput;

    /** Empty if the constraints are inequalities without names. */
    private final ConstraintList kinds;

    @SuppressWarnings("serial") // Always an unmodifiable map of the JDK.
    private final Map<String, Double> outputs;

    /** Stays in its process, since an exception may hold what cannot be serialized. */
    private final transient @Nullable Throwable exception;

    private Outcome(Status status, double value, double[] objectives, double[] residuals, double[] terms) {
        this.status = status;
        this.objectives = objectives;
        this.value = value;
        constraints = NONE;
        this.residuals = residuals;
        this.terms = terms;
        cause = "";
        detail = "";
        exception = null;
        badInput = false;
        kinds = ConstraintList.NONE;
        outputs = Map.of();
    }

    private Outcome(
            Outcome base, double[] constraints, ConstraintList kinds, Map<String, Double> outputs, boolean badInput) {
        status = base.status;
        value = base.value;
        objectives = base.objectives;
        residuals = base.residuals;
        terms = base.terms;
        cause = base.cause;
        detail = base.detail;
        exception = base.exception;
        this.constraints = constraints;
        this.kinds = kinds;
        this.outputs = outputs;
        this.badInput = badInput;
    }

    private Outcome(
            Status status, String cause, @Nullable String detail, double[] terms, @Nullable Throwable exception) {
        this.status = status;
        this.exception = exception;
        this.cause = Objects.requireNonNull(cause, "the cause of a failure is null");
        this.detail = Objects.requireNonNullElse(detail, "");
        value = Double.NaN;
        objectives = NONE;
        constraints = NONE;
        residuals = NONE;
        this.terms = terms;
        badInput = false;
        kinds = ConstraintList.NONE;
        outputs = Map.of();
    }

    /** A value. NaN or an infinity makes a failure. */
    public static Outcome of(double value) {
        return valued(Status.SUCCEEDED, value, NONE, NONE);
    }

    /** A value for each objective, in the order of {@link Problem#senses}. NaN or an infinity makes a failure. */
    public static Outcome ofObjectives(double... values) {
        if (values.length < 2) {
            return values.length == 0 ? failed("no value was given") : of(values[0]);
        }
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                return failed("objective " + (k + 1) + " is " + values[k]);
            }
        }
        return new Outcome(Status.SUCCEEDED, values[0], values.clone(), NONE, NONE);
    }

    /** The residuals of a least-squares problem. The value is the sum of their squares. */
    public static Outcome ofResiduals(double... residuals) {
        double sum = 0;
        for (double residual : residuals) {
            sum += residual * residual;
        }
        return valued(Status.SUCCEEDED, sum, residuals.clone(), NONE);
    }

    /** The terms of a sum. The value is their total. Solvers use them only if the problem has {@link Element}s. */
    public static Outcome ofTerms(double... terms) {
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return valued(Status.SUCCEEDED, sum, NONE, terms.clone());
    }

    /** Named outputs alone. They count as a failure until a problem's {@link Goal} derives a value from them. */
    public static Outcome ofOutputs(Map<String, ? extends Number> outputs) {
        return failed(UNUSABLE, "no goal has derived a value from them").withOutputs(outputs);
    }

    /** An evaluation that stopped early because its value so far was already no better than {@link Trial#cutoff}. */
    public static Outcome cutOff(double valueSoFar) {
        return valued(Status.CUT_OFF, valueSoFar, NONE, NONE);
    }

    /** A failure. Reports group failures by their cause, so keep it short. */
    public static Outcome failed(String cause) {
        return failed(cause, "");
    }

    /**
     * A failure with a short cause, such as "exit status 1", and what is particular to it, such as the output. A null
     * detail, as an exception's message may be, is none.
     */
    public static Outcome failed(String cause, @Nullable String detail) {
        return new Outcome(Status.FAILED, cause, detail, NONE, null);
    }

    /** A failure of some terms of a sum. Those that failed are not finite; the others are still of use to a solver. */
    public static Outcome failed(String cause, @Nullable String detail, double[] terms) {
        return new Outcome(Status.FAILED, cause, detail, copy(terms), null);
    }

    /** A failure whose cause is the class of an exception. */
    static Outcome thrown(Throwable exception, @Nullable String detail, double... terms) {
        return new Outcome(Status.FAILED, exception.getClass().getName(), detail, terms, exception);
    }

    /** An evaluation that was ended because it took too long. */
    public static Outcome timedOut(String detail) {
        return new Outcome(Status.TIMED_OUT, "timed out", detail, NONE, null);
    }

    private static Outcome valued(Status status, double value, double[] residuals, double[] terms) {
        return Double.isFinite(value)
                ? new Outcome(status, value, NONE, residuals, terms)
                : failed("the value is " + value);
    }

    /**
     * This outcome with a value for each of the problem's {@link Constraint}s. An inequality holds when it is at most
     * 0. NaN makes a failure.
     */
    public Outcome withConstraints(double... constraints) {
        if (isFailure()) {
            return this;
        }
        for (int i = 0; i < constraints.length; i++) {
            if (Double.isNaN(constraints[i])) {
                return failed("constraint " + (i + 1) + " is NaN").withOutputs(outputs);
            }
        }
        boolean same = constraints.length == kinds.size();
        return new Outcome(this, constraints.clone(), same ? kinds : ConstraintList.NONE, outputs, badInput);
    }

    /** This outcome with named outputs, in the map's order. Journals, histories and reports keep them. */
    public Outcome withOutputs(Map<String, ? extends Number> outputs) {
        if (outputs.isEmpty() && this.outputs.isEmpty()) {
            return this;
        }
        Map<String, Double> copy = new LinkedHashMap<>();
        outputs.forEach((name, output) -> copy.put(Objects.requireNonNull(name), output.doubleValue()));
        return new Outcome(this, constraints, kinds, Collections.unmodifiableMap(copy), badInput);
    }

    /**
     * This failure as a sign that the problem is stated wrongly, as with a misspelt output. If nothing has succeeded
     * yet, the run journals it and throws a {@link BadInputException} with its detail. Later it is a plain failure.
     */
    public Outcome asBadInput() {
        return new Outcome(this, constraints, kinds, outputs, isFailure());
    }

    @SuppressWarnings("ReferenceEquality") // Outcomes of one problem share their list.
    Outcome judgedBy(ConstraintList declared) {
        return declared == kinds ? this : new Outcome(this, constraints, declared, outputs, badInput);
    }

    /** What a goal makes of the outputs. A failure of the black box stands, whatever it measured. */
    Outcome derived(Goal goal, Point point) {
        if (!cause.startsWith(UNUSABLE) && (status != Status.SUCCEEDED || outputs.isEmpty())) {
            return this;
        }
        Outcome derived;
        try {
            derived = Objects.requireNonNull(goal.of(point, this), "the goal returned no outcome");
        } catch (BadInputException e) {
            derived = failed(UNUSABLE, e.getMessage()).asBadInput();
        } catch (RuntimeException e) {
            derived = thrown(e, e.getMessage());
        }
        if (!derived.isFailure()) {
            return derived.withOutputs(outputs);
        }
        String reason = derived.cause.startsWith(UNUSABLE) ? derived.cause : UNUSABLE + ": " + derived.cause;
        Outcome failure = new Outcome(Status.FAILED, reason, derived.detail, NONE, derived.exception);
        return new Outcome(failure, NONE, ConstraintList.NONE, outputs, derived.badInput);
    }

    /** How the evaluation ended. */
    public Status status() {
        return status;
    }

    /** Whether it failed or timed out. */
    public boolean isFailure() {
        return status == Status.FAILED || status == Status.TIMED_OUT;
    }

    /** Whether it succeeded and every constraint holds. */
    public boolean isFeasible() {
        return status == Status.SUCCEEDED && violation() == 0;
    }

    /** The value, or that of the first objective; NaN for a failure. */
    public double value() {
        return value;
    }

    /** A copy of the value of each objective; empty for a failure. */
    public double[] objectives() {
        return objectives.length > 0 || isFailure() ? copy(objectives) : new double[] {value};
    }

    /**
     * The sum of what the constraints are missed by. Each counts as an inequality until a problem has {@linkplain
     * Problem#assess assessed} the outcome, as it has every one that a run hands out.
     */
    public double violation() {
        double sum = 0;
        for (int j = 0; j < constraints.length; j++) {
            sum += kinds.isEmpty() ? Math.max(0, constraints[j]) : kinds.get(j).violation(constraints[j]);
        }
        return sum;
    }

    /** A copy of the constraint values; empty if there are none. */
    public double[] constraints() {
        return copy(constraints);
    }

    /** The name and the kind of each constraint value, once a problem has assessed this outcome. */
    public List<Constraint> constraintList() {
        return kinds.isEmpty() ? ConstraintList.NONE.withInequalities(constraints.length) : kinds;
    }

    /** A copy of the residuals; empty if there are none. */
    public double[] residuals() {
        return copy(residuals);
    }

    /** A copy of the terms; empty if there are none. */
    public double[] terms() {
        return copy(terms);
    }

    /** The named outputs, in order; empty if there are none. */
    public Map<String, Double> outputs() {
        return outputs;
    }

    /**
     * One of the outputs.
     *
     * @throws BadInputException if there is none of that name
     */
    public double output(String name) {
        Double output = outputs.get(name);
        if (output == null) {
            String found = outputs.isEmpty() ? "; none was found" : " among " + String.join(", ", outputs.keySet());
            throw new BadInputException("There is no output named '" + name + "'" + found + ".");
        }
        return output;
    }

    /** Whether this is a failure {@link #asBadInput}. It has no part in {@link #equals}, and is not stored. */
    public boolean isBadInput() {
        return badInput;
    }

    /** The short cause of a failure; empty otherwise. */
    public String cause() {
        return cause;
    }

    /** What is particular to this failure; may be empty. */
    public String detail() {
        return detail;
    }

    /** What the function threw, if it did so in this process. It has no part in {@link #equals}. */
    public Optional<Throwable> exception() {
        return Optional.ofNullable(exception);
    }

    private static double[] copy(double[] values) {
        return values.length == 0 ? NONE : values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome outcome
                && status == outcome.status
                && Double.compare(value, outcome.value) == 0
                && Arrays.equals(objectives, outcome.objectives)
                && Arrays.equals(constraints, outcome.constraints)
                && Arrays.equals(residuals, outcome.residuals)
                && Arrays.equals(terms, outcome.terms)
                && kinds.equals(outcome.kinds)
                && outputs.equals(outcome.outputs)
                && cause.equals(outcome.cause)
                && detail.equals(outcome.detail);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, value, cause);
    }

    @Override
    public String toString() {
        if (isFailure()) {
            return detail.isEmpty() ? cause : cause + ": " + detail;
        }
        return (status == Status.CUT_OFF ? "cut off at " : "")
                + Numbers.format(objectives())
                + (constraints.length == 0 ? "" : ", constraints " + Arrays.toString(constraints));
    }
}
