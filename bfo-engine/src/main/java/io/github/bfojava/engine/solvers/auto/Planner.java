package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.global.GlobalStep;
import io.github.bfojava.engine.space.Scales;
import java.util.function.Consumer;

/**
 * Shares the evaluations between a local search and steps of the global model, by the gain that each has lately
 * brought. Digits are cheap beside a large budget, so the larger that is, the longer the local search may polish.
 */
final class Planner {
    /** In a budget of so many gradients, a gain that the global model expects counts about as one that was had. */
    private static final double TIGHT_BUDGET = 10;

    private static final double PRICE = 0.7;

    /** With more, it counts less by this power of the ratio, up to a limit, and local gains are remembered longer. */
    private static final double WEALTH_POWER = 10;

    private static final double WEALTHIEST = 15;
    private static final double MEMORY = 0.13;
    private static final double MEMORY_POWER = 0.7;

    /** A search is left alone for so many gradients, with first steps or without, and for shares of the budget. */
    private static final double OPENING = 2.25;

    private static final double GOING_ON = 0.5;
    private static final double FIRST_SHARE = 0.2;
    private static final double SHARE_AFTER_FAILURE = 0.05;

    /** A search that takes over from the global model is credited with this share of what that last expected. */
    private static final double HEAD_START = 0.1;

    // A global step has failed if it gains less than a share of its promise, and each gradient of those costs credit.
    private static final double KEPT_PROMISE = 0.3;
    private static final double DISCREDIT = 0.4;

    // The gradients of failures in a row that end the global steps, before they have gained and after.
    private static final double PATIENCE = 4;
    private static final double PATIENCE_AFTER_GAIN = 0.3;

    private final Task task;
    private final GlobalStep global;
    private final int gradient;
    private final double budget;
    private final double price;
    private final double memory;
    private boolean watching;
    private Sample record;
    private long counted;
    private double undisturbed;

    /** The local search's gain for each evaluation, lately. */
    private double rate;

    private double expected = Double.POSITIVE_INFINITY;
    private double credit = 1;

    /** Unwinds a local search. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Planner(Task task, Scales scales) {
        this.task = task;
        global = new GlobalStep(task, scales);
        gradient = task.space().dimension() + 1;
        record = task.best();
        budget = task.gate().budget();
        double wealth = Math.clamp(budget / gradient / TIGHT_BUDGET, 1, WEALTHIEST);
        price = Part.GLOBAL.isIn(task) ? PRICE * StrictMath.pow(wealth, -WEALTH_POWER) : 0;
        memory = MEMORY * gradient * StrictMath.pow(wealth, MEMORY_POWER);
        task.gate().afterEachSearch(this::weigh);
    }

    /** Runs a local search from the best point. False if it was given up, since the global model found a better one. */
    boolean completes(Start start, Consumer<Start> search) {
        record = task.best();
        counted = task.gate().evaluations();
        undisturbed = Math.max(counted + (start.opens() ? OPENING : GOING_ON) * gradient, FIRST_SHARE * budget) - 1;
        rate = start.opens() ? 0 : HEAD_START * mostExpected();
        watching = true;
        try {
            search.accept(start);
            return true;
        } catch (Overtaken _) {
            return false;
        } finally {
            watching = false;
        }
    }

    /** Takes global steps until they have clearly gained, or patience ends. */
    boolean explores() {
        Sample before = task.best();
        long end = task.gate().evaluations() + (long) (PATIENCE * gradient);
        for (int k = 0; k < PATIENCE * gradient && task.gate().evaluations() < end; k++) {
            global.take(global.plan());
            if (task.isClearGain(before, task.best())) {
                return true;
            }
        }
        return false;
    }

    /** Follows each request of the local search. */
    private void weigh() {
        long spent = task.gate().evaluations() - counted;
        if (!watching || spent == 0) {
            return;
        }
        double kept = StrictMath.exp(-spent / memory);
        rate = record.isFeasible()
                ? kept * rate + (1 - kept) * (record.value() - task.best().value()) / spent
                : task.descentTo(task.best());
        record = task.best();
        if (task.gate().evaluations() > undisturbed) {
            watching = false;
            takeGlobalSteps();
            watching = true;
        }
        counted = task.gate().evaluations();
        if (task.best().isBetterThan(record)) {
            throw new Overtaken();
        }
    }

    private void takeGlobalSteps() {
        int failures = 0;
        while (failures < (task.best().isBetterThan(record) ? PATIENCE_AFTER_GAIN : PATIENCE) * gradient) {
            // A plan takes time, so the latest one stands in until that is worth a step.
            if (!isWorth(mostExpected())) {
                return;
            }
            GlobalStep.Plan plan = global.plan();
            expected = plan.gain();
            if (!isWorth(expected)) {
                return;
            }
            Sample last = task.best();
            global.take(plan);
            boolean kept = task.best().isBetterThan(last)
                    && (!last.isFeasible() || last.value() - task.best().value() >= KEPT_PROMISE * expected);
            failures = kept ? 0 : failures + plan.points().size();
            credit = kept
                    ? 1
                    : credit * StrictMath.exp(-DISCREDIT * plan.points().size() / gradient);
        }
        undisturbed = task.gate().evaluations() + SHARE_AFTER_FAILURE * budget;
    }

    private double mostExpected() {
        return Math.min(expected, task.descentTo(record));
    }

    private boolean isWorth(double gain) {
        return rate < price * credit * gain;
    }
}
