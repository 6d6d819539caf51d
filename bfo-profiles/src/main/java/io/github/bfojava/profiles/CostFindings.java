package io.github.bfojava.profiles;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.profiles.Plotter.Curve;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The performance profiles of a plain table of costs. */
final class CostFindings implements Findings {
    /** The score is the mean height of the profile from 1 to this ratio, the window of Porcelli and Toint. */
    private static final int WINDOW = 20;

    private final CostTable costs;
    private final List<Curve> curves;

    CostFindings(CostTable costs) {
        this.costs = costs;
        curves = costs.solvers().stream()
                .map(solver -> new Curve(solver, solver, costs.performanceProfile(solver)))
                .sorted(Comparator.comparingDouble(curve -> -score(curve.profile())))
                .toList();
    }

    /** The costs with the least of each row stressed, after multiplying each row by its unit. */
    static Table byProblem(CostTable costs, ToDoubleFunction<String> unit) {
        List<String> header = new ArrayList<>(List.of("problem"));
        header.addAll(costs.solvers());
        Table table = new Table(header);
        for (String problem : costs.problems()) {
            List<String> cells = new ArrayList<>(List.of(problem));
            Set<Integer> best = new HashSet<>();
            double least = costs.least(problem);
            for (String solver : costs.solvers()) {
                double cost = costs.cost(problem, solver);
                if (Double.isFinite(cost) && cost == least) {
                    best.add(cells.size());
                }
                cells.add(costs.has(problem, solver) ? Words.number(cost * unit.applyAsDouble(problem), 7) : "not run");
            }
            table.add(cells, best);
        }
        return table;
    }

    @Override
    public String scores() {
        return table().text();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Findings.lookalikes("problems", costs.problems()));
        warnings.addAll(Findings.gaps(costs));
        return warnings;
    }

    @Override
    public List<Plot> plots() {
        String title = "Performance profile, " + Words.count(costs.problems().size(), "problem");
        return List.of(new Plotter(costs.solvers()).performance("performance", title, curves));
    }

    @Override
    public void describe(Page page) {
        page.paragraph("The score is the mean height of the performance profile from 1 to " + WINDOW + ", in percent."
                        + " The other columns give the share of problems on which a solver is the best, is within"
                        + " twice the best cost, and succeeds at all.")
                .table(table())
                .plots(List.of(plots().get(0).svg()))
                .heading("Costs by problem")
                .paragraph("The least cost is bold, and a dash is a failure.")
                .table(byProblem(costs, _ -> 1));
    }

    private Table table() {
        Table table = new Table(List.of("solver", "score", "best", "within 2x", "solved"));
        for (Curve curve : curves) {
            Profile profile = curve.profile();
            table.add(List.of(
                    curve.label(),
                    Words.tenths(score(profile)),
                    Words.tenths(100 * profile.at(1)),
                    Words.tenths(100 * profile.at(2)),
                    Words.tenths(100 * profile.at(Double.POSITIVE_INFINITY))));
        }
        return table;
    }

    private static double score(Profile profile) {
        return 100 * profile.area(1, WINDOW) / (WINDOW - 1);
    }
}
