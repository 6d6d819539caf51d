package io.github.bfojava.training;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of a solver in training. Its point has the parameters, the instance, what to measure, and the cut-off. A
 * count of evaluations comes with one constraint: the lowest value less the cut-off. A lowest value needs no cut-off,
 * and has in its place the number of the repetition, each of which has another seed.
 *
 * @param untrained the solver as text, which can be serialized
 * @param tolerance 0 for the solver's own
 */
record SolverRun(String untrained, Point start, Map<String, Case> cases, double tolerance, long budget)
        implements BlackBox {
    static final String MEASURE = "measure";
    static final String CUT_OFF = "cut-off";

    /** Keeps the seeds of repetitions apart from those of the instances. */
    private static final long SEEDS_PER_REPETITION = 1_000_000;

    /** Values are those to minimize, and only feasible ones count. */
    enum Measure {
        FIRST_VALUE,
        LOWEST_VALUE,
        EVALUATIONS_TO_THE_END,
        EVALUATIONS_TO_THE_CUT_OFF
    }

    /**
     * A problem with the seed that the solver gets on it.
     *
     * @param levels if not null, what is to be solved; the problem then only has its name, variables and sense
     */
    record Case(Problem problem, @Nullable MultilevelProblem levels, int seed) implements Serializable {
        Case withSeed(int other) {
            return new Case(problem, levels, other);
        }

        Result solve(Optimizer optimizer) {
            return levels == null
                    ? optimizer.solve(problem)
                    : levels.solve(optimizer).result();
        }
    }

    /** Parameters that have not changed are left unset, so that the start is the untrained solver on every problem. */
    Solver solver(Point parameters) {
        Solver solver = Solver.parse(untrained);
        for (int i = 0; i < start.size(); i++) {
            if (parameters.get(i) != start.get(i)) {
                solver = solver.with(start.variables().get(i).name(), parameters.text(i));
            }
        }
        return solver;
    }

    Problem problem(String instance) {
        return Objects.requireNonNull(cases.get(instance)).problem();
    }

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        Point request = trial.point();
        Case instance = Objects.requireNonNull(cases.get(request.choice(Instances.VARIABLE)));
        Measure measure = Measure.valueOf(request.choice(MEASURE));
        int sign = instance.problem().sense().sign();
        double cutOff = measure == Measure.FIRST_VALUE ? Double.MAX_VALUE : request.real(CUT_OFF);
        long repetition = measure == Measure.LOWEST_VALUE ? (long) request.real(CUT_OFF) : 0;
        Optimizer.Builder optimizer = optimizer(trial).seed(instance.seed() + SEEDS_PER_REPETITION * repetition);
        if (measure == Measure.FIRST_VALUE || measure == Measure.EVALUATIONS_TO_THE_CUT_OFF) {
            optimizer.target(sign * cutOff);
        }
        Result result = instance.solve(optimizer.build());
        if (result.stopReason() == StopReason.INTERRUPTED) {
            throw new InterruptedException();
        }
        double evaluations = (double) result.evaluations();
        if (result.stopReason() == StopReason.LISTENER && result.evaluations() < budget) {
            return Outcome.cutOff(evaluations);
        }
        double[] spent = {evaluations};
        if (!result.isFeasible()) {
            String detail = result.firstFailure()
                    .map(first -> first.outcome().toString())
                    .orElse("");
            return Outcome.failed("found no feasible value", detail, spent);
        }
        if (measure == Measure.FIRST_VALUE || measure == Measure.LOWEST_VALUE) {
            return Outcome.of(sign * result.value()).withConstraints(0);
        }
        return sign * result.value() <= cutOff
                ? Outcome.of(evaluations).withConstraints(sign * result.value() - cutOff)
                : Outcome.failed("missed the accuracy", "it ended at " + Numbers.format(result.value()), spent);
    }

    /** A failure keeps its evaluations as its one term. If the solver itself broke, it is charged the whole budget. */
    double evaluations(Outcome run) {
        return !run.isFailure() ? run.value() : run.terms().length == 1 ? run.terms()[0] : (double) budget;
    }

    /** All that decides an outcome besides its point. */
    @Override
    public String toString() {
        return untrained + ", at most " + budget + " evaluations a run"
                + (tolerance > 0 ? ", tolerance " + Numbers.format(tolerance) : "");
    }

    /** Without a budget of its own the solver behaves as in a plain run, of which a shorter one is the beginning. */
    private Optimizer.Builder optimizer(Trial trial) {
        double limit = Math.min((double) budget, trial.cutoff().orElse(Double.POSITIVE_INFINITY));
        Optimizer.Builder optimizer = Optimizer.builder()
                .solver(solver(trial.point()))
                .listener(progress -> {
                    if ((double) progress.evaluations() >= limit) {
                        progress.stop();
                    }
                });
        return tolerance > 0 ? optimizer.tolerance(tolerance) : optimizer;
    }
}
