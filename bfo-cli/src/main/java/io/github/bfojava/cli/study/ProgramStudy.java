package io.github.bfojava.cli.study;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Launch;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the study of an external program, from a study file or from {@code --var} options. */
final class ProgramStudy {
    private static final int MAX_OUTPUTS = 100_000;
    private static final List<String> TABLES = List.of("objective", "surrogate", "variable", "level", "run");
    private static final List<String> OBJECTIVE_KEYS =
            List.of("command", "protocol", "sense", "constraints", "residuals", "timeout", "noisy");

    /** A word that is surely meant as a placeholder, unlike the braces of a script. */
    private static final Pattern WHOLE_PLACEHOLDER =
            Pattern.compile("(?:[\\w.-]+=)?\\{([\\p{L}_](?:[\\p{L}\\d_]|\\{\\w+})*+)}");

    private ProgramStudy() {}

    /**
     * The study in a TOML file. The given keys replace those of its {@code [objective]}.
     *
     * @param runsHere false under ask/tell, where the command may be missing or for another machine
     */
    static Study fromFile(Path file, Section overrides, boolean runsHere) {
        Section toml = tables(file);
        if (toml.has("tuning")) {
            throw toml.refuse("tuning", "This is a tuning study. Run it with 'bfo tune'.");
        }
        toml.allow(TABLES);
        Section run = toml.section("run").besideFile(file, RunFiles.KEYS);
        // What an option will override is checked too, so that a file is good or bad by itself.
        RunSettings.read(run);
        List<Variable> variables = Variables.of(toml);
        File folder = file.toAbsolutePath().toFile().getParentFile();
        Section objective = toml.section("objective").overriddenBy(overrides);
        if (!toml.sections("level").isEmpty()) {
            objective.allow(OBJECTIVE_KEYS);
            return new LevelStudy(objective, variables, folder, runsHere).read(toml, run);
        }
        refuseLevels(toml.sections("variable"));
        Study study = study(objective, variables, folder, run, runsHere);
        return toml.has("surrogate") && runsHere ? withSurrogate(study, toml.section("surrogate"), folder) : study;
    }

    /** The tables of a study file of any kind. */
    static Section tables(Path file) {
        Section toml = TomlFile.read(file);
        if (holdsParameters(toml)) {
            throw new BadInputException(file + ": this is no study, but saved parameters. Give it with --parameters.");
        }
        return toml;
    }

    static boolean holdsParameters(Section toml) {
        return toml.has("version") && toml.has("solver");
    }

    /** The surrogate is a second program that answers as the objective's does. */
    private static Study withSurrogate(Study study, Section surrogate, File folder) {
        surrogate.allow(List.of("command", "protocol", "timeout"));
        if (!surrogate.has("command")) {
            throw surrogate.refuse("command", "[surrogate] needs a command.");
        }
        Problem problem = study.problem();
        Program program = program(surrogate, "command", problem.variables(), folder, study.answerFormat());
        return new Study(
                problem.toBuilder().surrogateBlackBox(program).build(problem.sense(), problem::evaluate),
                study.run(),
                Stream.concat(study.programs().stream(), Stream.of(program)).toList(),
                study.warnings());
    }

    /** The study of a command that runs in the current folder, with keys of {@code [objective]}. */
    static Study fromOptions(List<String> vars, List<String> command, Section options, boolean runsHere) {
        Section objective = new Section("");
        if (!command.isEmpty()) {
            objective.put("command", command, "");
        }
        List<Section> tables = vars.stream().map(VarOption::parse).toList();
        List<Variable> variables = Variables.read(tables);
        refuseLevels(tables);
        File folder = new File("").getAbsoluteFile();
        return study(objective.overriddenBy(options), variables, folder, new Section(""), runsHere);
    }

    private static Study study(
            Section objective, List<Variable> variables, File folder, Section run, boolean runsHere) {
        objective.allow(OBJECTIVE_KEYS);
        AnswerFormat format = new AnswerFormat(count(objective, "residuals"), count(objective, "constraints"));
        Sense sense = sense(objective);
        if (sense == Sense.MAXIMIZE && format.residuals() > 0) {
            throw objective.refuse("residuals", "A sum of squared residuals can only be minimized.");
        }
        Problem.Builder problem = Problem.builder()
                .addAll(variables)
                .constraints(format.constraints())
                .residuals(format.residuals())
                .noisy(objective.get("noisy", Values::flag).orElse(false));
        if (!runsHere) {
            problem.name(
                    objective.has("command")
                            ? command(objective, "command", folder).toString()
                            : "");
            Problem told = problem.build(sense, Study.EVALUATED_ELSEWHERE);
            return new Study(told, run, List.of(), List.of());
        }
        Program program = program(objective, "command", variables, folder, format);
        Problem named = problem.name(program.command().toString()).build(sense, program);
        List<String> warnings =
                program.protocol() == Protocol.ARGUMENTS ? unusedVariables(program.command(), variables) : List.of();
        return new Study(named, run, List.of(program), warnings);
    }

