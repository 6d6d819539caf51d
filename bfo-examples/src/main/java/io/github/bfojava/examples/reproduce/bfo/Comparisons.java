package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Plots;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.internal.page.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The three sets of parameters against each other and against MADS (Figures 1 to 4). */
record Comparisons(Lab lab, Report report, List<Trace> nomad) {
    static final String NOMAD = "peer:nomad";
    static final double TOLERANCE = 1e-13;
    static final int BUDGET = 10_000;

    private static final int RECORDED_GRADIENTS = 100;
    private static final String MADS = "MADS";
    private static final List<String> PRESETS = List.of("p0", "AO", "RO");
    private static final Map<String, String> SETS = ImmutableMap.of("Set-cont", "cutest", "Set-mix", "cutest-mix");

    /** One plot's worth of runs. */
    private record Panel(String set, String accuracy, CostTable costs) {
        String title() {
            return set + ", τ = " + accuracy;
        }
    }

    void run() {
        Map<String, Contender> solvers = new LinkedHashMap<>();
        PRESETS.forEach(preset -> solvers.put(preset, Lab.contender(Solver.parse("bfo:preset=" + preset), TOLERANCE)));
        solvers.put(MADS, Lab.contender(Solver.parse("mads:mesh=isotropic,parabola=no"), TOLERANCE));
        List<Problem> problems = SETS.values().stream()
                .flatMap(suite -> lab.suite(suite).stream())
                .toList();
        List<Trace> traces = lab.traces("runs on the CUTEst problems", problems, solvers, BUDGET);
        List<Trace> presets = traces.stream()
                .filter(trace -> PRESETS.contains(trace.solver()))
                .toList();
        presets(panels(Comparison.builder().add(presets).gradients(BUDGET)));
        directSearch(panels(Comparison.builder().add(traces).gradients(BUDGET)));
        modelBased(panels(Comparison.builder().add(presets).add(nomad).gradients(RECORDED_GRADIENTS)));
    }

    private void presets(List<Panel> panels) {
        report.section(
                "p0, AO and RO (Figure 1)",
                "Each set has 55 problems, and each run up to 10000 evaluations and a tolerance of"
                        + " 1e-13. Figures that come in fours are for Set-cont at τ = 1e-4 and 1e-8, and then"
                        + " Set-mix at the same.");
        report.plots(panels.stream()
                .map(panel -> Plots.performance(panel.title(), panel.costs(), 64))
                .toList());
        Table table = new Table(Report.row("Solved", PRESETS, "Paper: p0", "AO", "RO"));
        List<List<String>> published = List.of(
                List.of("85%", "89%", "82%"),
                List.of("84%", "85%", "80%"),
                List.of("93%", "91%", "93%"),
                List.of("90%", "85%", "91%"));
        for (int k = 0; k < panels.size(); k++) {
            CostTable costs = panels.get(k).costs();
            table.add(Report.row(
                    panels.get(k).title(),
                    PRESETS.stream()
                            .map(preset -> percent(Plots.solved(costs, preset)))
                            .toList(),
                    published.get(k)));
        }
        report.table(table);
        lead(
                "On Set-cont, RO is the fastest more often than p0 and than AO.",
                "yes",
                panels.subList(0, 2),
                costs -> Plots.fastest(costs, "RO") - Math.max(Plots.fastest(costs, "p0"), Plots.fastest(costs, "AO")),
                lead -> lead > 0);
        lead(
                "On Set-mix, AO and RO are each the fastest more often than p0.",
                "yes",
                panels.subList(2, 4),
                costs -> Math.min(Plots.fastest(costs, "AO"), Plots.fastest(costs, "RO")) - Plots.fastest(costs, "p0"),
                lead -> lead > 0);
        lead(
                "The shares that the three solve lie within 10 points of each other.",
                "7, 5, 2, 5",
                panels,
                costs -> presets(preset -> Plots.solved(costs, preset)).getMax()
                        - presets(preset -> Plots.solved(costs, preset)).getMin(),
                spread -> spread <= 0.1);
    }

