package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.points;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Claim;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three sets of parameters against each other and against NOMAD (Figures 1 to 4). */
final class Comparisons {
    private static final int RECORDED_GRADIENTS = 100;
    private static final String MADS = "MADS";
    private static final String NOMAD = "peer:nomad";
    private static final String AUTHORS = "peer:bfo-1.01";
    private static final List<String> PRESETS = List.of("p0", "AO", "RO");
    private static final String LONG_RUNS = "runs of NOMAD with its models to 10000 evaluations. The recorded ones end"
            + " at 100 simplex gradients, and are not of the paper's release 3.6.2";

    private final List<Supplier<Figures>> seeds;
    private final Supplier<Figures> withOwnRules;

    /** The solvers that a figure has beside the presets. Their lowest value says what counts as solved. */
    private enum Field {
        PRESETS_ALONE,
        DIRECT_SEARCH(MADS),
        MODEL_BASED(NOMAD),
        ALL(MADS, NOMAD, AUTHORS);

        final ImmutableList<String> solvers;

        Field(String... others) {
            solvers =
                    ImmutableList.<String>builder().addAll(PRESETS).add(others).build();
        }
    }

    Comparisons(Lab lab, int count) {
        seeds = IntStream.range(0, count)
                .mapToObj(seed -> lab.plan(
                        "Figures 1 to 4, seed " + seed, 10 * BfoPaper.SECONDS_PER_SET, _ -> compare(lab, seed)))
                .toList();
        withOwnRules = lab.plan("Figure 1 by our rules", 6 * BfoPaper.SECONDS_PER_SET, _ -> {
            Figures figures = new Figures();
            Solver own = Solver.parse("bfo");
            compare(traces(presets(own, 0)), Field.PRESETS_ALONE, figures);
            return figures;
        });
    }

    void describe(Report report) {
        presets(report);
        directSearch(report);
        modelBased(report);
    }

    private static Figures compare(Lab lab, int seed) {
        Map<String, Contender> solvers = presets(BfoPaper.RELEASE, seed);
        Solver mads = Solver.parse("mads:mesh=isotropic,parabola=no");
        solvers.put(MADS, Lab.contender(mads, BfoPaper.ON_CUTEST.tolerance(), seed));
        List<Trace> traces = new ArrayList<>(lab.recorded("peers.csv.gz", List.of(NOMAD, AUTHORS)));
        traces.addAll(traces(solvers));
        Figures figures = new Figures();
        Stream.of(Field.values()).forEach(field -> compare(traces, field, figures));
        return figures;
    }

    private static void compare(List<Trace> traces, Field field, Figures figures) {
        Comparison comparison = Comparison.builder()
                .add(traces.stream()
                        .filter(trace -> field.solvers.contains(trace.solver()))
                        .toList())
                .gradients(BfoPaper.ON_CUTEST.runBudget())
                .build();
        Panel.ALL.forEach(panel -> figures.put(field + " " + panel, panel.costs(comparison)));
    }

    private static List<Trace> traces(Map<String, Contender> solvers) {
        return BfoPaper.SETS.values().stream()
                .flatMap(set -> Lab.traces(Lab.suite(set), solvers, BfoPaper.ON_CUTEST.runBudget()).stream())
                .toList();
    }

    private static Map<String, Contender> presets(Solver bfo, int seed) {
        return new LinkedHashMap<>(Maps.toMap(
                PRESETS, preset -> Lab.contender(bfo.with("preset", preset), BfoPaper.ON_CUTEST.tolerance(), seed)));
    }

