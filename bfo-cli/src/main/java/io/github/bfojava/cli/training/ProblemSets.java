package io.github.bfojava.cli.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.cli.command.Surroundings;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the problems that a name stands for: a folder of study files, one such file, a suite, or one problem. */
final class ProblemSets implements AutoCloseable {
    private final Surroundings surroundings;
    private final List<Study> studies = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<String, MultilevelProblem> levels = new HashMap<>();

    ProblemSets(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Whether a name is that of a problem of the catalog, which goes before a file of that name. */
    boolean isProblem(String name) {
        return surroundings.catalog().ids().contains(name);
    }

    /** The problems of all the names, each once. */
    List<Problem> of(List<String> names) {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (String name : names) {
            find(name).forEach(problem -> problems.putIfAbsent(problem.name(), problem));
        }
        return List.copyOf(problems.values());
    }

    /**
     * The set that goes with one to learn from: {@code vbeam/validation/x1} for {@code vbeam/training/x1}; empty if
     * there is none.
     */
    Optional<String> validationFor(String name) {
        String other = name.replaceFirst("(?<=^|/)(training|tuning)(?=/|$)", "validation");
        boolean exists = !other.equals(name) && (isSuite(other) || Files.isDirectory(Values.path(other)));
        return exists ? Optional.of(other) : Optional.empty();
    }

    /** The part of a set that is meant for learning: {@code vbeam/training} for {@code vbeam}, or else all of it. */
    String trainingPart(String name) {
        String stem = name.replaceFirst("/+$", "");
        return Stream.of("/training", "/tuning")
                .map(part -> stem + part)
                .filter(part -> (isSuite(part) || Files.isDirectory(Values.path(part)))
                        && validationFor(part).isPresent())
                .findFirst()
                .orElse(name);
    }

    /** The levels of a problem that came from a multilevel study. */
    Optional<MultilevelProblem> levelsOf(Problem problem) {
        return Optional.ofNullable(levels.get(problem.name()));
    }

    /** The study files that have been read. */
    List<Path> files() {
        return List.copyOf(files);
    }

    List<Program> programs() {
        return studies.stream().flatMap(study -> study.programs().stream()).toList();
    }

    @Override
    public void close() {
        studies.forEach(Study::close);
    }

    private boolean isSuite(String name) {
        String prefix = name.endsWith("/") ? name : name + "/";
        return surroundings.catalog().ids().stream().anyMatch(id -> id.startsWith(prefix));
    }

    private List<Problem> find(String name) {
        ProblemCatalog catalog = surroundings.catalog();
        Path path = Values.path(name);
        if (isProblem(name)) {
            return List.of(catalog.problem(name));
        }
        if (isSuite(name)) {
            return catalog.suite(name).stream().map(catalog::problem).toList();
        }
        if (!Files.exists(path)) {
            throw new BadInputException("There is no suite, problem, file or folder '" + name
                    + "'. 'bfo problems' lists the problems; a suite is the start of their ids.");
        }
        return (Files.isDirectory(path) ? studyFiles(path) : List.of(path))
                .stream().map(this::read).toList();
    }

    private static List<Path> studyFiles(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> found = all.filter(
                            file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(toml|sif)"))
                    .filter(file -> !StudyOptions.holdsParameters(file))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(folder + ": this folder has no study file that ends in .toml or .sif.");
            }
            return found;
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot read it: " + TextFiles.reason(e) + ".", e);
        }
    }

    private Problem read(Path file) {
        Study study = StudyOptions.read(file, surroundings);
        studies.add(study);
        files.add(file);
        String name = file.normalize().toString();
        study.levels().ifPresent(nested -> levels.put(name, nested));
        study.warnings().forEach(warning -> surroundings.terminal().warn(file + ": " + warning));
        Problem problem = study.problem();
        return problem.toBuilder().name(name).build(problem.senses(), problem::evaluate);
    }
}
