package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a journal knows of its problem.
 *
 * @param problem if it was read from a file, it has stand-ins for all code
 * @param multilevel whether the problem has levels, so that its result is not its best evaluation
 */
public record Header(Problem problem, boolean multilevel) {
    public static Header of(Problem problem, boolean multilevel) {
        return new Header(problem, multilevel);
    }

    /** Whether the two would be written alike. */
    boolean saysTheSameAs(Header other) {
        return statement().equals(other.statement());
    }

    /** The first version whose readers do not misread this problem. */
    int version() {
        if (problem.senses().size() > 1) {
            return 3;
        }
        boolean plain = problem.goal().isEmpty()
                && problem.rules().isEmpty()
                && problem.constraintList().stream().noneMatch(Constraint::isEquality)
                && problem.variables().stream()
                        .allMatch(each -> !each.isOrdered() && each.dependsOn().isEmpty());
        return plain ? 1 : 2;
    }

    /**
     * How this differs from a header that stands for another function. Bounds, starts, choices, rules and conditions
     * may change, and so may all that a goal derives.
     */
    Optional<String> conflictWith(Header header) {
        Problem other = header.problem;
        boolean derived = problem.goal().isPresent();
        if (!problem.name().equals(other.name())) {
            return difference("it is for '" + problem.name() + "'", "'" + other.name() + "'");
        }
        if (derived != other.goal().isPresent()) {
            return derived
                    ? difference("it has named outputs", "bare values")
                    : difference("it has bare values", "named outputs");
        }
        if (!derived && problem.senses().size() != other.senses().size()) {
            return difference(
                    "its number of objectives is " + problem.senses().size(),
                    other.senses().size());
        }
        if (!derived && !problem.senses().equals(other.senses())) {
            return difference("its sense is " + senses(problem), senses(other));
        }
        if (!derived && problem.constraints() != other.constraints()) {
            return difference("its number of constraints is " + problem.constraints(), other.constraints());
        }
        List<Variable> variables = problem.variables();
        if (variables.size() != other.variables().size()) {
            return difference(
                    "its number of variables is " + variables.size(),
                    other.variables().size());
        }
        for (int i = 0; i < variables.size(); i++) {
            String mine = identity(variables.get(i));
            if (!mine.equals(identity(other.variables().get(i)))) {
                return difference(
                        "its variable " + (i + 1) + " is " + mine,
                        identity(other.variables().get(i)));
            }
        }
        return Optional.empty();
    }

    /** A point of an earlier header in these variables; empty if one of its choices is no longer offered. */
    @SuppressWarnings("ReferenceEquality") // Points of one problem share their list.
    public Optional<Point> adopt(Point point) {
        if (point.variables() == problem.variables()) {
            return Optional.of(point);
        }
        double[] values = point.toArray();
        BitSet inactive = new BitSet();
        for (int i = 0; i < values.length; i++) {
            Variable variable = problem.variables().get(i);
            inactive.set(i, !point.isActive(i));
            if (variable.type() == Variable.Type.CATEGORICAL) {
                values[i] = point.isActive(i) ? variable.choices().indexOf(point.text(i)) : 0;
                if (values[i] < 0) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(problem.point(values).withInactive(inactive));
    }

    /** What a success has in place of a value for each objective and constraint; empty if it fits. */
    public Optional<String> misfit(Outcome outcome) {
        if (outcome.status() != Outcome.Status.SUCCEEDED) {
            return Optional.empty();
        }
        return misfit("objective", outcome.objectives().length, problem.senses().size())
                .or(() -> misfit("constraint", outcome.constraints().length, problem.constraints()));
    }

    private static Optional<String> misfit(String kind, int given, int declared) {
        return given == declared
                ? Optional.empty()
                : Optional.of(given + " " + kind + " values, but the problem has " + declared);
    }

    /** A header whose variables have every choice that some evaluation has. It says nothing else. */
    public Header withChoicesOf(List<Entry> entries) {
        List<Variable> widened = new ArrayList<>(problem.variables());
        for (int i = 0; i < widened.size(); i++) {
            Variable variable = widened.get(i);
            Set<String> choices = new LinkedHashSet<>(variable.choices());
            for (int k = 0; k < entries.size() && !choices.isEmpty(); k++) {
                choices.add(entries.get(k).point().text(i));
            }
            if (choices.size() > variable.choices().size()) {
                widened.set(i, Variable.categorical(variable.name(), List.copyOf(choices)));
            }
        }
        return widened.equals(problem.variables())
                ? this
                : of(Problem.builder().addAll(widened).minimize(_ -> 0), multilevel);
    }

    private List<Object> statement() {
        return List.of(
                problem.name(),
                problem.senses(),
                problem.senses().size() > 1 ? problem.objectiveNames() : List.of(),
                problem.constraintList(),
                problem.residuals(),
                problem.isNoisy(),
                problem.variables(),
                problem.rules().stream().map(Rule::name).toList(),
                problem.goal().isPresent(),
                multilevel);
    }

    private static String senses(Problem problem) {
        return problem.senses().stream().map(Header::word).collect(Collectors.joining(" and "));
    }

    private static String identity(Variable variable) {
        return "the " + word(variable.type()) + " '" + variable.name() + "'";
    }

    private static Optional<String> difference(String mine, Object other) {
        return Optional.of(mine + ", not " + other);
    }

    /** A constant as a journal spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
