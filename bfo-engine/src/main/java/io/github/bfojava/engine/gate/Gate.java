package io.github.bfojava.engine.gate;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Space;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The only door to the objective. It rounds points to allowed ones, answers known points from the history, counts the
 * budget, keeps the best point, and throws {@link RunEnded} when a stopping rule applies.
 */
public final class Gate {
    /** A solver that asks only for known points this often in a row has nothing left to try. */
    private static final int MOST_IDLE_REQUESTS = 200_000;

    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Space space;
    private final Limits limits;
    private final Evaluator evaluator;
    private final Watcher watcher;
    private final double points;
    private final int elements;
    private final History history = new History();
    private final Tally tally = new Tally();
    private final long started = System.nanoTime();
    private Runnable afterBatch = () -> {};
    private long heldBack;
    private int idleRequests;
    private @Nullable RunEnded ending;

    public Gate(Problem problem, Space space, Limits limits, Evaluator evaluator, Watcher watcher) {
        this.problem = problem;
        this.space = space;
        this.limits = limits;
        this.evaluator = evaluator;
        this.watcher = watcher;
        points = problem.isNoisy() ? Double.POSITIVE_INFINITY : space.size();
        elements = problem.elements().size();
    }

    public History history() {
        return history;
    }

    public Tally tally() {
        return tally;
    }

    /** The best sample so far; empty if nothing succeeded. */
    public Optional<Sample> best() {
        return tally.bestSample();
    }

    /**
     * The terms of a sample of a sum, to be minimized. Those of a failure may be missing or partly finite. A value from
     * a warm start or a journal may lack a term for each element, and is then evaluated once more.
     */
    public double[] termsOf(Sample sample) {
        Sample full = sample;
        if (lacksTerms(full)) {
            full = Objects.requireNonNullElse(history.find(sample.evaluation().point()), sample);
        }
        if (lacksTerms(full)) {
            full = evaluateAgain(List.of(sample.x())).get(0);
        }
        double[] terms = full.terms();
        return terms.length == elements ? Vectors.times(problem.sense().sign(), terms) : new double[0];
    }

    /** Whether the allowed point nearest to x would cost nothing. */
    public boolean isKnown(double[] x) {
        Point point = allowed(space.round(x));
        return point == null || history.find(point) != null;
    }

    /** The user's point for rounded coordinates; null if it may not be evaluated. */
    public @Nullable Point allowed(double[] x) {
        return tested(pointOf(x));
    }

    private @Nullable Point pointOf(double[] x) {
        return Vectors.isFinite(x) ? space.point(x) : null;
    }

    private @Nullable Point tested(@Nullable Point point) {
        if (point == null || problem.feasibilityTest().isEmpty()) {
            return point;
        }
        try {
            return problem.feasibilityTest().get().accepts(point) ? point : null;
        } catch (RuntimeException e) {
            throw new RunEnded(StopReason.ERROR, "The feasibility test failed at " + point + ": " + e);
        }
    }

    /** Evaluates the allowed point nearest to x. */
    public Sample evaluate(double[] x) {
        return evaluate(x, NO_CUTOFF);
    }

    /** Evaluates a point whose value is of no use unless it is below the cutoff. */
    public Sample evaluate(double[] x, double cutoff) {
        double[] rounded = space.round(x);
        return requestOne(rounded, pointOf(rounded), cutoff);
    }

    /** As {@link #evaluate(double[], double)}, but the sample may keep the array, so it must never be changed. */
    public Sample evaluateAndKeep(double[] x, double cutoff) {
        return space.isOwnPoint(x) ? requestOne(x, Point.of(problem.variables(), x), cutoff) : evaluate(x, cutoff);
    }

    /** Evaluates points at the same time, as far as there are workers. */
    public List<Sample> evaluateAll(List<double[]> xs) {
        return evaluateAll(xs, NO_CUTOFF);
    }

    /** Evaluates points at the same time, whose values are of no use unless they are below the cutoff. */
    public List<Sample> evaluateAll(List<double[]> xs, double cutoff) {
        return Arrays.asList(request(xs, cutoff, false));
    }

    /** Pays for each point even if it is known, which tells something new only if the objective is noisy. */
    public List<Sample> evaluateAgain(List<double[]> xs) {
        return Arrays.asList(request(xs, NO_CUTOFF, true));
    }

