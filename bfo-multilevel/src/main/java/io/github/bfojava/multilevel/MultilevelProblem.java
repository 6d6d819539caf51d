package io.github.bfojava.multilevel;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Optimizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Levels that choose their variables one after the other, each knowing how the inner ones will reply, as in {@code
 * min_x max_y f(x, y)}. See section 5 of Porcelli and Toint's paper on BFO.
 */
public final class MultilevelProblem {
    /** Each level multiplies the cost, so far fewer are of any use. */
    private static final int MOST_LEVELS = 50;

    private final List<Level> levels;
    private final List<Goal> goals;
    private final Map<BlackBox, io.github.bfojava.api.Goal> derivations;

    /** What all objectives share: the name, the variables and the noise. */
    private final Problem plain;

    private final Problem flat;

    private MultilevelProblem(Builder builder, BlackBox objective) {
        levels = List.copyOf(builder.levels);
        if (levels.isEmpty() || levels.size() > MOST_LEVELS) {
            throw new BadInputException(
                    "A problem needs from 1 to " + MOST_LEVELS + " levels, not " + levels.size() + ".");
        }
        if (levels.getFirst().objective().isPresent()
                || levels.getFirst().bounds().isPresent()) {
            throw new BadInputException(
                    "Level 1 has the problem's objective, and no outer level for bounds to depend on.");
        }
        goals = Goal.of(levels, objective);
        derivations = Map.copyOf(builder.derivations);
        Problem.Builder all = Problem.builder().noisy(builder.noisy);
        StringJoiner structure = new StringJoiner("; ", builder.name.isEmpty() ? "" : builder.name + ": ", "");
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            if (level.variables().isEmpty()) {
                throw new BadInputException("Level " + (i + 1) + " has no variable.");
            }
            if (i > 0 && level.outline().isPresent()) {
                throw new BadInputException("Level " + (i + 1) + " is made to be the outermost.");
            }
            all.addAll(level.variables());
            structure.add((level.sense() == Sense.MINIMIZE ? "min " : "max ")
                    + level.variables().stream().map(Variable::name).collect(Collectors.joining(", ")));
        }
        plain = all.name(structure.toString()).build(levels.getFirst().sense(), objective);
        flat = function(goal(0));
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** The levels, outermost first. */
    public List<Level> levels() {
        return levels;
    }

    /** The variables of all levels, outermost first, as every objective gets them. */
    public List<Variable> variables() {
        return flat.variables();
    }

    /** Solves the problem with the default settings. */
    public MultilevelResult solve() {
        return solve(Optimizer.builder().build());
    }

    /**
     * Solves the problem. The optimizer's budget, time, journal and listeners count the evaluations of all levels. Its
     * target, tolerance and restarts are those of the outermost level, and its workers serve the innermost. Its search
     * step is not used.
     */
    public MultilevelResult solve(Optimizer optimizer) {
        return new MultilevelRun(this, optimizer).solve();
    }

    /**
     * Starts a run, or takes up that of the journal, in which the caller does the evaluations. {@link AskTell#function}
     * says whose objective a trial is for. No objective is called, but bounds are.
     *
     * @throws BadInputException if the journal or the warm start cannot be used
     */
    public AskTell askTell(Optimizer optimizer) {
        return new MultilevelRun(this, optimizer).askTell();
    }

    Goal goal(int index) {
        return goals.get(index);
    }

    /** Each distinct objective as a function of all variables, by its name in the journal. */
    Map<String, Problem> functions() {
        Map<String, Problem> functions = new HashMap<>();
        for (Goal goal : goals) {
            functions.computeIfAbsent(goal.function().name(), _ -> function(goal));
        }
        return functions;
    }

    private Problem function(Goal goal) {
        Goal.Function function = goal.function();
        Problem.Builder builder = plain.toBuilder().constraints(function.constraints());
        Optional.ofNullable(derivations.get(function.blackBox())).ifPresent(builder::goal);
        return builder.build(goal.sense(), function.blackBox());
    }

    /** The objective as a function of all variables. */
    Problem flat() {
        return flat;
    }

    @Override
    public String toString() {
        return flat.name();
    }

    /** Collects the levels. The objective comes last and ends the chain. */
    public static final class Builder {
        private final List<Level> levels = new ArrayList<>();
        private final Map<BlackBox, io.github.bfojava.api.Goal> derivations = new HashMap<>();
        private String name = "";
        private boolean noisy;

        private Builder() {}

        /** Names the problem, so that a journal of another one is refused. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Says that the objectives and constraints may give different values at one point. Their means count. */
        public Builder noisy(boolean noisy) {
            this.noisy = noisy;
            return this;
        }

        /**
         * Derives the value and the constraints of one of the black boxes from its outputs, as {@link
         * Problem.Builder#goal} does.
         */
        public Builder goal(BlackBox blackBox, io.github.bfojava.api.Goal goal) {
            derivations.put(blackBox, goal);
            return this;
        }

        /** Adds a level inside those added before. */
        public Builder add(Level level) {
            levels.add(level);
            return this;
        }

        /**
         * The problem with the objective of every level that has none of its own.
         *
         * @throws BadInputException if a level has no variable, or a name is used twice
         */
        public MultilevelProblem objective(Objective objective) {
            return blackBox(new Level.Valued(objective));
        }

        /** As {@link #objective}, for a function that has constraints or can say why it failed. */
        public MultilevelProblem blackBox(BlackBox objective) {
            return new MultilevelProblem(this, objective);
        }
    }
}
