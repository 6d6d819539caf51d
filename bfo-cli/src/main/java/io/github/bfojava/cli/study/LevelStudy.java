package io.github.bfojava.cli.study;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.RangeEnds;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.Bounds;
import io.github.bfojava.multilevel.Level;
import io.github.bfojava.multilevel.MultilevelProblem;
import io.github.bfojava.multilevel.Ranges;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the {@code [[level]]} tables of a study file. */
final class LevelStudy {
    private static final List<String> OUTERMOST_KEYS = List.of(
            "sense",
            "minimize",
            "maximize",
            "subject-to",
            "constraints",
            "command",
            "protocol",
            "templates",
            "copy",
            "output",
            "solver");
    private static final List<String> KEYS = Stream.concat(OUTERMOST_KEYS.stream(), Stream.of("bounds", "checks"))
            .toList();

    private final Section tables;
    private final Section objective;
    private final List<Variable> variables;
    private final File home;
    private final List<Program> boundsPrograms = new ArrayList<>();

    LevelStudy(Section tables, List<Variable> variables, File home) {
        this.tables = tables;
        objective = tables.section("objective");
        this.variables = variables;
        this.home = home;
    }

    /** Under ask/tell it does not run here, and a command only tells one objective from another. */
    Study read(boolean runsHere) {
        refuseMisplacedKeys();
        List<Section> levels = tables.sections("level");
        List<Integer> numbers = levelNumbers(tables.sections("variable"), levels.size());
        LevelObjectives objectives = new LevelObjectives(tables, variables, home, runsHere);
        boolean noisy = objective.get("noisy", Values::flag).orElse(false);
        BlackBox leader = objectives.blackBox(0);
        MultilevelProblem.Builder builder = MultilevelProblem.builder().noisy(noisy);
        for (int i = 0; i < levels.size(); i++) {
            builder.add(level(levels.get(i), i + 1, numbers, objectives));
            BlackBox blackBox = objectives.blackBox(i);
            objectives.goal(i).ifPresent(goal -> builder.goal(blackBox, goal));
        }
        MultilevelProblem problem = builder.name(objectives.name()).blackBox(leader);
        Problem.Builder flat = Problem.builder()
                .addAll(problem.variables())
                .constraints(objectives.sharedConstraints(0).size())
                .noisy(noisy);
        objectives.goal(0).ifPresent(flat::goal);
        return new Study(
                flat.build(objectives.sense(0), leader),
                tables.section("run"),
                Stream.concat(objectives.programs().stream(), boundsPrograms.stream())
                        .toList(),
                List.of(),
                _ -> {},
                Optional.of(problem));
    }

    private void refuseMisplacedKeys() {
        if (objective.has("constraints")) {
            throw objective.refuse(
                    "constraints", "Constraints belong to a level. Put this key in its [[level]] table.");
        }
        for (String key : List.of("residuals", "equalities", "equality-tolerance", "objectives")) {
            if (objective.has(key)) {
                throw objective.refuse(key, "A multilevel study cannot have this key.");
            }
        }
        if (tables.has("surrogate")) {
            throw tables.refuse("surrogate", "A multilevel study cannot have this table.");
        }
        tables.sections("level").forEach(table -> table.allow(KEYS));
    }

    private List<Integer> levelNumbers(List<Section> sections, int levels) {
        List<Integer> numbers = new ArrayList<>();
        for (Section table : sections) {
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

    private Level level(Section table, int number, List<Integer> numbers, LevelObjectives objectives) {
        List<Variable> own = where(numbers, level -> level == number);
        if (own.isEmpty()) {
            throw table.refuse("variable", "Level " + number + " has no variable. Give one level = " + number + ".");
        }
        Level bare = Level.of(objectives.sense(number - 1), own).withConstraints(objectives.constraints(number - 1));
        Level level =
                table.get("solver", text -> bare.withSolver(Solver.parse(text))).orElse(bare);
        if (number == 1) {
            table.allowOnly(OUTERMOST_KEYS, "Level 1 has no outer level, so it has no use for this.");
            return level;
        }
        Level inner = table.get("checks", text -> level.withChecks(Values.count(text)))
                .orElse(level)
                .withBlackBox(objectives.blackBox(number - 1));
        return table.has("bounds")
                ? inner.withBounds(bounds(table, where(numbers, each -> each < number), own))
                : inner;
    }

    private Bounds bounds(Section table, List<Variable> outer, List<Variable> own) {
        List<Variable> numeric =
                own.stream().filter(each -> each.choices().isEmpty()).toList();
        if (numeric.isEmpty()) {
            throw table.refuse("bounds", "This level has no real or integer variable to bound.");
        }
        Section keys = objective.overriddenBy(table).without(ProgramKeys.FOLDER_KEYS);
        Program program =
                new ProgramKeys(keys, "bounds", outer, home).program(new RangeEnds(numeric.size()), KeptFolders.none());
        boundsPrograms.add(program);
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

    private List<Variable> where(List<Integer> numbers, IntPredicate level) {
        return IntStream.range(0, variables.size())
                .filter(i -> level.test(numbers.get(i)))
                .mapToObj(variables::get)
                .toList();
    }

    static Point inOrder(List<Variable> order, Point point) {
        return Point.of(
                order,
                order.stream()
                        .mapToDouble(variable -> variable.choices().isEmpty()
                                ? point.real(variable.name())
                                : variable.parse(point.choice(variable.name())))
                        .toArray());
    }
}