    private void presets(Report report) {
        report.section(
                "p0, AO and RO (Figure 1)",
                "Each set has 55 problems, and each run up to 10000 evaluations and a tolerance of 1e-13. Tables give"
                        + " means over the seeds, and plots the first seed. The paper chose the seeds of AO and RO."
                        + " A claim's figure is a difference of shares"
                        + " in points, as the mean over its plots. In the paper, p0, AO and RO solved 85%, 89% and 82%"
                        + " of Set-cont at τ = 1e-4, and 84%, 85% and 80% at 1e-8. Of Set-mix they solved 93%, 91% and"
                        + " 93%, and 90%, 85% and 91%.");
        Field field = Field.PRESETS_ALONE;
        performanceProfiles(report, field);
        report.claim("On Set-cont, RO is the fastest more often than p0 and than AO.", "yes")
                .bySeed(over(field, Panel.CONTINUOUS, costs -> lead(costs, "RO")), Report::points, lead -> lead > 0);
        report.claim("On Set-mix, AO and RO are each the fastest more often than p0.", "yes")
                .bySeed(
                        over(
                                field,
                                Panel.MIXED,
                                costs -> Math.min(Shares.fastest(costs, "AO"), Shares.fastest(costs, "RO"))
                                        - Shares.fastest(costs, "p0")),
                        Report::points,
                        lead -> lead > 0);
        report.claim("On Set-mix, AO and RO are the fastest equally often, within 10 points.", "comparable")
                .bySeed(
                        over(field, Panel.MIXED, costs -> Shares.fastest(costs, "AO") - Shares.fastest(costs, "RO")),
                        Report::points,
                        gap -> Math.abs(gap) <= 0.1);
        ToDoubleFunction<CostTable> range =
                costs -> solved(costs).getMax() - solved(costs).getMin();
        double own = Spread.of(Panel.ALL, panel -> range.applyAsDouble(costs(withOwnRules, field, panel)))
                .mean();
        report.claim("The shares that the three solve lie within 7.3 points of each other.", "7.3, 5.5, 1.8, 5.4")
                .bySeed(over(field, Panel.ALL, range), Report::points, gap -> gap <= 0.073)
                .because(
                        own <= 0.073,
                        "The rules of release 1.01, which only stands for the paper's 1.00: with our own rules the"
                                + " shares lie within " + points(own) + " points.");
        report.claim("The three solve at most 5 points less than in the paper.", "87.3%")
                .bySeed(
                        over(field, Panel.ALL, costs -> solved(costs).getAverage()),
                        Report::percentDown,
                        share -> share >= 0.823);
    }

    private void directSearch(Report report) {
        report.section(
                "Against MADS (Figures 2 and 4)",
                "Our OrthoMADS, on an isotropic mesh and without parabolas, stands for NOMAD 3.6.2 without its"
                        + " models.");
        Field field = Field.DIRECT_SEARCH;
        performanceProfiles(report, field);
        dataProfiles(report, field, 2500);
        report.claim("BFO solves at least 10 points more than MADS.", "10 to 15")
                .bySeed(
                        over(field, Panel.ALL, costs -> solved(costs).getAverage() - Shares.solved(costs, MADS)),
                        Report::points,
                        lead -> lead >= 0.1);
        Spread fastest = over(field, Panel.CONTINUOUS, costs -> Shares.fastest(costs, "RO"));
        report.claim("On Set-cont, RO is the fastest of the four on 40% of the problems.", "40%")
                .bySeed(fastest, Report::percentDown, share -> share >= 0.4 - Report.ROUNDING)
                .orBecause(fastest.mean() > 0.4 - 1.0 / 55, "It falls short by less than one of the 55 problems.");
        List<Panel> loose = Panel.MIXED.subList(0, 1);
        Spread amongPresets =
                over(field, loose, costs -> Shares.lead(PRESETS, "AO", preset -> Shares.fastest(costs, preset)));
        report.claim("On Set-mix at τ = 1e-4, AO is the fastest of the four most often.", "yes")
                .bySeed(over(field, loose, costs -> lead(costs, "AO")), Report::points, lead -> lead > 0)
                .because(
                        amongPresets.mean() > 0,
                        "Another peer: only our MADS is ahead of AO, which leads p0 and RO by "
                                + amongPresets.text(Report::points) + " points.");
        report.claim("At 100 simplex gradients, BFO solves at most 10 points less than MADS.", "comparable")
                .bySeed(
                        over(field, Panel.ALL, costs -> leadWithin(costs, MADS, 100)),
                        Report::points,
                        lead -> lead >= -0.1);
        report.claim("BFO's lead over MADS is larger at 2500 simplex gradients than at 100.", "yes")
                .bySeed(
                        over(field, Panel.ALL, costs -> leadWithin(costs, MADS, 2500) - leadWithin(costs, MADS, 100)),
                        Report::points,
                        growth -> growth > 0);
    }

