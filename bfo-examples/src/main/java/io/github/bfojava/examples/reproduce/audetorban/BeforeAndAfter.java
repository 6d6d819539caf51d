package io.github.bfojava.examples.reproduce.audetorban;

import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Claim;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.report.internal.page.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The objective list with the classical parameters, with those of each search, and with the paper's. */
final class BeforeAndAfter {
    private static final String CLASSICAL = "classical";
    private static final int LARGEST_RATIO = 8;
    private static final int COSTLIEST = 5;

    private final List<Smooth> problems;
    private final Costs classical;
    private final Costs papers;
    private final Costs papersAlternative;

    /** Each has an entry for each seed. */
    private final List<Costs> surrogates;

    private final List<Costs> tuned;
    private final List<Costs> lenient;
    private final List<Costs> alternatives;

    /** The parameters that the three searches found, seed by seed. */
    record Found(List<TrustRegion> surrogates, List<TrustRegion> tuned, List<TrustRegion> alternatives) {}

    BeforeAndAfter(Lab lab, Tuner tuner, List<Smooth> problems, Found found) {
        this.problems = problems;
        Function<TrustRegion, Costs> plan = method -> Costs.plan(lab, tuner, method, problems);
        classical = plan.apply(TrustRegion.CLASSICAL);
        papers = plan.apply(TrustRegion.PAPERS);
        papersAlternative = plan.apply(TrustRegion.PAPERS_ALTERNATIVE);
        surrogates = found.surrogates().stream().map(plan).toList();
        tuned = found.tuned().stream().map(plan).toList();
        lenient = found.tuned().stream().map(TrustRegion::lenient).map(plan).toList();
        alternatives = found.alternatives().stream().map(plan).toList();
    }

    void describe(Report report) {
        Map<String, Costs> shown = ImmutableMap.of(
                CLASSICAL, classical, "tuned", tuned.getFirst(), "alternative", alternatives.getFirst());
        Map<String, Costs> all = ImmutableMap.<String, Costs>builder()
                .putAll(shown)
                .put("from the surrogate list", surrogates.getFirst())
                .put("tuned, with η1 = 0", lenient.getFirst())
                .put("paper's", papers)
                .put("paper's alternative", papersAlternative)
                .buildOrThrow();
        report.section(
                "The objective list before and after (Figures 2 to 5)",
                "Our parameters are those of the first seed. Times are of single runs, and vary with the load.");
        Table totals = new Table(row("Parameters", TrustRegion.NAMES, Costs.MEASURES, "Unsolved"));
        all.forEach((name, costs) -> totals.add(row(
                name,
                costs.method().values(),
                Costs.MEASURES.stream().map(costs::total).toList(),
                costs.unsolved())));
        report.table(totals);
        report.plots(Costs.MEASURES.stream()
                .map(measure -> report.draw().performance(measure, Costs.table(shown, measure), LARGEST_RATIO))
                .toList());
        List<Smooth> byWork = problems.stream()
                .sorted(Comparator.comparingDouble(problem -> -all.values().stream()
                        .mapToDouble(costs -> costs.of(problem, Costs.WORK))
                        .sum()))
                .toList();
        report.section("The costliest problems (Table 3)", "Their work. An F marks a failure.");
        report.table(byProblem(all, byWork.stream().limit(COSTLIEST).toList(), Costs.WORK));
        report.details("Evaluations on all problems (Table 4)", byProblem(all, problems, Costs.EVALUATIONS));
        claims(report);
    }

    private static Table byProblem(Map<String, Costs> methods, List<Smooth> problems, String measure) {
        Table table = new Table(row("Problem", "n", "Paper's n", List.copyOf(methods.keySet())));
        for (Smooth problem : problems) {
            table.add(row(
                    problem.name(),
                    problem.dimension(),
                    Listed.named(problem.name()).dimension(),
                    methods.values().stream()
                            .map(costs -> Math.round(costs.of(problem, measure)) + (costs.solves(problem) ? "" : " F"))
                            .toList()));
        }
        return table;
    }

