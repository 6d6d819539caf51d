package io.github.bfojava.cli.study;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.Bounds;
import io.github.bfojava.multilevel.Level;
import io.github.bfojava.multilevel.MultilevelProblem;
import io.github.bfojava.multilevel.Ranges;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the {@code [[level]]} tables of a study file. */
final class LevelStudy {
    private static final List<String> KEYS =
            List.of("sense", "command", "protocol", "bounds", "solver", "checks", "constraints");

    private final Section objective;
    private final List<Variable> variables;
    private final File folder;
    private final boolean runsHere;
    private final List<Program> programs = new ArrayList<>();

    /** Levels with the same command share its processes and its evaluations. */
    private final Map<String, BlackBox> objectives = new LinkedHashMap<>();

    /** The number of constraint values that each command prints, for all levels that share it. */
    private final Map<String, Integer> constraints = new HashMap<>();

    /** An objective under ask/tell, which is never called. It equals only one of the same command. */
    private record Elsewhere(String command) implements BlackBox {
        @Override
        public Outcome evaluate(Trial trial) throws Exception {
            return Study.EVALUATED_ELSEWHERE.evaluate(trial);
        }
    }

    /**
     * The variables are in the order of the file, in which programs get them.
     *
     * @param runsHere false under ask/tell, where a command only tells one objective from another
     */
    LevelStudy(Section objective, List<Variable> variables, File folder, boolean runsHere) {
        this.objective = objective;
        this.variables = variables;
        this.folder = folder;
        this.runsHere = runsHere;
    }

    Study read(Section toml, Section run) {
        if (objective.has("constraints")) {
            throw objective.refuse(
                    "constraints", "Constraints belong to a level. Put this key in its [[level]] table.");
        }
        objective.allowOnly(
                List.of("command", "protocol", "timeout", "sense", "noisy"),
                "A multilevel study takes only command, protocol, timeout, sense and noisy here.");
        toml.allowOnly(List.of("objective", "variable", "level", "run"), "A multilevel study cannot have this table.");
        List<Section> tables = toml.sections("level");
        List<Integer> numbers = levelNumbers(toml.sections("variable"), tables.size());
        Sense sense = sense(tables.get(0), 1);
        if (objective.has("sense") && sense(objective, 1) != sense) {
            throw objective.refuse("sense", "This contradicts the sense of level 1.");
        }
        for (Section table : tables) {
            constraints.merge(command(table), ProgramStudy.count(table, "constraints"), Integer::sum);
        }
        boolean noisy = objective.get("noisy", Values::flag).orElse(false);
        BlackBox leader = objective(tables.get(0));
        MultilevelProblem.Builder builder = MultilevelProblem.builder().noisy(noisy);
        for (int number = 1; number <= tables.size(); number++) {
            builder.add(level(tables.get(number - 1), number, numbers));
        }
        String name =
                objectives.keySet().stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" and "));
        MultilevelProblem problem = builder.name(name).blackBox(leader);
        Problem flat = Problem.builder()
                .addAll(problem.variables())
                .constraints(format(tables.get(0)).constraints())
                .noisy(noisy)
                .build(sense, leader);
        return new Study(flat, run, programs, List.of(), settings -> {}, Optional.of(problem));
    }

    private List<Integer> levelNumbers(List<Section> tables, int levels) {
        List<Integer> numbers = new ArrayList<>();
        for (Section table : tables) {
            String variable = "Variable '" + variables.get(numbers.size()).name() + "'";
            long number = table.get("level", Values::whole)
                    .orElseThrow(() -> table.refuse("level", variable + " has no level. Add level = 1, or another."));
            if (number < 1 || number > levels) {
                throw table.refuse(
                        "level",
                        variable + " has level " + number + ", but the [[level]] tables are 1 to " + levels + ".");
            }
            numbers.add((int) number);
        }
        return numbers;
    }

    private Level level(Section table, int number, List<Integer> numbers) {
        table.allow(KEYS);
        List<Variable> own = where(numbers, level -> level == number);
        if (own.isEmpty()) {
            throw table.refuse("variable", "Level " + number + " has no variable. Give one level = " + number + ".");
        }
        Level bare = Level.of(sense(table, number), own).withConstraints(ProgramStudy.count(table, "constraints"));
        Level level =
                table.get("solver", text -> bare.withSolver(Solver.parse(text))).orElse(bare);
        if (number == 1) {
            table.allowOnly(
                    List.of("sense", "command", "protocol", "solver", "constraints"),
                    "Level 1 has no outer level, so it has no use for this.");
            return level;
        }
        Level inner = table.get("checks", text -> level.withChecks(Values.count(text)))
                .orElse(level)
                .withBlackBox(objective(table));
        return table.has("bounds")
                ? inner.withBounds(bounds(table, where(numbers, each -> each < number), own))
                : inner;
    }

    private static Sense sense(Section table, int number) {
        return table.get("sense", text -> Values.keyword(text, Sense.class))
                .orElseThrow(() -> table.refuse(
                        "sense", "Level " + number + " needs sense = \"minimize\" or sense = \"maximize\"."));
    }

    private BlackBox objective(Section table) {
        return objectives.computeIfAbsent(
                command(table),
                command -> runsHere
                        ? reordered(program(keys(table), "command", variables, format(table)), variables)
                        : new Elsewhere(command));
    }

    private Section keys(Section table) {
        return table.has("command") ? objective.overriddenBy(table) : objective;
    }

    private String command(Section table) {
        Section keys = keys(table);
        return runsHere || keys.has("command")
                ? ProgramStudy.command(keys, "command", folder).toString()
                : "";
    }

    private AnswerFormat format(Section table) {
        return new AnswerFormat(0, constraints.getOrDefault(command(table), 0));
    }

    /** Static, so that the black box holds nothing that could not be sent to another machine. */
    private static BlackBox reordered(Program program, List<Variable> order) {
        return trial -> program.evaluate(Trial.of(trial.number(), inOrder(order, trial.point())));
    }

    private Bounds bounds(Section table, List<Variable> outer, List<Variable> own) {
        List<Variable> numeric =
                own.stream().filter(each -> each.choices().isEmpty()).toList();
        if (numeric.isEmpty()) {
            throw table.refuse("bounds", "This level has no real or integer variable to bound.");
        }
        Program program =
                program(objective.overriddenBy(table), "bounds", outer, AnswerFormat.ofRanges(numeric.size()));
        return point -> {
            Outcome answer = program.evaluate(Trial.of(1, inOrder(outer, point)));
            if (answer.isFailure()) {
                throw new IOException(answer.toString());
            }
            double[] ends = answer.constraints();
            Ranges ranges = Ranges.none();
            for (int i = 0; i < numeric.size(); i++) {
                ranges = ranges.and(numeric.get(i).name(), ends[2 * i], ends[2 * i + 1]);
            }
            return ranges;
        };
    }

    private Program program(Section keys, String key, List<Variable> inputs, AnswerFormat format) {
        Program program = ProgramStudy.program(keys, key, inputs, folder, format);
        programs.add(program);
        return program;
    }

    private List<Variable> where(List<Integer> numbers, IntPredicate level) {
        return IntStream.range(0, variables.size())
                .filter(i -> level.test(numbers.get(i)))
                .mapToObj(variables::get)
                .toList();
    }

    private static Point inOrder(List<Variable> order, Point point) {
        return Point.of(
                order,
                order.stream()
                        .mapToDouble(variable -> variable.choices().isEmpty()
                                ? point.real(variable.name())
                                : variable.parse(point.choice(variable.name())))
                        .toArray());
    }
}
