package io.github.bfojava.examples.reproduce.morewild;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Trace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper's three solvers, with one record of NEWUOA and one first step of the direct searches.
 *
 * @param newuoa the solver's name in the recorded traces
 * @param accuracies those that a claim about all accuracies looks at
 */
record Contest(String newuoa, Map<Kind, Supplier<Figures>> runs, List<Double> accuracies) {
    static final String PRIMA = "peer:prima";
    static final String POWELL = "peer:newuoa";
    static final String MODEL = "NEWUOA";
    static final String SIMPLEX = "Nelder–Mead";
    static final String PATTERN = "pattern search";
    static final List<String> SOLVERS = List.of(MODEL, SIMPLEX, PATTERN);
    static final List<Double> ACCURACIES = List.of(1e-1, 1e-3, 1e-5, 1e-7);

    private static final int BUDGET = 1300;

    /** Plans the runs of the direct searches, from a multiple of the paper's first step, against all recorded ones. */
    static Map<Kind, Supplier<Figures>> plan(
            Lab lab, Supplier<List<Trace>> recorded, List<Kind> kinds, double stretch) {
        return Maps.toMap(
                kinds,
                kind -> lab.plan(
                        kind.title() + ", first step × " + stretch, 1, _ -> run(recorded.get(), kind, stretch)));
    }

    CostTable costs(Kind kind, double accuracy) {
        return Objects.requireNonNull(runs.get(kind)).get().costs(newuoa + " " + accuracy);
    }

    private static Figures run(List<Trace> recorded, Kind kind, double stretch) {
        ToDoubleFunction<Problem> step = problem -> stretch * firstStep(problem);
        Map<String, Contender> solvers = ImmutableMap.of(
                SIMPLEX,
                (problem, budget, _) -> NelderMead.solve(problem, budget, step.applyAsDouble(problem)),
                PATTERN,
                (problem, budget, _) -> PatternSearch.solve(problem, budget, step.applyAsDouble(problem)));
        List<Trace> direct = Lab.traces(kind.problems(), solvers, BUDGET);
        Figures figures = new Figures();
        recorded.stream()
                .filter(trace -> trace.problem().startsWith(kind.suite() + "/"))
                .collect(Collectors.groupingBy(Trace::solver))
                .forEach((newuoa, traces) -> {
                    Comparison comparison = Comparison.builder()
                            .add(traces.stream().map(Contest::asModel).toList())
                            .add(direct)
                            .gradients(BUDGET)
                            .build();
                    ACCURACIES.forEach(accuracy -> figures.put(newuoa + " " + accuracy, comparison.costs(accuracy)));
                });
        return figures;
    }

    /** Equation 3.1. */
    private static double firstStep(Problem problem) {
        return Math.max(1, Vectors.maxNorm(problem.start().toArray()));
    }

    private static Trace asModel(Trace recorded) {
        Trace.Builder renamed = Trace.builder(recorded.problem(), MODEL, recorded.dimension());
        IntStream.range(0, recorded.improvements())
                .forEach(k -> renamed.add(recorded.evaluation(k), recorded.value(k)));
        return renamed.build();
    }
}