    private void claims(Report report) {
        Spread carried = Spread.of(surrogates, costs -> costs.savingOn(classical));
        report.claim("The parameters from the surrogate list save 14% on the objective list.", "14.6%")
                .bySeed(carried, Report::percentDown, saved -> saved >= 0.14);
        List<Smooth> solved = problems.stream().filter(classical::solves).toList();
        Spread onSolved = Spread.of(tuned, costs -> costs.on(solved).savingOn(classical.on(solved)));
        String unsolvable = "The runs that fail make up "
                + Report.percent(classical.on(solved).savingOn(classical))
                + " of the classical work, and our charge lets no parameters save on them. On the others, tuning saves "
                + onSolved.text(Report::percentDown) + ".";
        report.claim("Tuning saves 24% on the objective list.", "24.3%")
                .bySeed(
                        Spread.of(tuned, costs -> costs.savingOn(classical)),
                        Report::percentDown,
                        saved -> saved >= 0.24)
                .because(onSolved.count(saved -> saved >= 0.24) > 0, unsolvable);
        onTheList(
                        report.claim("The paper's own parameters save 24% on it.", "24.3%"),
                        list -> papers.on(list).savingOn(classical.on(list)),
                        Report::percentDown,
                        saved -> saved >= 0.24)
                .orBecause(
                        carried.mean() <= papers.savingOn(classical),
                        "They were tuned for another code and list, and such gains do not carry over: ours from the"
                                + " surrogate list save " + carried.text(Report::percentDown) + " here.");
        report.claim("A sufficient decrease pays: the tuned parameters save work against the same with η1 = 0.", "yes")
                .bySeed(
                        new Spread(IntStream.range(0, tuned.size())
                                .mapToObj(seed -> tuned.get(seed).savingOn(lenient.get(seed)))
                                .toList()),
                        Report::percentDown,
                        saved -> saved > 0);
        Claim rescue = report.claim("The tuned parameters solve a problem that the classical ones do not.", "CRAGGLVY")
                .bySeed(Spread.of(tuned, this::rescued), count -> Words.number(count, 2), count -> count >= 1)
                .because(
                        solved.stream().anyMatch(problem -> problem.name().equals("CRAGGLVY")),
                        "Here the classical parameters solve CRAGGLVY too. In Table 4 it fails with a gradient of"
                                + " 3e-6, which is within the paper's own tolerance.");
        if (classical.unsolved() == 0) {
            rescue.needs("a problem that the classical parameters leave unsolved");
        }
        for (String measure : List.of(Costs.WORK, Costs.EVALUATIONS)) {
            onTheList(
                    report.claim(
                            measure + ": the paper's alternative has the higher profile, in points.",
                            "significantly better"),
                    list -> leadOfAlternative(list, measure),
                    Report::points,
                    lead -> lead > 0);
        }
    }

    /** Settles a claim about given parameters. They have no seeds, so its luck is in which problems are on the list. */
    private Claim onTheList(
            Claim claim, ToDoubleFunction<List<Smooth>> figure, DoubleFunction<String> format, DoublePredicate test) {
        List<String> decisive = problems.stream()
                .filter(left -> test.test(figure.applyAsDouble(
                        problems.stream().filter(other -> !other.equals(left)).toList())))
                .map(Smooth::name)
                .toList();
        double whole = figure.applyAsDouble(problems);
        return claim.ours(format.apply(whole), test.test(whole))
                .because(
                        !decisive.isEmpty(),
                        "The list, of " + ProblemLists.describe(problems) + ": it holds if one problem is left out,"
                                + " which may be any of " + String.join(", ", decisive) + ".");
    }

    private double leadOfAlternative(List<Smooth> list, String measure) {
        CostTable pair = Costs.table(
                ImmutableMap.of(CLASSICAL, classical.on(list), "other", papersAlternative.on(list)), measure);
        return Shares.lead(
                        pair.solvers(),
                        "other",
                        name -> pair.performanceProfile(name).area(1, LARGEST_RATIO))
                / (LARGEST_RATIO - 1);
    }

    private double rescued(Costs costs) {
        return (double) problems.stream()
                .filter(problem -> costs.solves(problem) && !classical.solves(problem))
                .count();
    }
}
