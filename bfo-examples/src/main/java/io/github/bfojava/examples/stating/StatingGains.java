package io.github.bfojava.examples.stating;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.problems.sif.SifProblem;
import io.github.bfojava.profiles.Benchmark;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints what {@code auto} gains from rules and conditions. With a folder of CUTEst's files, also from equalities. */
public final class StatingGains {
    private static final int SEEDS = 5;
    private static final int GRADIENTS = 100;
    private static final double TAU = 1e-5;

    private static final int CHOICES = 12;
    private static final int CHOICE_GRADIENTS = 20;

    private StatingGains() {}

    /** Takes a table of reference values and its SIF files' folder, or nothing. Run it from the checkout's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        rules();
        conditions();
        if (args.length == 2) {
            equalities(Path.of(args[0]), Path.of(args[1]));
        }
    }

    /** A run that misses the accuracy counts with its budget. */
    private static void rules() {
        double logs = 0;
        for (LinearRules problem : LinearRules.all()) {
            double first = problem.asRules().evaluate(problem.asRules().start()).value();
            double target = problem.optimum + TAU * Math.abs(first - problem.optimum);
            double asRules = meanCost(problem.asRules(), target);
            double asOutputs = meanCost(problem.asOutputs(), target);
            logs += Math.log(asRules / asOutputs) / LinearRules.all().size();
            System.out.printf(
                    Locale.ROOT,
                    "%-9s %5.0f evaluations as rules, %5.0f as outputs%n",
                    problem.name,
                    asRules,
                    asOutputs);
        }
        System.out.printf(Locale.ROOT, "Rules cost %.2f of what outputs do, in the geometric mean%n", Math.exp(logs));
    }

    private static double meanCost(Problem problem, double target) {
        return IntStream.range(0, SEEDS)
                .mapToLong(seed -> solve(problem, seed, target).evaluations())
                .average()
                .orElseThrow();
    }

    private static Result solve(Problem problem, int seed, double target) {
        return Optimizer.builder()
                .seed(seed)
                .budget(GRADIENTS * (problem.variables().size() + 1L))
                .target(target)
                .build()
                .solve(problem);
    }

    private static void conditions() throws InterruptedException {
        Benchmark.Builder benchmark =
                Benchmark.builder().gradients(CHOICE_GRADIENTS).seeds(SEEDS);
        List<Trace> traces = new ArrayList<>(TraceFiles.read(Path.of("benchmarks", "tpe-choices.csv.gz")));
        for (int seed = 0; seed < CHOICES; seed++) {
            Problem problem = new ModelChoices(seed).problem();
            int n = problem.variables().size();
            benchmark.problem(problem);
            traces.add(Trace.builder(problem.name(), "the optimum", n)
                    .add(1, problem.evaluate(problem.start()).value())
                    .add(2, 0)
                    .build());
        }
        benchmark.solver(
                "declared",
                (problem, budget, seed) ->
                        Optimizer.builder().budget(budget).seed(seed).build().solve(problem));
        benchmark.solver(
                "undeclared",
                (problem, budget, seed) ->
                        Optimizer.builder().budget(budget).seed(seed).build().solve(withoutConditions(problem)));
        traces.addAll(benchmark.build().run());
        Comparison comparison =
                Comparison.builder().add(traces).gradients(CHOICE_GRADIENTS).build();
        for (String solver : List.of("declared", "undeclared", "peer:tpe")) {
            System.out.printf(Locale.ROOT, "Conditions, %-10s score %.1f%n", solver, comparison.score(solver));
        }
    }

    private static Problem withoutConditions(Problem problem) {
        return Problem.builder()
                .addAll(problem.variables().stream()
                        .map(StatingGains::alwaysActive)
                        .toList())
                .build(
                        problem.sense(),
                        trial -> problem.evaluate(Trial.of(
                                trial.number(), problem.point(trial.point().toArray()))));
    }

    private static Variable alwaysActive(Variable variable) {
        Variable plain = switch (variable.type()) {
            case CATEGORICAL -> Variable.categorical(variable.name(), variable.choices());
            case INTEGER -> Variable.integer(variable.name()).withBounds(variable.min(), variable.max());
            case REAL -> Variable.real(variable.name(), variable.min(), variable.max());
        };
        return variable.isLogScaled() ? plain.withLogScale() : plain;
    }

    private static void equalities(Path table, Path folder) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> missed = new ArrayList<>();
            for (String[] row : rows) {
                // A system of equations has no reference value, and is solved at 0.
                double reference = row[7].isBlank() ? 0 : Double.parseDouble(row[7]);
                double target = reference + 1e-4 * Math.max(Math.abs(reference), 1e-4);
                if (solve(SifProblem.read(folder.resolve(row[0] + ".SIF")).problem(), seed, target)
                                .stopReason()
                        != StopReason.TARGET) {
                    missed.add(row[0]);
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "Seed %d solves %d of %d with equalities; it misses %s%n",
                    seed,
                    rows.size() - missed.size(),
                    rows.size(),
                    missed);
        }
    }
}
