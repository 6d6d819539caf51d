package io.github.bfojava.problems.port.cutest;

import io.github.bfojava.problems.port.kit.Entry;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The suites {@code cutest} and {@code cutest-mix}: the paper's Set-cont and Set-mix. */
public final class CutestSuites {
    private CutestSuites() {}

    /** The problems of both suites, each suite in the order of the names. */
    public static List<Entry> entries() {
        List<CutestProblem> problems = Stream.of(
                        BoundedHockSchittkowski.problems(),
                        Quadratics.problems(),
                        Chains.problems(),
                        Landscapes.problems(),
                        Arrangements.problems(),
                        DataFits.problems())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(CutestProblem::name))
                .toList();
        return Stream.concat(
                        problems.stream().map(problem -> entry("cutest/", problem, _ -> false)),
                        problems.stream().map(problem -> entry("cutest-mix/", problem, integers(problem.name()))))
                .toList();
    }

    private static Entry entry(String suite, CutestProblem problem, IntPredicate isInteger) {
        return new Entry(
                suite + problem.name(),
                problem.description(),
                builder -> builder.addAll(problem.box().variables(isInteger))
                        .minimize(problem.objective().asObjective()));
    }

    /** The variables of even index, with the exceptions of the paper's footnote 5. */
    private static IntPredicate integers(String name) {
        return switch (name) {
            case "HATFLDB" -> index -> index % 2 == 1;
            case "MAXLIKA" -> index -> index % 2 == 0 && index > 2;
            case "KOEBHELB" -> index -> index == 3;
            default -> index -> index % 2 == 0;
        };
    }
}
