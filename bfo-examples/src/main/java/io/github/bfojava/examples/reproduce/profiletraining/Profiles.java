package io.github.bfojava.examples.reproduce.profiletraining;

import static io.github.bfojava.examples.reproduce.lab.Report.points;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.Maps;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.CostTables;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Figures 1 to 4: the profiles of the trained parameters. */
final class Profiles {
    private static final String Q0 = "q0";

    private final Trainings trainings;

    /** For each seed of the searches, with the solver's seed of the training and with a fresh one. */
    private final List<Supplier<Figures>> own = new ArrayList<>();

    private final List<Supplier<Figures>> fresh = new ArrayList<>();

    Profiles(Lab lab, Trainings trainings) {
        this.trainings = trainings;
        for (int search = 0; search < trainings.of(Aim.DATA).size(); search++) {
            own.add(plan(lab, search, 0));
            fresh.add(plan(lab, search, 1 + search));
        }
    }

    void describe(Report report) {
        CostTable first = own.getFirst().get().costs("");
        List<String> all = List.of(Q0, "qA", "qR", "qP", "qD");
        List<String> windows = List.of(Q0, "qD", Aim.EARLY.label, Aim.LATE.label);
        report.section(
                "Their profiles (Figures 1 to 4)",
                "The plots are of the first search. A problem is solved at 1e-4 from the best value of any of the"
                        + " parameters. The note's search for the window [1500, 2000] failed to improve on qD, which"
                        + " is its luck and no claim.");
        report.plots(List.of(
                report.draw().performance("Performance profiles", only(first, all), 20),
                report.draw().data("Data profiles", only(first, all), 0, 2000),
                report.draw().performance("qP against q0", only(first, List.of(Q0, "qP")), 20),
                report.draw().data("qD against q0", only(first, List.of(Q0, "qD")), 0, 2000),
                report.draw().data("Small budgets", only(first, windows), 0, 300),
                report.draw().data("Large budgets", only(first, windows), 1500, 2000)));
        Table table = new Table(row("Lead in mean height, in points", "Own seed", "Fresh seeds"));
        lead(report, table, "qP has the highest performance profile of the five.", Aim.PERFORMANCE, all);
        lead(report, table, "qD has the highest data profile of the five.", Aim.DATA, all);
        lead(
                report,
                table,
                "Against q0 alone, qP has the higher performance profile.",
                Aim.PERFORMANCE,
                List.of(Q0, "qP"));
        lead(report, table, "Against q0 alone, qD has the higher data profile.", Aim.DATA, List.of(Q0, "qD"));
        lead(report, table, "On [0, 300], training for that window beats q0 and qD.", Aim.EARLY, windows.subList(0, 3));
        report.table(table);
    }

    private void lead(Report report, Table table, String statement, Aim aim, List<String> field) {
        ToDoubleFunction<Supplier<Figures>> lead = runs -> {
            CostTable costs = only(runs.get().costs(""), field);
            return Shares.lead(field, aim.label, solver -> aim.height(costs, solver));
        };
        DoubleFunction<String> format = height -> Words.number(100 * height, 2);
        double solvedLead = Spread.of(own, runs -> {
                    CostTable costs = runs.get().costs("");
                    return Shares.lead(field, aim.label, solver -> Shares.solved(costs, solver));
                })
                .mean();
        report.claim(statement + " Its lead in points:", "yes")
                .bySeed(Spread.of(own, lead), format, ahead -> ahead > 0)
                .orBecause(
                        solvedLead <= Spread.of(own, lead).mean() / 2,
                        "Other parameters happen on lower minima, and so solve " + points(-solvedLead)
                                + " points more of the problems. Training with the cut-offs of q0 cannot see that.");
        table.add(row(
                statement,
                Spread.of(own, lead).text(format),
                Spread.of(fresh, lead).text(format)));
    }

    private Supplier<Figures> plan(Lab lab, int search, int seed) {
        Map<String, List<Double>> parameters = new LinkedHashMap<>(Map.of(Q0, trainings.q0()));
        for (Aim aim : Aim.values()) {
            List<Figures> searches = trainings.of(aim);
            parameters.put(aim.label, searches.get(search % searches.size()).list("parameters"));
        }
        SelfTuning note = Trainings.NOTE;
        Map<String, Contender> solvers =
                Maps.transformValues(parameters, values -> Lab.contender(note.with(values), note.tolerance(), seed));
        return lab.plan(
                "profiles of " + parameters + ", seed " + seed,
                parameters.size() * Trainings.SECONDS_TO_THE_END,
                _ -> new Figures()
                        .put(
                                "",
                                Comparison.builder()
                                        .add(Lab.traces(trainings.problems, solvers, note.runBudget()))
                                        .gradients(note.runBudget())
                                        .build()
                                        .costs(Trainings.ACCURACY)));
    }

    private static CostTable only(CostTable costs, List<String> solvers) {
        return CostTables.part(costs, solvers, Double.POSITIVE_INFINITY);
    }
}
