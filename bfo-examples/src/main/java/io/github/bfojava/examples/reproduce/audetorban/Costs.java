package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.examples.reproduce.audetorban.TrustRegion.Cost;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.profiles.CostTable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What one choice of parameters costs on each problem of a list. */
record Costs(TrustRegion method, List<Smooth> problems, Supplier<Figures> figures) {
    static final String WORK = "Work";
    static final String EVALUATIONS = "Evaluations";
    static final String SECONDS = "CPU seconds";
    static final List<String> MEASURES = List.of(WORK, EVALUATIONS, SECONDS);

    static Costs plan(Lab lab, Tuner tuner, TrustRegion method, List<Smooth> problems) {
        String name = method.values() + " on " + ProblemLists.describe(problems);
        return new Costs(method, problems, lab.plan(name, 1, _ -> {
            Figures figures = new Figures();
            for (Smooth problem : problems) {
                Cost cost = tuner.cost(method, problem);
                figures.put(problem.name() + " " + WORK, (double) cost.work())
                        .put(problem.name() + " " + EVALUATIONS, cost.evaluations())
                        .put(problem.name() + " " + SECONDS, cost.seconds())
                        .put(problem.name() + " solved", cost.solved() ? 1 : 0);
            }
            return figures;
        }));
    }

    /** These costs on a part of the list. */
    Costs on(List<Smooth> part) {
        return new Costs(method, part, figures);
    }

    double of(Smooth problem, String measure) {
        return figures.get().get(problem.name() + " " + measure);
    }

    boolean solves(Smooth problem) {
        return of(problem, "solved") > 0;
    }

    long unsolved() {
        return problems.stream().filter(problem -> !solves(problem)).count();
    }

    double total(String measure) {
        return problems.stream().mapToDouble(problem -> of(problem, measure)).sum();
    }

    /** The share of another's work that this saves. */
    double savingOn(Costs other) {
        return 1 - total(WORK) / other.total(WORK);
    }

    static CostTable table(Map<String, Costs> methods, String measure) {
        CostTable.Builder table = CostTable.builder();
        methods.forEach((name, costs) -> costs.problems.forEach(problem -> table.cost(
                problem.name(),
                name,
                // A time may be below the clock's resolution.
                costs.solves(problem) ? Math.max(1e-6, costs.of(problem, measure)) : Double.POSITIVE_INFINITY)));
        return table.build();
    }
}
