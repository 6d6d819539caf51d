package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.keys.TomlFile;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.settings.RunSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the study of an external program from its tables, which a file or the options give. */
final class ProgramStudy {
    /** Those of {@code [objective]}. */
    static final List<String> KEYS = Stream.of(ProgramKeys.KEYS, Statement.KEYS, List.of("keep", "noisy"))
            .flatMap(List::stream)
            .toList();

    private static final List<String> TABLES = List.of("objective", "outputs", "surrogate", "variable", "level", "run");

    private ProgramStudy() {}

    /** The tables of a study file of any kind, with the files of {@code [run]} as they are named from here. */
    static Section tables(Path file) {
        Section toml = TomlFile.read(file);
        if (holdsParameters(toml)) {
            throw new BadInputException(file + ": this is no study, but saved parameters. Give it with --parameters.");
        }
        return toml.with("run", toml.section("run").besideFile(file, RunFiles.KEYS), file.toString());
    }

    static boolean holdsParameters(Section toml) {
        return toml.has("version") && toml.has("solver");
    }

    /**
     * Reads the study.
     *
     * @param home where its programs run, and its files lie
     * @param runsHere false under ask/tell, where the command may be missing or for another machine
     */
    static Study read(Section tables, File home, boolean runsHere) {
        if (tables.has("tuning")) {
            throw tables.refuse("tuning", "This is a tuning study. Run it with 'bfo tune'.");
        }
        tables.allow(TABLES);
        List<Variable> variables = Variables.of(tables);
        Section objective = tables.section("objective");
        Section run = tables.section("run");
        objective.allow(KEYS);
        // What an option will override is checked too, so that a file is good or bad by itself.
        RunSettings.read(run);
        if (!tables.sections("level").isEmpty()) {
            return new LevelStudy(tables, variables, home).read(runsHere);
        }
        refuseLevels(tables.sections("variable"));
        Statement statement = new Statement(objective, Names.of(variables));
        AnswerFormat format = statement.format(tables.section("outputs"), variables);
        ProgramKeys keys = new ProgramKeys(objective, "command", variables, home);
        Problem.Builder problem = Problem.builder()
                .name(keys.name() + OutputKeys.name(tables.section("outputs")))
                .addAll(variables)
                .objectiveNames(statement.objectiveNames())
                .rules(statement.rules())
                .residuals(statement.residuals())
                .noisy(objective.get("noisy", Values::flag).orElse(false));
        objective.blaming("subject-to", () -> problem.constraints(statement.constraints()));
        statement.goal().ifPresent(problem::goal);
        if (!runsHere) {
            return new Study(problem.build(statement.senses(), Study.EVALUATED_ELSEWHERE), run, List.of(), List.of());
        }
        Program program = keys.program(format, ProgramKeys.kept(objective, home, statement.verdict()));
        List<Program> programs = new ArrayList<>(List.of(program));
        if (tables.has("surrogate")) {
            programs.add(surrogate(tables.section("surrogate"), variables, home, format));
            problem.surrogateBlackBox(programs.get(1));
        }
        return new Study(
                problem.build(statement.senses(), program), run, programs, statement.warnings(program, variables));
    }

    /** The surrogate is a second program that answers as the objective's does. */
    private static Program surrogate(Section table, List<Variable> variables, File home, AnswerFormat format) {
        table.allow(ProgramKeys.KEYS);
        if (!table.has("command")) {
            throw table.refuse("command", "[surrogate] needs a command.");
        }
        return new ProgramKeys(table, "command", variables, home).program(format, KeptFolders.none());
    }

    private static void refuseLevels(List<Section> variables) {
        variables.stream().filter(table -> table.has("level")).findFirst().ifPresent(table -> {
            throw table.refuse(
                    "level",
                    "Variable '" + table.get("name", String::strip).orElseThrow()
                            + "' has a level, which needs a study file with a [[level]] table for each level.");
        });
    }
}