    private void modelBased(Report report) {
        report.section(
                "Against NOMAD with its models (Figures 3 and 4)",
                "These are recorded runs of NOMAD 4.5.1, which end at 100 simplex gradients. BFO's are not cut, so the"
                        + " performance profiles understate NOMAD.");
        Field field = Field.MODEL_BASED;
        performanceProfiles(report, field);
        dataProfiles(report, field, RECORDED_GRADIENTS);
        Spread authors = over(Field.ALL, Panel.ALL, costs -> within(costs, AUTHORS, 100) - within(costs, NOMAD, 100));
        String newer = "A newer peer: at 100 simplex gradients, the recorded runs of the authors' own release 1.01 are "
                + points(-authors.mean()) + " points behind NOMAD 4.5.1 too.";
        report.paragraph("At 100 simplex gradients, the authors' recorded release 1.01 differs from it by "
                + points(authors.mean()) + " points.");
        double tuned = over(
                        field,
                        Panel.ALL,
                        costs -> (within(costs, "AO", 100) + within(costs, "RO", 100)) / 2 - within(costs, NOMAD, 100))
                .mean();
        report.claim("On Set-cont, NOMAD is the fastest more often than each BFO.", "yes")
                .bySeed(over(field, Panel.CONTINUOUS, costs -> lead(costs, NOMAD)), Report::points, lead -> lead > 0);
        report.claim("At 100 simplex gradients, BFO solves at most 10 points less than NOMAD.", "comparable")
                .bySeed(
                        over(field, Panel.ALL, costs -> leadWithin(costs, NOMAD, 100)),
                        Report::points,
                        lead -> lead >= -0.1)
                .because(authors.mean() < -0.1, newer)
                .orBecause(
                        tuned >= -0.1,
                        "It is p0 that falls behind: AO and RO together differ from NOMAD by " + points(tuned)
                                + " points.");
        Spread gap = over(
                field, Panel.MIXED, costs -> Math.max(atTwo(costs, "AO"), atTwo(costs, "RO")) - atTwo(costs, NOMAD));
        double authorsAtTwo = over(Field.ALL, Panel.MIXED, costs -> atTwo(costs, AUTHORS) - atTwo(costs, NOMAD))
                .mean();
        Claim close = report.claim(
                        "On Set-mix at the ratio 2, the better of AO and RO is at most 10 points below NOMAD.",
                        "very close")
                .bySeed(gap, Report::points, lead -> lead >= -0.1)
                .because(
                        authorsAtTwo < -0.1,
                        "A newer peer: there the recorded runs of the authors' own release 1.01 are "
                                + points(-authorsAtTwo) + " points below NOMAD 4.5.1 too.");
        // Longer runs could only help NOMAD, so the short ones can refute this claim but not confirm it.
        if (gap.mean() >= -0.1) {
            close.needs(LONG_RUNS);
        }
        report.claim("BFO solves at least 10 points more than NOMAD with its models.", "10 to 15")
                .needs(LONG_RUNS);
    }

    private void performanceProfiles(Report report, Field field) {
        Table table = new Table(row("Fastest on, and solved", field.solvers));
        for (Panel panel : Panel.ALL) {
            table.add(row(
                    panel,
                    field.solvers.stream()
                            .map(solver -> percent(over(field, List.of(panel), costs -> Shares.fastest(costs, solver))
                                            .mean())
                                    + ", "
                                    + percent(over(field, List.of(panel), costs -> Shares.solved(costs, solver))
                                            .mean()))
                            .toList()));
        }
        report.table(table);
        report.plots(Panel.ALL.stream()
                .map(panel -> report.draw().performance(panel.toString(), costs(seeds.getFirst(), field, panel), 64))
                .toList());
    }

    private void dataProfiles(Report report, Field field, int gradients) {
        report.plots(Panel.ALL.stream()
                .map(panel -> report.draw().data(panel.toString(), costs(seeds.getFirst(), field, panel), 0, gradients))
                .toList());
    }

    /** For each seed, the mean of a figure over some panels. */
    private Spread over(Field field, List<Panel> panels, ToDoubleFunction<CostTable> figure) {
        return Spread.of(
                seeds,
                seed -> Spread.of(panels, panel -> figure.applyAsDouble(costs(seed, field, panel)))
                        .mean());
    }

    private static CostTable costs(Supplier<Figures> seed, Field field, Panel panel) {
        return seed.get().costs(field + " " + panel);
    }

    /** By how much a solver is the fastest more often than any other. */
    private static double lead(CostTable costs, String solver) {
        return Shares.lead(costs.solvers(), solver, each -> Shares.fastest(costs, each));
    }

    private static double leadWithin(CostTable costs, String other, int gradients) {
        return Spread.of(PRESETS, preset -> within(costs, preset, gradients)).mean() - within(costs, other, gradients);
    }

    private static double within(CostTable costs, String solver, int gradients) {
        return costs.dataProfile(solver).at(gradients);
    }

    private static double atTwo(CostTable costs, String solver) {
        return costs.performanceProfile(solver).at(2);
    }

    private static DoubleSummaryStatistics solved(CostTable costs) {
        return PRESETS.stream()
                .mapToDouble(preset -> Shares.solved(costs, preset))
                .summaryStatistics();
    }
}
