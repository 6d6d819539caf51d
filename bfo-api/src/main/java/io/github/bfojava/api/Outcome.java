package io.github.bfojava.api;

import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one evaluation gave: a value with optional constraints, residuals or terms, or a failure with its cause. */
public final class Outcome implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double[] NONE = {};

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
    private final double[] constraints;
    private final double[] residuals;
    private final double[] terms;
    private final String cause;
    private final String detail;

    /** Stays in its process, since an exception may hold what cannot be serialized. */
    private final transient @Nullable Throwable exception;

    private Outcome(Status status, double value, double[] constraints, double[] residuals, double[] terms) {
        this.status = status;
        this.value = value;
        this.constraints = constraints;
        this.residuals = residuals;
        this.terms = terms;
        cause = "";
        detail = "";
        exception = null;
    }

    private Outcome(
            Status status, String cause, @Nullable String detail, double[] terms, @Nullable Throwable exception) {
        this.status = status;
        this.exception = exception;
        this.cause = Objects.requireNonNull(cause, "the cause of a failure is null");
        this.detail = Objects.requireNonNullElse(detail, "");
        value = Double.NaN;
        constraints = NONE;
        residuals = NONE;
        this.terms = terms;
    }

    /** A value. NaN or an infinity makes a failure. */
    public static Outcome of(double value) {
        return valued(Status.SUCCEEDED, value, NONE, NONE);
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

    /** This outcome with constraint values, each of which holds when it is at most 0. NaN makes a failure. */
    public Outcome withConstraints(double... constraints) {
        if (isFailure()) {
            return this;
        }
        for (int i = 0; i < constraints.length; i++) {
            if (Double.isNaN(constraints[i])) {
                return failed("constraint " + (i + 1) + " is NaN");
            }
        }
        return new Outcome(status, value, constraints.clone(), residuals, terms);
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

    /** The value; NaN for a failure. */
    public double value() {
        return value;
    }

    /** The sum of the constraint values above 0. */
    public double violation() {
        double sum = 0;
        for (double constraint : constraints) {
            sum += Math.max(0, constraint);
        }
        return sum;
    }

    /** A copy of the constraint values; empty if there are none. */
    public double[] constraints() {
        return copy(constraints);
    }

    /** A copy of the residuals; empty if there are none. */
    public double[] residuals() {
        return copy(residuals);
    }

    /** A copy of the terms; empty if there are none. */
    public double[] terms() {
        return copy(terms);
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
                && Arrays.equals(constraints, outcome.constraints)
                && Arrays.equals(residuals, outcome.residuals)
                && Arrays.equals(terms, outcome.terms)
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
                + Numbers.format(value)
                + (constraints.length == 0 ? "" : ", constraints " + Arrays.toString(constraints));
    }
}