    /**
     * Takes in an evaluation that the solver did not ask for. One that lies outside the space is only counted.
     *
     * @param paid whether it counts against the budget
     */
    public void learn(Point point, Outcome outcome, boolean paid) {
        Evaluation evaluation = Evaluation.of(paid ? tally.evaluations() + 1 : 0, point, outcome);
        if (point.variables().equals(problem.variables()) && space.contains(point) && passesTest(point)) {
            keep(Sample.of(space.coordinates(point), evaluation, problem.sense()));
        }
        if (paid) {
            count(evaluation);
        }
    }

    /** Keeps some of the budget back. A run that has ended for lack of budget goes on if this frees some. */
    public void holdBack(long evaluations) {
        heldBack = evaluations;
        ending = ending != null && ending.reason() == StopReason.BUDGET ? null : ending;
    }

    /** Sets what to do when a batch has been recorded, which is the time to {@link #learn}. */
    public void afterEachBatch(Runnable action) {
        afterBatch = action;
    }

    /** Ends the run if it must end. A loop that may go on for long without asking for a point calls this. */
    public void checkLimits() {
        if (ending != null) {
            throw ending;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw RunEnded.interrupted();
        }
        if (limits.nanos() != Long.MAX_VALUE
                && tally.evaluations() > 0
                && System.nanoTime() - started >= limits.nanos()) {
            throw RunEnded.timeIsOver();
        }
    }

    private Sample requestOne(double[] rounded, @Nullable Point point, double cutoff) {
        Batch batch = open(1);
        ask(batch, 0, rounded, tested(point), cutoff, false);
        return settle(batch)[0];
    }

    private Sample[] request(List<double[]> xs, double cutoff, boolean again) {
        Batch batch = open(xs.size());
        for (int k = 0; k < xs.size(); k++) {
            double[] rounded = space.round(xs.get(k));
            ask(batch, k, rounded, allowed(rounded), cutoff, again);
        }
        return settle(batch);
    }

    private Batch open(int places) {
        checkLimits();
        return new Batch(places, tally.evaluations(), limits.budget() - heldBack);
    }

    private void ask(Batch batch, int place, double[] x, @Nullable Point point, double cutoff, boolean again) {
        Sample known = point == null ? Sample.rejected(x) : again ? null : history.find(point);
        if (known != null && known.answers(cutoff)) {
            batch.answers()[place] = known;
        } else {
            batch.add(place, x, Objects.requireNonNull(point), problem.sense().sign() * cutoff, again);
        }
    }

    private Sample[] settle(Batch batch) {
        if (batch.isEmpty()) {
            idleRequests++;
        } else {
            idleRequests = 0;
            pay(batch);
        }
        if (ending == null) {
            ending = batch.isOverBudget() ? limits.budgetSpent() : nothingLeft();
        }
        if (ending != null) {
            throw ending;
        }
        return batch.answers();
    }

    private void pay(Batch batch) {
        try {
            evaluator.evaluate(problem, batch.trials(), batch);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            ending = RunEnded.interrupted();
        } catch (RunEnded e) {
            ending = e;
        } catch (UncheckedIOException e) {
            ending = RunEnded.lost(e);
        }
        boolean complete = batch.deliver(problem, this::record);
        if (!complete && ending == null) {
            ending = RunEnded.noOutcome();
        }
        afterBatch.run();
    }

    private void record(Sample sample) {
        keep(sample);
        count(sample.evaluation());
    }

    private boolean lacksTerms(Sample sample) {
        return sample.succeeded() && sample.terms().length != elements;
    }

    private boolean passesTest(Point point) {
        return problem.feasibilityTest().isEmpty() || allowed(space.coordinates(point)) != null;
    }

    private void keep(Sample sample) {
        history.add(sample);
        tally.offer(sample);
        if (ending == null && sample.value() <= limits.target() && sample.isFeasible() && !problem.isNoisy()) {
            ending = RunEnded.targetReached();
        }
    }

    private void count(Evaluation evaluation) {
        tally.count(evaluation);
        Optional<RunEnded> wanted = watcher.evaluated(evaluation, tally.best(), tally);
        ending = ending == null ? wanted.orElse(null) : ending;
    }

    private @Nullable RunEnded nothingLeft() {
        if (history.distinctPoints() >= points) {
            return new RunEnded(StopReason.EXHAUSTED, "Every possible point has been evaluated.");
        }
        return idleRequests > MOST_IDLE_REQUESTS
                ? new RunEnded(StopReason.CONVERGED, "Converged: the solver finds no new point to try.")
                : null;
    }
}
