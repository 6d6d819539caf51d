package io.github.bfojava.multilevel;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Variables that are chosen together, knowing the choices of all outer levels. Immutable. */
public final class Level {
    private static final int MOST_DEFAULT_CHECKS = 21;
    private static final int MOST_CHECKS = 10_000;

    private final Sense sense;
    private final List<Variable> variables;
    private final @Nullable BlackBox objective;
    private final @Nullable Bounds bounds;
    private final Method method;
    private final int constraints;
    private final @Nullable Problem outline;

    /** How a level is solved. */
    private record Method(
            @Nullable Solver solver, int checks, @Nullable Effort effort) {}

    /** The step size and the evaluations at which a solver's run on a level ends. */
    record Effort(double tolerance, long budget) {
        Optimizer.Builder limit(Optimizer.Builder settings) {
            return settings.tolerance(tolerance).budget(budget).restarts(0);
        }
    }

    private Level(
            Sense sense,
            List<Variable> variables,
            @Nullable BlackBox objective,
            @Nullable Bounds bounds,
            Method method,
            int constraints,
            @Nullable Problem outline) {
        this.sense = sense;
        this.variables = variables;
        this.objective = objective;
        this.bounds = bounds;
        this.method = method;
        this.constraints = constraints;
        this.outline = outline;
    }

    /** A level that minimizes over its variables. */
    public static Level minimize(Variable... variables) {
        return of(Sense.MINIMIZE, List.of(variables));
    }

    /** A level that maximizes over its variables. */
    public static Level maximize(Variable... variables) {
        return of(Sense.MAXIMIZE, List.of(variables));
    }

    /** A level that minimizes or maximizes over its variables, which cannot be conditional. */
    public static Level of(Sense sense, List<Variable> variables) {
        for (Variable variable : variables) {
            if (!variable.dependsOn().isEmpty()) {
                throw new BadInputException(
                        "Variable '" + variable.name() + "': a problem with levels cannot have conditions.");
            }
        }
        int checks = Math.min(2 * variables.size() + 1, MOST_DEFAULT_CHECKS);
        return new Level(sense, List.copyOf(variables), null, null, new Method(null, checks, null), 0, null);
    }

    /**
     * An outermost level with all that a problem says of its variables: their conditions and rules, further starts, the
     * sense and the surrogate. The problem's objective is not used.
     */
    public static Level outermost(Problem outline) {
        return new Level(outline.sense(), outline.variables(), null, null, new Method(null, 0, null), 0, outline);
    }

    /**
     * This level as a follower, with an objective of its own in place of the problem's. It gets the variables of all
     * levels. Levels that are given the same object share their evaluations.
     */
    public Level withObjective(Objective objective) {
        return withBlackBox(new Valued(objective));
    }

    /** As {@link #withObjective}, for a function that has constraints or can say why it failed. */
    public Level withBlackBox(BlackBox objective) {
        return new Level(sense, variables, objective, bounds, method, constraints, outline);
    }

    /** This level with bounds that depend on the outer levels. */
    public Level withBounds(Bounds bounds) {
        return new Level(sense, variables, objective, bounds, method, constraints, outline);
    }

    /**
     * This level with constraints, each of which must be at most 0 given the inner levels' replies. Their values are
     * part of the outcome of the level's black box. One that levels share gives those of the outer level first.
     */
    public Level withConstraints(int count) {
        if (count < 0) {
            throw new BadInputException("The number of constraints must be at least 0, not " + count + ".");
        }
        return new Level(sense, variables, objective, bounds, method, count, outline);
    }

    /** This level with another solver than the optimizer's. */
    public Level withSolver(Solver solver) {
        return with(new Method(solver, method.checks, method.effort));
    }

    /**
     * This inner level with the number of restarts that check the final answer. The default is 2n + 1 for n variables,
     * up to 21. Use 0 for a level that is known to have one optimum.
     */
    public Level withChecks(int restarts) {
        if (restarts < 0 || restarts > MOST_CHECKS) {
            throw new BadInputException("The checks must be from 0 to " + MOST_CHECKS + ", not " + restarts + ".");
        }
        return with(new Method(method.solver, restarts, method.effort));
    }

    /**
     * This level solved as in the paper: by one run of its solver from its start, to a step size and within a number of
     * its own evaluations. Nothing is predicted or checked. That suits an objective too rough for an exact optimum.
     */
    public Level withEffort(double tolerance, long budget) {
        Effort fixed = new Effort(tolerance, budget);
        // The builder refuses what makes no sense.
        fixed.limit(Optimizer.builder());
        return with(new Method(method.solver, 0, fixed));
    }

    private Level with(Method other) {
        return new Level(sense, variables, objective, bounds, other, constraints, outline);
    }

    /** Whether this level minimizes or maximizes. */
    public Sense sense() {
        return sense;
    }

    /** The variables that this level chooses. */
    public List<Variable> variables() {
        return variables;
    }

    Optional<BlackBox> objective() {
        return Optional.ofNullable(objective);
    }

    Optional<Bounds> bounds() {
        return Optional.ofNullable(bounds);
    }

    Optional<Solver> solver() {
        return Optional.ofNullable(method.solver);
    }

    Optional<Effort> effort() {
        return Optional.ofNullable(method.effort);
    }

    Optional<Problem> outline() {
        return Optional.ofNullable(outline);
    }

    int checks() {
        return method.checks;
    }

    int constraints() {
        return constraints;
    }

    /** Equal to another of the same objective, which a lambda would not be. */
    record Valued(Objective objective) implements BlackBox {
        @Override
        public Outcome evaluate(Trial trial) throws Exception {
            return Outcome.of(objective.value(trial.point()));
        }
    }
}
