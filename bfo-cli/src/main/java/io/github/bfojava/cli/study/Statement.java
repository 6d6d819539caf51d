package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Expression;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.expression.Requirement;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is wanted of a program: the keys that give its objective and its constraints. */
final class Statement {
    static final List<String> KEYS = List.of(
            "minimize",
            "maximize",
            "subject-to",
            "sense",
            "constraints",
            "equalities",
            "equality-tolerance",
            "residuals",
            "objectives");

    private static final int MAX_NUMBERS = 100_000;
    private static final List<String> COUNTS = List.of("constraints", "equalities", "residuals");

    private final Objectives objectives;
    private final List<Rule> rules;
    private final List<Constraint> constraints = new ArrayList<>();
    private final int residuals;
    private final Optional<StatedGoal> goal;

    Statement(Section keys, Names variables) {
        Names names = variables.withOutputs();
        OptionalDouble tolerance =
                keys.get("equality-tolerance", Statement::tolerance).orElse(OptionalDouble.empty());
        Map<Boolean, List<Requirement>> isRule =
                keys.each("subject-to", text -> Requirement.read(text, names, tolerance)).stream()
                        .flatMap(List::stream)
                        .collect(
                                Collectors.partitioningBy(each -> each.outputs().isEmpty()));
        List<Requirement> measured = isRule.getOrDefault(false, List.of());
        rules = keys.blaming(
                "subject-to",
                () -> isRule.getOrDefault(true, List.of()).stream()
                        .map(Requirement::asRule)
                        .toList());
        objectives = Objectives.read(keys, names);
        if (objectives.expressions().isEmpty() && !measured.isEmpty() && senses().size() > 1) {
            throw keys.refuse("subject-to", "This names outputs, so state each objective by an expression too.");
        }
        List<Expression> stated = objectives.expressions().isEmpty() && !measured.isEmpty()
                ? List.of(Expression.number(NamedOutputs.VALUE, names))
                : objectives.expressions();
        goal = stated.isEmpty() ? Optional.empty() : Optional.of(new StatedGoal(stated, measured));
        residuals = count(keys, "residuals");
        if (goal.isPresent()) {
            refuseCounts(keys);
            measured.forEach(each -> constraints.add(each.asConstraint()));
        } else {
            constraints.addAll(counted(keys, tolerance.orElse(Requirement.USUAL_TOLERANCE)));
        }
        if (senses().size() > 1 && residuals > 0) {
            throw keys.refuse("residuals", "Residuals make up one objective, but there are several.");
        }
        if (sense() == Sense.MAXIMIZE && residuals > 0) {
            throw keys.refuse("residuals", "A sum of squared residuals can only be minimized.");
        }
    }

    /** The statement of a kind of study that cannot have several objectives. */
    static Statement ofOneObjective(Section keys, Names variables, String kind) {
        Objectives.onlySense(keys, kind);
        return new Statement(keys, variables);
    }

    /** The number of constraints, equalities or residuals. */
    static int count(Section keys, String key) {
        return keys.get(key, text -> Values.count(text, MAX_NUMBERS)).orElse(0);
    }

    /** That of the first objective. */
    Sense sense() {
        return senses().get(0);
    }

    List<Sense> senses() {
        return objectives.senses();
    }

    List<String> objectiveNames() {
        return objectives.names();
    }

    List<Rule> rules() {
        return rules;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    int residuals() {
        return residuals;
    }

    /** Empty if the program prints bare numbers. */
    Optional<StatedGoal> goal() {
        return goal;
    }

    /** How to read the program, given the table {@code [outputs]}. */
    AnswerFormat format(Section outputs, List<Variable> variables) {
        if (goal.isPresent()) {
            return OutputKeys.read(outputs, goal.get().outputs(), variables);
        }
        refusePatterns(outputs);
        return new BareNumbers(senses().size(), residuals, constraints.size());
    }

    /** For a study of bare numbers. */
    static void refusePatterns(Section outputs) {
        outputs.allowOnly(List.of(), "Nothing uses this output. Say what to minimize or maximize.");
    }

    /** Tells the evaluations whose folders {@code keep = "failed"} means. */
    KeptFolders.Verdict verdict() {
        StatedGoal judge = goal.orElse(null);
        return (point, outcome) -> (judge == null ? outcome : judge.assess(point, outcome)).isFailure();
    }

    /** What is doubtful, such as a variable that neither the program nor an expression hears of. */
    List<String> warnings(Program program, List<Variable> variables) {
        Set<String> used = new HashSet<>(program.variablesHeard(variables));
        goal.ifPresent(each -> used.addAll(each.variables()));
        variables.forEach(variable -> used.addAll(variable.dependsOn()));
        boolean templated =
                program.workspace().filter(each -> !each.templates().isEmpty()).isPresent();
        Stream<String> unused = variables.stream()
                .filter(variable -> variable.min() < variable.max() && !used.contains(variable.name()))
                .map(variable -> "The command has no {" + variable.name() + "}"
                        + (templated ? " and no template names it" : "") + ", so that variable has no effect.");
        return Stream.concat(unused, program.strandedFlags(variables).stream()).toList();
    }

    private static void refuseCounts(Section keys) {
        COUNTS.stream().filter(key -> count(keys, key) > 0).findFirst().ifPresent(key -> {
            throw keys.refuse(
                    key, "This counts bare numbers, but the study names its outputs. State each by an expression.");
        });
    }

    private static List<Constraint> counted(Section keys, double tolerance) {
        int inequalities = count(keys, "constraints");
        return IntStream.rangeClosed(1, inequalities + count(keys, "equalities"))
                .mapToObj(j -> j <= inequalities
                        ? Constraint.inequality("constraint" + j)
                        : Constraint.equality("constraint" + j, tolerance))
                .toList();
    }

    private static OptionalDouble tolerance(String text) {
        double tolerance = Values.number(text);
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("A tolerance must be finite, and cannot be negative.");
        }
        return OptionalDouble.of(tolerance);
    }
}
