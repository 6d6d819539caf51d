package io.github.bfojava.cli.study;

import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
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
 * @param instanceFiles the instances that are files, named by relative paths
 */
public record TuningStudy(
        Tuning tuning, Section keys, Program program, List<Path> instanceFiles, List<String> warnings) {
    private static final String INSTANCE = "instance";
    private static final List<String> TABLES = List.of("objective", "variable", "tuning", "run");
    private static final List<String> OBJECTIVE_KEYS =
            List.of("command", "protocol", "sense", "constraints", "timeout", "noisy");
    private static final List<String> TUNING_KEYS =
            List.of("instances", "validation", "surrogate", "strategy", "window", "cost", "penalty", "early-stops");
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
        objective.allow(OBJECTIVE_KEYS);
        keys.allow(TUNING_KEYS);
        run.allow(RUN_KEYS);
        Path folder = file.toAbsolutePath().resolveSibling("");
        List<String> training = instances(keys, "instances", folder);
        if (training.isEmpty()) {
            throw keys.refuse("instances", "[tuning] needs instances, such as instances = [\"cases/*.txt\"].");
        }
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
        List<String> instances =
                Stream.concat(training.stream(), validation.stream()).distinct().toList();
        inputs.add(Variable.categorical(INSTANCE, instances));
        int constraints = ProgramStudy.count(objective, "constraints");
        boolean timed =
                keys.get("cost", text -> Values.keyword(text, Cost.class)).orElse(Cost.OUTPUT) == Cost.TIME;
        boolean staysRunning = objective
                .get("protocol", text -> Values.keyword(text, Protocol.class))
                .equals(Optional.of(Protocol.LINES));
        AnswerFormat format =
                timed && constraints == 0 && !staysRunning ? AnswerFormat.IGNORED : new AnswerFormat(0, constraints);
        Program program = ProgramStudy.program(objective, "command", inputs, folder.toFile(), format);
        Sense sense = sense(objective, timed);
        tuning.name(program.command().toString()).constraints(constraints);
        return new TuningStudy(
                keys.blaming("instances", () -> timed ? tuning.minimizeTime(program) : tuning.build(sense, program)),
                keys.overriddenBy(run.besideFile(file, List.of("journal", "report"))),
                program,
                instances.stream()
                        .filter(name -> !new File(name).isAbsolute() && new File(folder.toFile(), name).exists())
                        .map(folder::resolve)
                        .toList(),
                warnings(objective, program, inputs));
    }

    private static Sense sense(Section objective, boolean timed) {
        Sense sense = ProgramStudy.sense(objective);
        if (timed && sense == Sense.MAXIMIZE) {
            throw objective.refuse("sense", "A run time can only be minimized.");
        }
        return sense;
    }

    private static List<String> warnings(Section objective, Program program, List<Variable> inputs) {
        if (program.protocol() != Protocol.ARGUMENTS) {
            return List.of();
        }
        if (program.command().placeholders(List.of(INSTANCE)).isEmpty()) {
            throw objective.refuse("command", "The command needs {instance}, where the name of an instance goes.");
        }
        return ProgramStudy.unusedVariables(program.command(), inputs);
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
