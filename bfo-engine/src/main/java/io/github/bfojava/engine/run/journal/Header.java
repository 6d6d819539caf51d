package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a journal knows of its problem.
 *
 * @param multilevel whether the problem has levels, so that its result is not its best evaluation
 */
public record Header(
        String name,
        Sense sense,
        int constraints,
        int residuals,
        boolean noisy,
        List<Variable> variables,
        boolean multilevel) {
    public static Header of(Problem problem, boolean multilevel) {
        return new Header(
                problem.name(),
                problem.sense(),
                problem.constraints(),
                problem.residuals(),
                problem.isNoisy(),
                problem.variables(),
                multilevel);
    }

    Header withLevels(boolean levels) {
        return levels == multilevel ? this : new Header(name, sense, constraints, residuals, noisy, variables, levels);
    }

    /** The problem, without the function that only the user has. */
    public Problem problem() {
        return Problem.builder()
                .name(name)
                .addAll(variables)
                .constraints(constraints)
                .residuals(residuals)
                .noisy(noisy)
                .build(sense, trial -> Outcome.failed("evaluated elsewhere"));
    }

    /** How this differs from a header that stands for another function. Bounds, starts and choices may change. */
    Optional<String> conflictWith(Header other) {
        if (!name.equals(other.name)) {
            return difference("it is for '" + name + "'", "'" + other.name + "'");
        }

        if (sense != other.sense) {
            return difference("its sense is " + Lines.word(sense), Lines.word(other.sense));
        }
        if (constraints != other.constraints) {
            return difference("its number of constraints is " + constraints, other.constraints);
        }
        if (variables.size() != other.variables.size()) {
            return difference("its number of variables is " + variables.size(), other.variables.size());
        }
        for (int i = 0; i < variables.size(); i++) {
            String mine = identity(variables.get(i));
            if (!mine.equals(identity(other.variables.get(i)))) {
                return difference("its variable " + (i + 1) + " is " + mine, identity(other.variables.get(i)));
            }
        }
        return Optional.empty();
    }

    /** A point of an earlier header in these variables; empty if one of its choices is no longer offered. */
    @SuppressWarnings("ReferenceEquality") // Points of one problem share their list.
    public Optional<Point> adopt(Point point) {
        if (point.variables() == variables) {
            return Optional.of(point);
        }
        double[] values = point.toArray();
        for (int i = 0; i < values.length; i++) {
            if (variables.get(i).type() == Variable.Type.CATEGORICAL) {
                values[i] = variables.get(i).choices().indexOf(point.text(i));
                if (values[i] < 0) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(Point.of(variables, values));
    }

    /** Whether an outcome has a value for each constraint, or needs none. */
    public boolean fits(Outcome outcome) {
        return outcome.status() != Outcome.Status.SUCCEEDED || outcome.constraints().length == constraints;
    }

    /** This header with every choice that some evaluation has. */
    public Header withChoicesOf(List<Entry> entries) {
        List<Variable> widened = new ArrayList<>(variables);
        for (int i = 0; i < widened.size(); i++) {
            Set<String> choices = new LinkedHashSet<>(widened.get(i).choices());
            for (int k = 0; k < entries.size() && !choices.isEmpty(); k++) {
                choices.add(entries.get(k).point().text(i));
            }
            if (choices.size() > widened.get(i).choices().size()) {
                widened.set(i, Variable.categorical(widened.get(i).name(), List.copyOf(choices)));
            }
        }
        return widened.equals(variables)
                ? this
                : new Header(name, sense, constraints, residuals, noisy, indexed(widened), multilevel);
    }

    /** The list of a point has an index by name, which all later points then share. */
    static List<Variable> indexed(List<Variable> variables) {
        return Point.of(variables, new double[variables.size()]).variables();
    }

    private static String identity(Variable variable) {
        return "the " + Lines.word(variable.type()) + " '" + variable.name() + "'";
    }

    private static Optional<String> difference(String mine, Object other) {
        return Optional.of(mine + ", not " + other);
    }
}
