package io.github.bfojava.profiles;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.profiles.Plotter.Curve;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The scores and the profiles of a comparison, suite by suite. */
final class TraceFindings implements Findings {
    private final Comparison whole;
    private final Plotter plotter;
    private final List<Suite> suites = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();

    /** The plots by accuracy come in pairs of a data and a performance profile. */
    private record Suite(String name, Comparison comparison, Table scores, Plot summary, List<Plot> byAccuracy) {}

    TraceFindings(Comparison comparison, List<String> names) {
        whole = comparison.within(names);
        plotter = new Plotter(whole.solvers().stream()
                .map(Seeds::solver)
                .distinct()
                .sorted(Comparator.comparing(Standings::isPeer))
                .toList());
        for (String name : names) {
            String title = !name.isEmpty() ? name : names.size() == 1 ? "all" : "other";
            Suite suite = suite(title, whole.suite(name));
            suites.add(suite);
            plots.add(suite.summary());
            plots.addAll(suite.byAccuracy());
        }
        if (suites.size() > 1 && whole.solvers().stream().map(Seeds::solver).anyMatch(this::ranEverywhere)) {
            plots.add(0, summary("all", "all suites", whole, curve -> ranEverywhere(curve.solver())));
        }
    }

    @Override
    public String scores() {
        return suites.stream().map(suite -> suite.scores().text()).collect(joining("\n"));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Findings.lookalikes("solvers", whole.solvers()));
        warnings.addAll(Findings.lookalikes(
                "problems",
                whole.contests().stream().map(contest -> contest.problem).toList()));
        for (String solver : whole.solvers()) {
            List<String> absent = suites.stream()
                    .filter(suite -> !suite.comparison().solvers().contains(solver))
                    .map(Suite::name)
                    .toList();
            if (!absent.isEmpty()) {
                warnings.add("'" + solver + "' was not run on " + Words.some(absent, MOST_NAMES)
                        + ", so it is scored and plotted only on the other suites.");
            }
        }
        for (Suite suite : suites) {
            warnings.addAll(Findings.gaps(suite.comparison().costTables().get(0)));
        }
        List<String> barren = whole.contests().stream()
                .filter(contest -> Double.isInfinite(contest.lowest))
                .map(contest -> contest.problem)
                .toList();
        if (!barren.isEmpty()) {
            warnings.add("No solver found a value within the budget, so these are left out: "
                    + Words.some(barren, MOST_NAMES) + ".");
        }
        return warnings;
    }

    @Override
    public List<Plot> plots() {
        return List.copyOf(plots);
    }

    @Override
    public void describe(Page page) {
        page.paragraph("A run has solved its problem at the first value ≤ f_L + τ (f(x₀) − f_L), where f_L is the"
                + " lowest value that any of these solvers found within " + whole.gradients() + " simplex gradients of"
                + " n + 1 evaluations. The score is the area under the data profile in percent, as a mean over τ = "
                + whole.accuracies().stream().map(TraceFindings::text).collect(joining(", "))
                + ". The columns with @ give the share solved within that many gradients.");
        if (whole.contests().stream().anyMatch(contest -> contest.hasFront)) {
            page.paragraph("With several objectives, f is the negated hypervolume of a run's front, and f(x₀) is 0."
                    + " Each objective runs from 0 to 1 on the front of all runs, and the volume ends at 1.1.");
        }
        if (!plots.getFirst().equals(suites.getFirst().summary())) {
            page.plots(List.of(plots.getFirst().svg()));
        }
        suites.forEach(suite -> describe(page, suite));
    }

    private static void describe(Page page, Suite suite) {
        Comparison comparison = suite.comparison();
        Map<String, Integer> units =
                comparison.contests().stream().collect(toMap(one -> one.problem, one -> one.dimension + 1));
        page.heading(suite.name())
                .table(suite.scores())
                .plots(List.of(suite.summary().svg()));
        for (int i = 0; i < comparison.accuracies().size(); i++) {
            List<Plot> pair = suite.byAccuracy().subList(2 * i, 2 * i + 2);
            CostTable costs = comparison.costTables().get(i);
            page.folded(
                    "τ = " + text(comparison.accuracies().get(i)) + ": profiles, and evaluations by problem",
                    () -> page.plots(pair.stream().map(Plot::svg).toList())
                            .paragraph("The fewest evaluations are bold, and a dash means not solved.")
                            .table(CostFindings.byProblem(costs, problem -> units.getOrDefault(problem, 1))));
        }
        page.folded("Lowest values by problem", () -> page.table(lowestValues(comparison)));
    }

    private static Table lowestValues(Comparison comparison) {
        List<String> solvers = comparison.solvers();
        List<String> header = new ArrayList<>(List.of("problem", "n", "f(x₀)"));
        header.addAll(solvers);
        Table table = new Table(header);
        for (Contest contest : comparison.contests()) {
            List<String> cells = new ArrayList<>(
                    List.of(contest.problem, Integer.toString(contest.dimension), Words.number(contest.start, 6)));
            Set<Integer> best = new HashSet<>();
            for (String solver : solvers) {
                Trace run = contest.runs.get(solver);
                String cell = run == null ? "not run" : Words.number(run.lowestWithin(contest.budget), 6);
                if (cell.equals(Words.number(contest.lowest, 6))) {
                    best.add(cells.size());
                }
                cells.add(cell);
            }
            table.add(cells, best);
        }
        return table;
    }

    private Suite suite(String name, Comparison comparison) {
        Standings standings = new Standings(comparison);
        Plot summary = summary(name, name, comparison, _ -> true);
        List<Plot> byAccuracy = new ArrayList<>();
        for (int i = 0; i < comparison.accuracies().size(); i++) {
            String tau = text(comparison.accuracies().get(i));
            CostTable costs = comparison.costTables().get(i);
            String subject = " profile of " + name + ", τ = " + tau;
            byAccuracy.add(plotter.data(
                    name + "-data-" + tau, "Data" + subject, standings.dataCurves(List.of(costs)), whole.gradients()));
            byAccuracy.add(plotter.performance(
                    name + "-performance-" + tau, "Performance" + subject, standings.performanceCurves(costs)));
        }
        return new Suite(name, comparison, standings.scores(name), summary, byAccuracy);
    }

    private Plot summary(String name, String subject, Comparison comparison, Predicate<Curve> shown) {
        List<Double> taus = comparison.accuracies();
        String title = "Data profile of " + subject + ": "
                + Words.count(comparison.solvable().size(), "problem")
                + (taus.size() == 1 ? ", τ = " + text(taus.getFirst()) : ", mean over " + taus.size() + " accuracies");
        List<Curve> curves = new Standings(comparison).dataCurves(comparison.costTables());
        return plotter.data(name + "-data", title, curves.stream().filter(shown).toList(), whole.gradients());
    }

    private boolean ranEverywhere(String solver) {
        Predicate<Comparison> ran =
                comparison -> comparison.solvers().stream().map(Seeds::solver).anyMatch(solver::equals);
        return !ran.test(whole) || suites.stream().map(Suite::comparison).allMatch(ran);
    }

    private static String text(double accuracy) {
        return Words.number(accuracy, 6);
    }
}
