package io.github.bfojava.cli.study;

import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.AnyOutput;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import io.github.bfojava.cli.settings.TrainerOptions;
import io.github.bfojava.training.Tuning;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study file with a table {@code [tuning]}.
 *
 * @param keys those of {@code [tuning]} and {@code [run]} that {@link TrainerOptions} reads
 * @param files further ones that it needs, such as instances that are named by relative paths
 */
public record TuningStudy(Tuning tuning, Section keys, Program program, List<Path> files, List<String> warnings) {
    private static final String INSTANCE = "instance";
    private static final String SEED = "seed";
    private static final List<String> TABLES = List.of("objective", "outputs", "variable", "tuning", "run");
    private static final List<String> TUNING_KEYS = List.of(
            "instances", "validation", "surrogate", "strategy", "window", "cost", "penalty", "early-stops", "runs");
    private static final List<String> RUN_KEYS =
            List.of("solver", "budget", "time", "seed", "workers", "journal", "report");

    private enum Cost {
        OUTPUT,
        TIME
    }

    /** Reads the file. No process starts before the first run. */
    public static TuningStudy read(Path file) {
        Section toml = ProgramStudy.tables(file);
        toml.allow(TABLES);
        Section objective = toml.section("objective");
        Section keys = toml.section("tuning");
        Section run = toml.section("run");
        objective.allow(ProgramStudy.KEYS);
        keys.allow(TUNING_KEYS);
        run.allow(RUN_KEYS);
        Path folder = file.toAbsolutePath().resolveSibling("");
        List<String> training = training(keys, folder);
        List<String> validation = instances(keys, "validation", folder);
        Tuning.Builder tuning = Tuning.builder()
                .instances(training)
                .validation(validation)
                .surrogate(instances(keys, "surrogate", folder))
                .noisy(objective.get("noisy", Values::flag).orElse(false));
        keys.use("penalty", text -> tuning.penalty(Values.number(text)));
        objective.use("timeout", text -> tuning.timeout(Values.time(text)));
        List<Variable> inputs = new ArrayList<>(Variables.of(toml));
        inputs.forEach(variable -> toml.blaming("variable", () -> tuning.add(variable)));
        List<String> instances = allInstances(keys, folder);
        int parameters = inputs.size();
        inputs.add(Variable.categorical(INSTANCE, instances));
        if (isSeeded(toml, folder)) {
            tuning.seeded(true);
            inputs.add(Variable.integer(SEED));
        }
        boolean timed = isTimed(keys);
        Statement statement = statement(objective, inputs, timed);
        statement.rules().forEach(tuning::add);
        statement.goal().ifPresent(tuning::goal);
        ProgramKeys programKeys = new ProgramKeys(objective, "command", inputs, folder.toFile());
        AnswerFormat format = statement.format(toml.section("outputs"), inputs);
        Program program = programKeys.program(
                timed && ignoresOutput(objective, statement) ? new AnyOutput() : format,
                ProgramKeys.kept(objective, folder.toFile(), statement.verdict())
                        .byParameters(parameters));
        Sense sense = statement.sense();
        tuning.name(programKeys.name() + OutputKeys.name(toml.section("outputs")))
                .constraints(statement.constraints());
        return new TuningStudy(
                keys.blaming("instances", () -> timed ? tuning.minimizeTime(program) : tuning.build(sense, program)),
                keys.overriddenBy(run),
                program,
                instances.stream()
                        .filter(name -> !new File(name).isAbsolute() && new File(folder.toFile(), name).exists())
                        .map(folder::resolve)
                        .toList(),
                warnings(objective, statement, program, inputs));
    }

    /** The tables of a plain study, whose start is the tuning's first run. */
    static Section firstRun(Section toml, Path folder) {
        Section keys = toml.section("tuning");
        List<Section> variables = new ArrayList<>(toml.sections("variable"));
        variables.add(fixed(INSTANCE, training(keys, folder).get(0)));
        if (isSeeded(toml, folder)) {
            variables.add(new Section("").with("name", SEED, "").with("values", List.of("1"), ""));
        }
        Section objective = toml.section("objective");
        boolean onlyTimed = isTimed(keys) && !objective.has("constraints") && !objective.has("equalities");
        return toml.without(List.of("tuning", "run"))
                .with("variable", variables, "")
                .with("objective", onlyTimed ? objective.with("minimize", NamedOutputs.SECONDS, "") : objective, "");
    }

    private static Section fixed(String name, String choice) {
        return new Section("").with("name", name, "").with("choices", List.of(choice), "");
    }

    /** A parameter of that name stays a parameter. */
    private static boolean isSeeded(Section toml, Path folder) {
        List<Variable> inputs = new ArrayList<>(Variables.of(toml));
        if (inputs.stream().map(Variable::name).anyMatch(List.of(SEED, INSTANCE)::contains)) {
            return false;
        }
        Section keys = toml.section("tuning");
        inputs.add(Variable.categorical(INSTANCE, allInstances(keys, folder)));
        inputs.add(Variable.integer(SEED));
        return new ProgramKeys(toml.section("objective"), "command", inputs, folder.toFile()).names(SEED);
    }

    private static List<String> allInstances(Section keys, Path folder) {
        return Stream.concat(training(keys, folder).stream(), instances(keys, "validation", folder).stream())
                .distinct()
                .toList();
    }

    private static List<String> training(Section keys, Path folder) {
        List<String> training = instances(keys, "instances", folder);
        if (training.isEmpty()) {
            throw keys.refuse("instances", "[tuning] needs instances, such as instances = [\"cases/*.txt\"].");
        }
        return training;
    }

    private static boolean isTimed(Section keys) {
        return keys.get("cost", text -> Values.keyword(text, Cost.class)).orElse(Cost.OUTPUT) == Cost.TIME;
    }

    private static Statement statement(Section objective, List<Variable> inputs, boolean timed) {
        if (objective.has("residuals")) {
            throw objective.refuse("residuals", "A tuning study has no residuals.");
        }
        Statement statement = Statement.ofOneObjective(objective, Names.of(inputs), "Tuning");
        if (!timed) {
            return statement;
        }
        if (objective.has("minimize") || objective.has("maximize")) {
            throw objective.refuse(
                    objective.has("minimize") ? "minimize" : "maximize", "The cost is the time, as [tuning] says.");
        }
        if (statement.sense() == Sense.MAXIMIZE) {
            throw objective.refuse("sense", "A run time can only be minimized.");
        }
        return statement.goal().isEmpty()
                ? statement
                : new Statement(objective.with("minimize", NamedOutputs.SECONDS, ""), Names.of(inputs));
    }

    /** A program that stays running must still print a line, to show that it is done. */
    private static boolean ignoresOutput(Section objective, Statement statement) {
        return statement.constraints().isEmpty()
                && !objective
                        .get("protocol", text -> Values.keyword(text, Protocol.class))
                        .equals(Optional.of(Protocol.LINES));
    }

    private static List<String> warnings(
            Section objective, Statement statement, Program program, List<Variable> inputs) {
        if (!program.variablesHeard(inputs).contains(INSTANCE)) {
            throw objective.refuse("command", "The command needs {instance}, where the name of an instance goes.");
        }
        return statement.warnings(program, inputs);
    }

    private static List<String> instances(Section keys, String key, Path folder) {
        List<String> entries = keys.texts(key).orElse(List.of());
        return keys.blaming(
                key,
                () -> entries.stream()
                        .flatMap(entry -> Globs.expand(entry, folder).stream())
                        .distinct()
                        .toList());
    }
}
