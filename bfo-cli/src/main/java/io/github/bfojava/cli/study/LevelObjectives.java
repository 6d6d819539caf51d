package io.github.bfojava.cli.study;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.expression.Requirement;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.Program;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What each level of a study wants of which program. Levels with the same command share its processes, and with the
 * same objective also its evaluations.
 */
final class LevelObjectives {
    private static final List<String> EXPRESSIONS = List.of("minimize", "maximize");

    private final Section objective;
    private final Section outputs;
    private final List<Variable> variables;
    private final File home;
    private final List<Wish> wishes = new ArrayList<>();
    private final boolean named;
    private final Map<String, Program> programs = new LinkedHashMap<>();
    private final Map<List<String>, BlackBox> blackBoxes = new HashMap<>();
    private final boolean runsHere;

    /** One level's. The command is as the journal knows it. */
    private record Wish(ProgramKeys keys, String command, Statement statement) {
        /** Equal for levels that share their evaluations. */
        List<String> function() {
            return List.of(command, statement.goal().map(StatedGoal::text).orElse(""));
        }
    }

    /** An objective under ask/tell, which is never called. It equals only one of the same function. */
    private record Elsewhere(List<String> function) implements BlackBox {
        @Override
        public Outcome evaluate(Trial trial) throws Exception {
            return Study.EVALUATED_ELSEWHERE.evaluate(trial);
        }
    }

    /** The variables are in the order of the file, in which programs get them. */
    LevelObjectives(Section tables, List<Variable> variables, File home, boolean runsHere) {
        objective = tables.section("objective");
        outputs = tables.section("outputs");
        this.variables = variables;
        this.home = home;
        this.runsHere = runsHere;
        List<Section> levels = tables.sections("level");
        named = Stream.concat(Stream.of(objective), levels.stream())
                .anyMatch(table -> hasExpression(table) || table.has("subject-to"));
        for (Section table : levels) {
            if (!table.has("command")) {
                ProgramKeys.FOLDER_KEYS.stream().filter(table::has).findFirst().ifPresent(key -> {
                    throw table.refuse(
                            key, "This key goes with a command. Give the level one, or move it to [objective].");
                });
            }
            // A level's own command has its own files, if any.
            Section keys = table.has("command")
                    ? objective.without(ProgramKeys.FOLDER_KEYS).overriddenBy(table)
                    : objective;
            ProgramKeys program = new ProgramKeys(keys, "command", variables, home);
            wishes.add(new Wish(program, program.name(), statement(table, wishes.size() + 1)));
        }
    }

    Sense sense(int index) {
        return wishes.get(index).statement().sense();
    }

    /** The number of a level's own constraints. */
    int constraints(int index) {
        return wishes.get(index).statement().constraints().size();
    }

    /** Those of all levels that share a level's evaluations, the outermost first. */
    List<Constraint> sharedConstraints(int index) {
        return sharers(index).flatMap(each -> each.constraints().stream()).toList();
    }

    /** It gives a level's objective and the {@link #sharedConstraints}. Empty for bare numbers. */
    Optional<StatedGoal> goal(int index) {
        List<Requirement> shared = sharers(index)
                .flatMap(each -> each.goal().stream())
                .flatMap(each -> each.constraints().stream())
                .toList();
        return wishes.get(index).statement().goal().map(own -> new StatedGoal(own.objectives(), shared));
    }

    /** The same object for levels that share their evaluations. */
    BlackBox blackBox(int index) {
        Wish wish = wishes.get(index);
        return blackBoxes.computeIfAbsent(
                wish.function(), function -> runsHere ? reordered(program(index), variables) : new Elsewhere(function));
    }

    /** Those that the black boxes run, level 1's first. */
    Collection<Program> programs() {
        return programs.values();
    }

    /** What tells the journal from that of other programs. */
    String name() {
        return wishes.stream()
                        .map(Wish::command)
                        .filter(command -> !command.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" and "))
                + OutputKeys.name(outputs);
    }

    /** Level 1 takes what [objective] states. Another takes its expression, unless it has one or a command. */
    private Statement statement(Section table, int number) {
        Sense sense = sense(table, number);
        Section keys = table;
        if (named && (!hasExpression(table) || (number == 1 && hasExpression(objective)))) {
            Section source = table.has("command") && number > 1 ? new Section("") : objective;
            keys = keys.without(EXPRESSIONS).with(Values.word(sense), NamedOutputs.VALUE, "");
            for (String key : EXPRESSIONS) {
                keys = keys.taking(Values.word(sense), source, key);
            }
        }
        if (number == 1 && objective.has("subject-to")) {
            keys = keys.taking("subject-to", objective, "subject-to");
        }
        Statement statement = Statement.ofOneObjective(keys, Names.of(variables), "A level");
        if (!statement.rules().isEmpty() || statement.constraints().stream().anyMatch(Constraint::isEquality)) {
            throw keys.refuse(
                    "subject-to", "A level has no rules or equalities. Give bounds, or inequalities on outputs.");
        }
        return statement;
    }

    private Sense sense(Section table, int number) {
        Optional<Sense> shared = number == 1 ? Objectives.onlySense(objective, "A level") : Optional.empty();
        Sense sense = Objectives.onlySense(table, "A level")
                .or(() -> shared.filter(_ -> hasExpression(objective)))
                .orElseThrow(() -> table.refuse(
                        "sense", "Level " + number + " needs sense = \"minimize\" or sense = \"maximize\"."));
        if (shared.orElse(sense) != sense) {
            throw objective.refuse(
                    hasExpression(objective) ? Values.word(shared.orElseThrow()) : "sense",
                    "This contradicts the sense of level 1.");
        }
        return sense;
    }

    private Stream<Statement> sharers(int index) {
        List<String> function = wishes.get(index).function();
        return wishes.stream().filter(each -> each.function().equals(function)).map(Wish::statement);
    }

    private Program program(int index) {
        Wish wish = wishes.get(index);
        return programs.computeIfAbsent(wish.command(), _ -> {
            KeptFolders kept = index == 0
                    ? ProgramKeys.kept(objective, home, wish.statement().verdict())
                    : KeptFolders.none();
            return wish.keys().program(format(index), kept);
        });
    }

    private AnswerFormat format(int index) {
        if (!named) {
            Statement.refusePatterns(outputs);
            return new BareNumbers(0, sharedConstraints(index).size());
        }
        Set<String> wanted = wishes.stream()
                .filter(each -> each.command().equals(wishes.get(index).command()))
                .flatMap(each -> each.statement().goal().stream())
                .flatMap(goal -> goal.outputs().stream())
                .collect(Collectors.toSet());
        return OutputKeys.read(outputs, wanted, variables);
    }

    private static boolean hasExpression(Section table) {
        return EXPRESSIONS.stream().anyMatch(table::has);
    }

    /** Static, so that the black box holds nothing that could not be sent to another machine. */
    private static BlackBox reordered(Program program, List<Variable> order) {
        return trial -> program.evaluate(Trial.of(trial.number(), LevelStudy.inOrder(order, trial.point())));
    }
}
