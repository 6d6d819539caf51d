package io.github.bfojava.cli.irace;

import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.answer.CostAndTime;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import io.github.bfojava.cli.study.TuningStudy;
import io.github.bfojava.training.Tuning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a scenario of irace as a tuning study. Where an option is missing, it has irace's default. */
public final class Scenario {
    private static final String COMMAND_LINE =
            "{configurationID} {instanceID} {seed} {instance} {bound} {targetRunnerArgs}";
    private static final double LEAST_SECONDS = 0.01;
    private static final int MOST_BOUND_DIGITS = 15;

    private final Path home;
    private final Section options;
    private final List<String> warnings = new ArrayList<>();

    private Scenario(Path file) {
        home = file.toAbsolutePath().normalize().resolveSibling("");
        ScenarioFile read = new ScenarioFile(file);
        options = read.options();
        if (!read.ignored().isEmpty()) {
            warnings.add("These options only steer irace, and are ignored: " + String.join(", ", read.ignored()) + ".");
        }
    }

    /** Whether a file is one. A study may have any name, but always has tables. */
    public static boolean recognizes(Path file) {
        return !file.toString().endsWith(".toml")
                && Line.read(file).stream().noneMatch(line -> line.text().startsWith("["));
    }

    /** Reads the files. No process starts before the first run. */
    public static TuningStudy read(Path file) {
        return new Scenario(file).study();
    }

    private TuningStudy study() {
        Path parameterFile = path("parameterfile").orElse(home.resolve("parameters.txt"));
        ParameterFile parameters = new ParameterFile(
                parameterFile,
                options.get("digits", ParameterFile::digits).orElse(ParameterFile.DIGITS),
                path("forbiddenfile").map(Line::read).orElse(List.of()));
        Tuning.Builder tuning = parameters.tuning(path("configurationsfile"));
        Map<String, List<String>> instances = instances(tuning);
        boolean seeded = number("deterministic") == 0;
        Bound bound = bound();
        Path runner = path("targetrunner").orElse(home.resolve("target-runner"));
        List<String> arguments =
                Line.words(options.get("targetcmdline", text -> text).orElse(COMMAND_LINE));
        Program program =
                program(runner, arguments.contains("{targetRunner}"), bound.capping() || number("maxtime") > 0);
        TargetRunner target = new TargetRunner(
                program,
                arguments.stream()
                        .map(word -> word.replace("{targetRunner}", runner.toString()))
                        .toList(),
                parameters.parameters(),
                instances,
                bound,
                seeded,
                (int) number("targetrunnerretries"));
        tuning.name(runner.getFileName() + (bound.most() > 0 ? " within " + RValues.text(bound.most()) + " s" : ""))
                .seeded(seeded);
        List<Path> inputs = Stream.concat(
                        Stream.of(parameterFile, runner),
                        Stream.of("configurationsfile", "forbiddenfile", "traininstancesfile", "testinstancesfile")
                                .flatMap(key -> path(key).stream()))
                .toList();
        return new TuningStudy(tuning.build(Sense.MINIMIZE, target), keys(), program, inputs, warnings);
    }

    private Map<String, List<String>> instances(Tuning.Builder tuning) {
        boolean named = Stream.of("instances", "traininstancesdir", "traininstancesfile")
                .anyMatch(options::has);
        Section given =
                named ? options : options.with("traininstancesdir", "Instances", "The scenario names no instances");
        Map<String, List<String>> all = new LinkedHashMap<>(InstanceList.read(given, "train", "instances", home));
        if (all.isEmpty()) {
            throw options.refuse(
                    "traininstancesfile",
                    "There is no instance to learn from. Set trainInstancesDir or trainInstancesFile.");
        }
        Map<String, List<String>> test = InstanceList.read(options, "test", "testinstances", home);
        int count = test.size();
        if (test.keySet().removeAll(all.keySet())) {
            warnings.add("The validation leaves out " + Words.count(count - test.size(), "test instance")
                    + " that the training has too.");
        }
        tuning.instances(all.keySet()).validation(test.keySet());
        all.putAll(test);
        return all;
    }

    private Bound bound() {
        double most = number("boundmax");
        boolean capping = options.has("capping") ? number("capping") != 0 : most > 0 && number("maxtime") > 0;
        if (capping && most == 0) {
            throw options.refuse("capping", "Capping needs boundMax, the longest time of a run.");
        }
        return new Bound(
                most,
                capping,
                (int) Math.min(MOST_BOUND_DIGITS, number("bounddigits")),
                Math.max(1, number("boundpar")));
    }

    /** A launcher gets the runner as its first argument, unless the command line has a place for it. */
    private Program program(Path runner, boolean isPlaced, boolean needsTime) {
        Path folder = path("execdir").orElse(home);
        if (!Files.isDirectory(folder)) {
            throw options.refuse("execdir", "There is no folder " + folder + ".");
        }
        List<String> words = new ArrayList<>();
        options.get("targetrunnerlauncher", text -> text)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> words.add(
                        Files.exists(home.resolve(Values.path(text)))
                                ? home.resolve(text).toString()
                                : text));
        if (words.isEmpty() || !isPlaced) {
            words.add(runner.toString());
        }
        double timeout = number("targetrunnertimeout");
        Program program = new Program(
                new CommandTemplate(words, folder.toFile()),
                Protocol.ARGUMENTS,
                new CostAndTime(
                        needsTime, number("minmeasurabletime") > 0 ? number("minmeasurabletime") : LEAST_SECONDS),
                timeout > 0 ? Values.time(RValues.text(timeout)) : Program.FOREVER);
        return options.blaming("targetrunner", () -> program.checkedFor(List.of()));
    }

    /** The options that have a key in a study. To irace, 0 means none. */
    private Section keys() {
        Section keys = new Section("").with("strategy", "race", "").taking("seed", options, "seed");
        for (List<String> names : List.of(
                List.of("minexperiments", "runs"),
                List.of("maxexperiments", "runs"),
                List.of("maxtime", "run-time"),
                List.of("parallel", "workers"))) {
            keys = number(names.get(0)) > 0 ? keys.taking(names.get(1), options, names.get(0)) : keys;
        }
        return keys;
    }

    /** 0 if the option is missing. */
    private double number(String key) {
        double number = options.get(key, Values::number).orElse(0.0);
        if (!(number >= 0 && Double.isFinite(number))) {
            throw options.refuse(key, "Expected a finite number that is not negative.");
        }
        return number;
    }

    private Optional<Path> path(String key) {
        return ScenarioFile.path(options, key, home);
    }
}
