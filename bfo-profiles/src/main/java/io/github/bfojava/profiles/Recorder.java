package io.github.bfojava.profiles;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.pareto.Front;

/** Stands between a contender and its problem: hides what it must not see, and does the counting itself. */
final class Recorder {
    private final Job job;
    private final Problem problem;
    private final Trace.Builder trace;
    private long evaluations;

    Recorder(Job job) {
        this.job = job;
        problem = job.problem();
        trace = job.emptyTrace();
    }

    /** The problem as the contender sees it. */
    Problem disguised() {
        return problem.toBuilder().name("").build(problem.senses(), trial -> evaluate(trial.point()));
    }

    synchronized Trace trace() {
        return trace.build();
    }

    private synchronized Outcome evaluate(Point point) {
        if (evaluations == job.budget()) {
            return Outcome.failed("the budget is spent");
        }
        Outcome outcome = problem.evaluate(Trial.of(++evaluations, point));
        if (outcome.isFeasible() && isAllowed(point)) {
            trace.add(evaluations, Front.minimized(problem.senses(), outcome));
        }
        return job.residuals() ? outcome : bare(outcome).withOutputs(outcome.outputs());
    }

    private static Outcome bare(Outcome outcome) {
        return switch (outcome.status()) {
            case SUCCEEDED -> Outcome.ofObjectives(outcome.objectives()).withConstraints(outcome.constraints());
            case FAILED -> Outcome.failed(outcome.cause(), outcome.detail());
            default -> outcome;
        };
    }

    private boolean isAllowed(Point point) {
        for (int i = 0; i < point.size(); i++) {
            Variable variable = problem.variables().get(i);
            if (point.get(i) < variable.min() || point.get(i) > variable.max()) {
                return false;
            }
        }
        return problem.rules().stream().allMatch(rule -> rule.violation(point) == 0);
    }
}