    private void directSearch(List<Panel> panels) {
        report.section(
                "Against MADS (Figures 2 and 4)",
                "Our OrthoMADS, on an isotropic mesh and without parabolas, stands for NOMAD 3.6.2"
                        + " without its models.");
        report.plots(panels.stream()
                .map(panel -> Plots.performance(panel.title(), panel.costs(), 64))
                .toList());
        report.plots(panels.stream()
                .map(panel -> Plots.data(panel.title(), panel.costs(), 0, 2500))
                .toList());
        lead(
                "BFO, as the mean of the three, solves at least 10 points more than MADS.",
                "10 to 15",
                panels,
                costs -> presets(preset -> Plots.solved(costs, preset)).getAverage() - Plots.solved(costs, MADS),
                lead -> lead >= 0.1);
        lead(
                "On Set-cont, RO is the fastest more often than MADS.",
                "RO on 40%",
                panels.subList(0, 2),
                costs -> Plots.fastest(costs, "RO") - Plots.fastest(costs, MADS),
                lead -> lead > 0);
        lead(
                "BFO's lead over MADS is larger at 2500 simplex gradients than at 100.",
                "yes",
                panels,
                costs -> leadWithin(costs, MADS, 2500) - leadWithin(costs, MADS, RECORDED_GRADIENTS),
                growth -> growth > 0);
    }

    private void modelBased(List<Panel> panels) {
        report.section(
                "Against NOMAD with its models (Figures 3 and 4)",
                "These runs of NOMAD 4.5.1 are recorded ones, from benchmarks/peers.csv.gz. They end"
                        + " at 100 simplex gradients, so all are cut there, and the paper's claim about larger"
                        + " budgets cannot be tested.");
        report.plots(panels.stream()
                .map(panel -> Plots.performance(panel.title(), panel.costs(), 64))
                .toList());
        report.plots(panels.stream()
                .map(panel -> Plots.data(panel.title(), panel.costs(), 0, RECORDED_GRADIENTS))
                .toList());
        lead(
                "On Set-cont, NOMAD is the fastest more often than each BFO.",
                "yes",
                panels.subList(0, 2),
                costs -> Plots.fastest(costs, NOMAD)
                        - presets(preset -> Plots.fastest(costs, preset)).getMax(),
                lead -> lead > 0);
        lead(
                "On Set-mix, RO's performance profile at the ratio 2 is at most 10 points below NOMAD's.",
                "very close",
                panels.subList(2, 4),
                costs -> costs.performanceProfile("RO").at(2)
                        - costs.performanceProfile(NOMAD).at(2),
                lead -> lead >= -0.1);
        lead(
                "At 100 simplex gradients, the shares of BFO and NOMAD lie within 10 points.",
                "comparable",
                panels,
                costs -> leadWithin(costs, NOMAD, RECORDED_GRADIENTS),
                lead -> Math.abs(lead) <= 0.1);
    }

    /** A claim about a difference of shares, which must hold in each panel. */
    private void lead(
            String statement,
            String paper,
            List<Panel> panels,
            ToDoubleFunction<CostTable> difference,
            DoublePredicate holds) {
        List<Double> differences =
                panels.stream().map(Panel::costs).map(difference::applyAsDouble).toList();
        report.claim(
                statement,
                paper,
                each(differences, share -> Long.toString(Math.round(100 * share))) + " points",
                differences.stream().allMatch(holds::test));
    }

    private static double leadWithin(CostTable costs, String other, int gradients) {
        return presets(preset -> costs.dataProfile(preset).at(gradients)).getAverage()
                - costs.dataProfile(other).at(gradients);
    }

    private static DoubleSummaryStatistics presets(ToDoubleFunction<String> figure) {
        return PRESETS.stream().mapToDouble(figure).summaryStatistics();
    }

    private static List<Panel> panels(Comparison.Builder runs) {
        Comparison comparison = runs.build();
        List<Panel> panels = new ArrayList<>();
        SETS.forEach((set, suite) -> Stream.of("1e-4", "1e-8")
                .forEach(accuracy -> panels.add(
                        new Panel(set, accuracy, comparison.suite(suite).costs(Double.parseDouble(accuracy))))));
        return panels;
    }
}
