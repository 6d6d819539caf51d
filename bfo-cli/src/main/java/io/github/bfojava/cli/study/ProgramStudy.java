package io.github.bfojava.cli.study;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the study of an external program, from a study file or from {@code --var} options. */
final class ProgramStudy {
    private static final int MAX_OUTPUTS = 100_000;
    private static final List<String> TABLES = List.of("objective", "surrogate", "variable", "run");
    private static final List<String> OBJECTIVE_KEYS =
            List.of("command", "protocol", "sense", "constraints", "residuals", "timeout", "noisy");

    /** A word that is surely meant as a placeholder, unlike the braces of a script. */
    private static final Pattern WHOLE_PLACEHOLDER = Pattern.compile("(?:[\\w.-]+=)?\\{([\\p{L}_][\\p{L}\\d_]*)}");

    private ProgramStudy() {}

    /**
     * The study in a TOML file. The given keys replace those of its {@code [objective]}.
     *
     * @param runsHere false under ask/tell, where the command may be missing or for another machine
     */
    static Study fromFile(Path file, Section overrides, boolean runsHere) {
        Section toml = TomlFile.read(file);
        toml.allow(TABLES);
        Section run = toml.section("run").besideFile(file, RunFiles.KEYS);
        // What an option will override is checked too, so that a file is good or bad by itself.
        RunSettings.read(run);
        List<Variable> variables = Variables.read(toml.sections("variable"));
        if (variables.isEmpty()) {
            throw toml.refuse("variable", "A study needs at least one [[variable]] table.");
        }
        File folder = file.toAbsolutePath().toFile().getParentFile();
        Study study = study(toml.section("objective").overriddenBy(overrides), variables, folder, run, runsHere);
        return toml.has("surrogate") && runsHere ? withSurrogate(study, toml.section("surrogate"), folder) : study;
    }

    /** The surrogate is a second program that answers as the objective's does. */
    private static Study withSurrogate(Study study, Section surrogate, File folder) {
        surrogate.allow(List.of("command", "protocol", "timeout"));
        if (!surrogate.has("command")) {
            throw surrogate.refuse("command", "[surrogate] needs a command.");
        }
        Problem problem = study.problem();
        CommandTemplate command = command(surrogate, folder);
        Program program =
                program(surrogate, command, protocol(surrogate, command, problem.variables()), study.answerFormat());
        return new Study(
                problem.toBuilder().surrogateBlackBox(program).build(problem.sense(), problem::evaluate),
                study.run(),
                Stream.concat(study.programs().stream(), Stream.of(program)).toList(),
                study.warnings(),
                study.residuals());
    }

    /** The study of a command that runs in the current folder, with keys of {@code [objective]}. */
    static Study fromOptions(List<String> vars, List<String> command, Section options, boolean runsHere) {
        Section objective = new Section("");
        if (!command.isEmpty()) {
            objective.put("command", command, "");
        }
        List<Variable> variables =
                Variables.read(vars.stream().map(VarOption::parse).toList());
        File folder = new File("").getAbsoluteFile();
        return study(objective.overriddenBy(options), variables, folder, new Section(""), runsHere);
    }

    private static Study study(
            Section objective, List<Variable> variables, File folder, Section run, boolean runsHere) {
        objective.allow(OBJECTIVE_KEYS);
        AnswerFormat format = new AnswerFormat(count(objective, "residuals"), count(objective, "constraints"));
        Sense sense = objective
                .get("sense", text -> Values.keyword(text, Sense.class))
                .orElse(Sense.MINIMIZE);
        if (sense == Sense.MAXIMIZE && format.residuals() > 0) {
            throw objective.refuse("residuals", "A sum of squared residuals can only be minimized.");
        }
        Problem.Builder problem = Problem.builder()
                .addAll(variables)
                .constraints(format.constraints())
                .noisy(objective.get("noisy", Values::flag).orElse(false));
        if (!runsHere) {
            problem.name(objective.has("command") ? command(objective, folder).toString() : "");
            Problem told = problem.build(sense, Study.EVALUATED_ELSEWHERE);
            return new Study(told, run, List.of(), List.of(), format.residuals());
        }
        CommandTemplate command = command(objective, folder);
        Protocol protocol = protocol(objective, command, variables);
        Program program = program(objective, command, protocol, format);
        List<String> warnings = protocol == Protocol.ARGUMENTS ? unusedVariables(command, variables) : List.of();
        return new Study(
                problem.name(command.toString()).build(sense, program),
                run,
                List.of(program),
                warnings,
                format.residuals());
    }

    private static Program program(Section section, CommandTemplate command, Protocol protocol, AnswerFormat format) {
        Duration timeout = section.get("timeout", Values::time).orElse(Program.FOREVER);
        return section.blaming("command", () -> {
            command.requireProgram();
            return new Program(command, protocol, format, timeout);
        });
    }

    private static CommandTemplate command(Section objective, File folder) {
        List<String> words = objective
                .texts("command")
                .orElseThrow(() -> objective.refuse(
                        "command", "[objective] needs a command, such as command = [\"python3\", \"sim.py\"]."));
        return objective.blaming("command", () -> new CommandTemplate(words, folder));
    }

    private static int count(Section objective, String key) {
        return objective.get(key, text -> Values.count(text, MAX_OUTPUTS)).orElse(0);
    }

    private static Protocol protocol(Section objective, CommandTemplate command, List<Variable> variables) {
        List<String> names = variables.stream().map(Variable::name).toList();
        boolean named = !Collections.disjoint(command.placeholders(), names);
        Protocol protocol = objective
                .get("protocol", text -> Values.keyword(text, Protocol.class))
                .orElse(named ? Protocol.ARGUMENTS : Protocol.FILE);
        if (!objective.has("protocol")) {
            refuseUnknownPlaceholders(objective, command, names);
        }
        if (protocol != Protocol.ARGUMENTS) {
            variables.forEach(variable -> refuseSpaces(objective, variable, protocol));
        } else if (!named) {
            throw objective.refuse(
                    "protocol", "The protocol 'arguments' needs a placeholder such as {" + names.get(0) + "}.");
        }
        return protocol;
    }

    private static void refuseUnknownPlaceholders(Section objective, CommandTemplate command, List<String> names) {
        Set<String> known = Set.copyOf(names);
        for (String word : command.words()) {
            Matcher placeholder = WHOLE_PLACEHOLDER.matcher(word);
            if (placeholder.matches() && !known.contains(placeholder.group(1))) {
                String nearest = Spelling.nearest(placeholder.group(1), names).orElseThrow();
                throw objective.refuse(
                        "command",
                        "The command has {" + placeholder.group(1) + "}, but no variable has that name."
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

    private static List<String> unusedVariables(CommandTemplate command, List<Variable> variables) {
        Set<String> placeholders = command.placeholders();
        return variables.stream()
                .filter(variable -> variable.min() < variable.max() && !placeholders.contains(variable.name()))
                .map(variable -> "The command has no {" + variable.name() + "}, so that variable has no effect.")
                .toList();
    }
}