    /** The program of a key, with the protocol and the timeout that stand beside it. */
    static Program program(Section keys, String key, List<Variable> inputs, File folder, AnswerFormat format) {
        CommandTemplate command = command(keys, key, folder);
        Protocol protocol = protocol(keys, key, command, inputs);
        Duration timeout = keys.get("timeout", Values::time).orElse(Program.FOREVER);
        return keys.blaming(key, () -> {
            Launch.check(command);
            if (protocol == Protocol.ARGUMENTS) {
                inputs.forEach(variable -> Launch.checkArguments(variable.choices()));
            }
            return new Program(command, protocol, format, timeout);
        });
    }

    static CommandTemplate command(Section keys, String key, File folder) {
        List<String> words = keys.texts(key)
                .orElseThrow(() ->
                        keys.refuse(key, "[objective] needs a command, such as command = [\"python3\", \"sim.py\"]."));
        return keys.blaming(key, () -> new CommandTemplate(words, folder));
    }

    private static void refuseLevels(List<Section> variables) {
        variables.stream().filter(table -> table.has("level")).findFirst().ifPresent(table -> {
            throw table.refuse(
                    "level",
                    "Variable '" + table.get("name", String::strip).orElseThrow()
                            + "' has a level, which needs a study file with a [[level]] table for each level.");
        });
    }

    static Sense sense(Section objective) {
        return objective.get("sense", text -> Values.keyword(text, Sense.class)).orElse(Sense.MINIMIZE);
    }

    /** The number of constraints or residuals. */
    static int count(Section objective, String key) {
        return objective.get(key, text -> Values.count(text, MAX_OUTPUTS)).orElse(0);
    }

    private static Protocol protocol(Section objective, String key, CommandTemplate command, List<Variable> variables) {
        List<String> names = variables.stream().map(Variable::name).toList();
        boolean named = !command.placeholders(names).isEmpty();
        Protocol protocol = objective
                .get("protocol", text -> Values.keyword(text, Protocol.class))
                .orElse(named ? Protocol.ARGUMENTS : Protocol.FILE);
        if (!objective.has("protocol")) {
            refuseUnknownPlaceholders(objective, key, command, names);
        }
        if (protocol != Protocol.ARGUMENTS) {
            variables.forEach(variable -> refuseSpaces(objective, variable, protocol));
        } else if (!named) {
            throw objective.refuse(
                    "protocol", "The protocol 'arguments' needs a placeholder such as {" + names.get(0) + "}.");
        }
        return protocol;
    }

    private static void refuseUnknownPlaceholders(
            Section objective, String key, CommandTemplate command, List<String> names) {
        Set<String> known = Set.copyOf(names);
        for (String word : command.words()) {
            Matcher placeholder = WHOLE_PLACEHOLDER.matcher(word);
            if (placeholder.matches() && !known.contains(placeholder.group(1))) {
                String nearest = Spelling.nearest(placeholder.group(1), names).orElseThrow();
                throw objective.refuse(
                        key,
                        "The command has {" + placeholder.group(1) + "}, but no variable "
                                + (key.equals("bounds") ? "of an outer level " : "") + "has that name."
                                + " The nearest is {" + nearest + "}."
                                + " If the braces are meant as they stand, state the protocol.");
            }
        }
    }

    private static void refuseSpaces(Section objective, Variable variable, Protocol protocol) {
        for (String choice : variable.choices()) {
            if (CharMatcher.whitespace().matchesAnyOf(choice)) {
                throw objective.refuse(
                        "protocol",
                        "Variable '" + variable.name() + "': the choice '" + choice + "' has a space, which separates"
                                + " values in the protocol '" + Values.word(protocol)
                                + "'. Rename the choice, or pass {"
                                + variable.name() + "} as an argument.");
            }
        }
    }

    static List<String> unusedVariables(CommandTemplate command, List<Variable> variables) {
        Set<String> placeholders =
                command.placeholders(variables.stream().map(Variable::name).toList());
        return variables.stream()
                .filter(variable -> variable.min() < variable.max() && !placeholders.contains(variable.name()))
                .map(variable -> "The command has no {" + variable.name() + "}, so that variable has no effect.")
                .toList();
    }
}
