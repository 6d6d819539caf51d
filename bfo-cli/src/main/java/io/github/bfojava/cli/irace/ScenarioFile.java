package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options in a scenario file, which is R code that assigns them. */
final class ScenarioFile {
    private static final List<String> USED = List.of(
            "parameterFile",
            "configurationsFile",
            "forbiddenFile",
            "digits",
            "execDir",
            "trainInstancesDir",
            "trainInstancesFile",
            "instances",
            "testInstancesDir",
            "testInstancesFile",
            "testInstances",
            "targetRunner",
            "targetRunnerLauncher",
            "targetCmdline",
            "targetRunnerRetries",
            "targetRunnerTimeout",
            "deterministic",
            "maxExperiments",
            "minExperiments",
            "maxTime",
            "minMeasurableTime",
            "parallel",
            "seed",
            "capping",
            "boundMax",
            "boundDigits",
            "boundPar");

    /** These only steer irace's own search and output. */
    private static final List<String> STEERING = List.of(
            "scenarioFile",
            "logFile",
            "recoveryFile",
            "sampleInstances",
            "testNbElites",
            "testIterationElites",
            "testType",
            "firstTest",
            "blockSize",
            "eachTest",
            "budgetEstimation",
            "loadBalancing",
            "mpi",
            "quiet",
            "debugLevel",
            "softRestart",
            "softRestartThreshold",
            "elitist",
            "elitistNewInstances",
            "elitistLimit",
            "cappingAfterFirstTest",
            "cappingType",
            "boundType",
            "boundAsTimeout",
            "postselection",
            "nbIterations",
            "nbExperimentsPerIteration",
            "minNbSurvival",
            "nbConfigurations",
            "mu",
            "confidence");

    /** These would change what a run is, so they may only be off. */
    private static final List<String> UNSUPPORTED = List.of(
            "targetEvaluator",
            "targetRunnerParallel",
            "targetRunnerData",
            "targetRunnerLauncherArgs",
            "repairConfiguration",
            "batchmode",
            "aclib",
            "parameters",
            "initConfigurations");

    private static final Pattern ASSIGNMENT = Pattern.compile("(" + RParser.NAME + ")\\s*+(?:=|<-)(.*?);?");

    private final Map<String, Object> values = new HashMap<>(Map.of("T", true, "F", false));
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Map<String, Line> unread = new HashMap<>();
    private Section options;

    ScenarioFile(Path file) {
        options = new Section(file.toString());
        statements(Line.read(file)).forEach(this::assign);
        unread.forEach((name, line) -> {
            List<String> known =
                    Stream.of(USED, STEERING, UNSUPPORTED).flatMap(List::stream).toList();
            throw line.refuse("irace has no option '" + name + "'. The nearest is '"
                    + Spelling.nearest(name, known).orElseThrow() + "'.");
        });
    }

    /** Those that are used, in lower case. One that is NA is left out. */
    Section options() {
        return options;
    }

    /** The names of those that only steer irace. */
    Set<String> ignored() {
        return ignored;
    }

    /** The file that an option names, seen from the scenario's folder; empty if the option is missing or empty. */
    static Optional<Path> path(Section options, String key, Path home) {
        return options.get(
                        key,
                        text -> text.replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))))
                .filter(text -> !text.isEmpty())
                .map(text -> options.blaming(
                        key, () -> home.resolve(Values.path(text)).normalize()));
    }

    /** A statement goes on while a parenthesis is open. */
    private static List<Line> statements(List<Line> lines) {
        List<Line> statements = new ArrayList<>();
        boolean open = false;
        for (Line line : lines) {
            Line before = open ? statements.removeLast() : new Line(line.place(), "");
            String text = (before.text() + " " + line.text()).strip();
            String bare = text.replaceAll(Line.QUOTED, "");
            open = bare.replace(")", "").length() > bare.replace("(", "").length();
            statements.add(new Line(before.place(), text));
        }
        return statements;
    }

    private void assign(Line line) {
        Matcher assignment = ASSIGNMENT.matcher(line.text());
        if (!assignment.matches()) {
            throw line.refuse("Expected an option of irace, such as maxExperiments = 1000. Other R code is not run: "
                    + line.text());
        }
        String name = assignment.group(1);
        String source = assignment.group(2).strip();
        if (STEERING.contains(name)) {
            ignored.add(name);
        } else if (UNSUPPORTED.contains(name)) {
            if (!List.of("\"\"", "''", "0", "FALSE", "NULL", "NA").contains(source)) {
                throw line.refuse("The option '" + name + "' is not supported.");
            }
        } else if (source.matches("function\\b.*")) {
            throw line.refuse("'" + name + "' is an R function, and R is not run. Name a program instead.");
        } else {
            set(name, line.blaming(() -> RParser.parse(source).value(this::valueOf)), line);
        }
    }

    private void set(String name, Object value, Line line) {
        values.put(name, value);
        String key = name.toLowerCase(Locale.ROOT);
        if (!USED.contains(name)) {
            unread.put(name, line);
        } else if (RValues.isMissing(value)) {
            options = options.without(List.of(key));
        } else {
            List<String> texts = RValues.elements(value instanceof Boolean ? RValues.number(value) : value).stream()
                    .map(RValues::text)
                    .toList();
            options = options.with(key, texts.size() == 1 ? texts.getFirst() : texts, line.place() + ": " + name);
        }
    }

    private Object valueOf(String name) {
        Object value = values.get(name);
        if (value == null) {
            throw new BadInputException("'" + name + "' has no value. A text goes in quotes.");
        }
        unread.remove(name);
        return value;
    }
}
