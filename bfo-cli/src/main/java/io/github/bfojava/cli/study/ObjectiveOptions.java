package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that stand for the keys of {@code [objective]} and {@code [outputs]}, and override them. */
final class ObjectiveOptions {
    private static final Map<String, String> SENSES = Map.of("--min", "minimize", "--max", "maximize");

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(
            names = "--min",
            paramLabel = "EXPR",
            description = "Minimize this expression of outputs and variables. Several give their trade-off.")
    List<String> min = new ArrayList<>();

    @Option(names = "--max", paramLabel = "EXPR", description = "Maximize it.")
    List<String> max = new ArrayList<>();

    @Option(
            names = "--subject-to",
            paramLabel = "CONSTRAINT",
            description = "'A <= B', 'A >= B', 'A = B' or 'A = B +- T'. May be repeated.")
    List<String> subjectTo = new ArrayList<>();

    @Option(
            names = "--template",
            paramLabel = "TARGET=SOURCE",
            description = "Write SOURCE as TARGET in a folder for each evaluation, with each {{name}} filled in.")
    List<String> templates = new ArrayList<>();

    @Option(names = "--copy", paramLabel = "FILE", description = "Also put this file or folder there.")
    List<String> copies = new ArrayList<>();

    @Option(names = "--output", paramLabel = "FILE", description = "Read this file there, not the standard output.")
    @Nullable
    String output;

    @Option(names = "--keep", paramLabel = "WHICH", description = "The folders that stay: none, best, failed or all.")
    @Nullable
    String keep;

    @Option(
            names = "--pattern",
            paramLabel = "NAME=REGEX",
            description = "Read an output that is not printed as name = value, name: value or JSON.")
    List<String> patterns = new ArrayList<>();

    @Option(names = "--maximize", description = "Look for the highest value.")
    boolean maximize;

    @Option(names = "--noisy", description = "The same point may give different values.")
    boolean noisy;

    @Option(names = "--objectives", paramLabel = "K", description = "The program prints K values, not one.")
    @Nullable
    String objectives;

    @Option(
            names = "--constraints",
            paramLabel = "M",
            description = "The program prints M more values, each of which must be at most 0.")
    @Nullable
    String constraints;

    @Option(names = "--equalities", paramLabel = "M", description = "After those it prints M that must be 0.")
    @Nullable
    String equalities;

    @Option(
            names = "--equality-tolerance",
            paramLabel = "T",
            description = "How far an equality may be missed (default 1e-6).")
    @Nullable
    String equalityTolerance;

    @Option(
            names = "--residuals",
            paramLabel = "M",
            description = "The program prints M residuals in place of the value.")
    @Nullable
    String residuals;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "How the program gets a point: arguments, file or lines.")
    @Nullable
    String protocol;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "End an evaluation after this time, and count it as failed.")
    @Nullable
    String timeout;

    /** The tables of a study, with these options in place of their keys. */
    Section over(Section tables, File home) {
        Section objective = tables.section("objective");
        if (!min.isEmpty() || !max.isEmpty()) {
            objective = objective.without(List.of("minimize", "maximize", "sense", "objectives"));
        }
        Section merged = tables.with("objective", objective.overriddenBy(objective(home)), "");
        Section outputs =
                tables.section("outputs").overriddenBy(pairs("--pattern", patterns, "NAME=REGEX", text -> text));
        return patterns.isEmpty() ? merged : merged.with("outputs", outputs, "--pattern");
    }

    /** Refuses all options but those of some keys. */
    Section only(List<String> keys, String reason) {
        Section objective = objective(new File(""));
        objective.putOptions("outputs", patterns, "--pattern");
        objective.allowOnly(keys, reason);
        return objective;
    }

    private Section objective(File home) {
        Section section = new Section("");
        section.putOptions("minimize", min, "--min");
        section.putOptions("maximize", max, "--max");
        section.putOptions("subject-to", subjectTo, "--subject-to");
        section.putOptions(
                "copy", copies.stream().map(name -> fromHome(name, home)).toList(), "--copy");
        if (!templates.isEmpty()) {
            section.put(
                    "templates",
                    pairs("--template", templates, "TARGET=SOURCE", name -> fromHome(name, home)),
                    "--template");
        }
        if (maximize) {
            section.put("sense", "maximize", "--maximize");
        } else if (!min.isEmpty() && !max.isEmpty()) {
            section.put("sense", sensesAsTyped(), "--min");
        }
        section.putOption("output", output);
        section.putOption("keep", keep);
        section.putOption("noisy", noisy ? "true" : null);
        section.putOption("constraints", constraints);
        section.putOption("equalities", equalities);
        section.putOption("equality-tolerance", equalityTolerance);
        section.putOption("residuals", residuals);
        section.putOption("protocol", protocol);
        section.putOption("timeout", timeout);
        section.putOption("objectives", objectives);

        return section;
    }

    /** The sense of each --min and --max, which keeps the objectives in the user's order. */
    private List<String> sensesAsTyped() {
        return Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions().stream()
                .map(option -> SENSES.get(option.longestName()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** An option names a file from the current folder, and a key from the study's. */
    private static String fromHome(String name, File home) {
        Path here = Path.of("").toAbsolutePath();
        Path study = home.toPath().toAbsolutePath().normalize();
        if (here.equals(study) || name.isBlank()) {
            return name;
        }
        Path path = here.resolve(Values.path(name)).normalize();
        return (path.startsWith(study) ? study.relativize(path) : path).toString();
    }

    private static Section pairs(String option, List<String> texts, String form, UnaryOperator<String> value) {
        Section table = new Section(option);
        for (String text : texts) {
            int equals = text.indexOf('=');
            if (equals <= 0) {
                throw new BadInputException(option + " " + text + ": Write " + form + ".");
            }
            table.put(text.substring(0, equals).strip(), value.apply(text.substring(equals + 1)), option + " " + text);
        }
        return table;
    }
}
