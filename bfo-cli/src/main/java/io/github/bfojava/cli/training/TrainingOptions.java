package io.github.bfojava.cli.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.training.Training;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which solver {@code train} trains, on which problems, and how it is run on them. */
final class TrainingOptions {
    @Parameters(paramLabel = "SET", description = "The same as --suite.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--suite", paramLabel = "SET", description = "Problems to learn from. May be repeated.")
    List<String> suites = new ArrayList<>();

    @Option(
            names = "--validation",
            paramLabel = "SET",
            description = "Other problems, to check the gain on (default: X/validation for X/training).")
    List<String> validation = new ArrayList<>();

    @Option(
            names = "--surrogate",
            paramLabel = "SET",
            description = "Cheap ones among those learned from, to guide the search.")
    List<String> surrogate = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver to train, with any values to start from (default auto).")
    @Nullable
    String solver;

    @Option(names = "--parameters", paramLabel = "FILE", description = "Start from saved parameters.")
    @Nullable
    Path saved;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "The parameters to train (default: all).")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "NAME",
            description = "charged (default): a run that ends at a worse value costs more. evaluations: the papers'"
                    + " plain count.")
    @Nullable
    String cost;

    @Option(
            names = "--accuracy",
            paramLabel = "SHARE",
            description = "The share of the possible decrease that a run may miss (default 1e-6; 1e-4 for profiles).")
    @Nullable
    Double accuracy;

    @Option(names = "--tolerance", paramLabel = "STEP", description = "The step size at which each run has converged.")
    @Nullable
    Double tolerance;

    @Option(names = "--run-budget", paramLabel = "N", description = "The most evaluations of one run (default 10000).")
    @Nullable
    Long runBudget;

    @Option(names = "--seeds", paramLabel = "N", description = "The runs of each problem in a trial (default 1).")
    @Nullable
    Integer seeds;

    Training read(ProblemSets problems) {
        List<String> names = Stream.concat(sets.stream(), suites.stream())
                .map(problems::trainingPart)
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException("Say what to learn from: a --suite, or a folder of study files.");
        }
        List<String> checks = !validation.isEmpty()
                ? validation
                : names.stream()
                        .flatMap(name -> problems.validationFor(name).stream())
                        .filter(name -> !names.contains(name))
                        .toList();
        Training.Builder training = Training.builder(untrained())
                .parameters(only.toArray(String[]::new))
                .surrogate(problems.of(surrogate).stream().map(Problem::name).toList());
        for (Problem problem : problems.of(names)) {
            problems.levelsOf(problem)
                    .ifPresentOrElse(
                            levels -> training.instance(problem.name(), levels),
                            () -> training.instances(List.of(problem)));
        }
        for (Problem problem : problems.of(checks)) {
            problems.levelsOf(problem)
                    .ifPresentOrElse(
                            levels -> training.validation(problem.name(), levels),
                            () -> training.validation(List.of(problem)));
        }
        Optional.ofNullable(cost).map(TrainingOptions::cost).ifPresent(training::cost);
        Optional.ofNullable(accuracy).ifPresent(training::accuracy);
        Optional.ofNullable(tolerance).ifPresent(training::tolerance);
        Optional.ofNullable(runBudget).ifPresent(training::runBudget);
        Optional.ofNullable(seeds).ifPresent(training::seeds);
        return training.build();
    }

    private static Training.Cost cost(String name) {
        return Stream.of(Training.Cost.values())
                .filter(one -> one.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--cost: '" + name + "' is not one of charged, evaluations."));
    }

    private Solver untrained() {
        return RunSettings.solver(Optional.ofNullable(solver).map(Solver::parse), Optional.ofNullable(saved))
                .orElseGet(() -> Solver.parse("auto"));
    }
}
