package io.github.bfojava.profiles;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.profiles.Plotter.Curve;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The solvers of a comparison in order of merit, with the means over their seeds, and the best of the peers. */
final class Standings {
    private static final String BEST_PEER = "(best peer per problem)";
    private static final String PEER = "peer:";

    private final Comparison comparison;

    /** The names of each solver's runs, one for each seed. */
    private final Map<String, List<String>> seeds = new LinkedHashMap<>();

    Standings(Comparison comparison) {
        this.comparison = comparison;
        for (String name : comparison.solvers()) {
            seeds.computeIfAbsent(Seeds.solver(name), _ -> new ArrayList<>()).add(name);
        }
    }

    static boolean isPeer(String solver) {
        return solver.regionMatches(true, 0, PEER, 0, PEER.length());
    }

    /** Each run's score, and the share that it has solved at a tenth, a quarter and all of the budget. */
    Table scores(String title) {
        List<Curve> rows = new ArrayList<>(bestPeer(comparison.costTables()));
        seeds.forEach((solver, names) -> {
            if (names.size() > 1) {
                rows.add(new Curve(solver, label(solver, names), mean(names, comparison::dataProfile)));
            }
            names.forEach(name -> rows.add(new Curve(solver, name, comparison.dataProfile(name))));
        });
        rows.sort(Comparator.comparingDouble(row -> -comparison.score(row.profile())));
        double budget = comparison.gradients();
        List<Double> marks = List.of(budget / 10, budget / 4, budget);
        List<String> header = new ArrayList<>(List.of(title, "score"));
        marks.forEach(mark -> header.add("@" + Words.number(mark, 6)));
        Table table = new Table(header);
        for (Curve row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.label(), Words.tenths(comparison.score(row.profile()))));
            marks.forEach(mark -> cells.add(Words.tenths(100 * row.profile().at(mark))));
            table.add(cells);
        }
        return table;
    }

    /** The data profiles, as means over the given tables. */
    List<Curve> dataCurves(List<CostTable> tables) {
        List<Curve> curves = new ArrayList<>(bestPeer(tables));
        curves.addAll(curves(name -> Profile.mean(
                tables.stream().map(table -> table.dataProfile(name)).toList())));
        return curves;
    }

    List<Curve> performanceCurves(CostTable table) {
        return curves(table::performanceProfile);
    }

    private List<Curve> curves(Function<String, Profile> profiles) {
        CostTable any = comparison.costTables().get(0);
        int problems = any.problems().size();
        List<Curve> curves = new ArrayList<>();
        seeds.forEach((solver, names) -> {
            int ran = problems - any.missing(names.getFirst()).size();
            String gap = ran < problems ? " (ran " + ran + " of " + problems + ")" : "";
            curves.add(new Curve(solver, label(solver, names) + gap, mean(names, profiles)));
        });
        return curves;
    }

    /** What someone would get who always picked the right peer; nothing if there are no peers. */
    private List<Curve> bestPeer(List<CostTable> tables) {
        List<String> peers =
                comparison.solvers().stream().filter(Standings::isPeer).toList();
        double[] least = tables.stream()
                .flatMapToDouble(table -> table.problems().stream()
                        .mapToDouble(problem -> peers.stream()
                                .mapToDouble(peer -> table.cost(problem, peer))
                                .reduce(Double.POSITIVE_INFINITY, Math::min)))
                .toArray();
        return peers.isEmpty() ? List.of() : List.of(new Curve(BEST_PEER, BEST_PEER, new Profile(least)));
    }

    private static Profile mean(List<String> names, Function<String, Profile> profiles) {
        return Profile.mean(names.stream().map(profiles).toList());
    }

    private static String label(String solver, List<String> names) {
        return names.size() == 1 ? names.getFirst() : solver + " (mean of " + names.size() + " seeds)";
    }
}
