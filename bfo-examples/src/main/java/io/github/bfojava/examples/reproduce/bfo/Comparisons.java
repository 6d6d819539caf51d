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
import io.github.bfojava.profiles.TraceFiles;
import io.github.bfojava.profiles.internal.page.Markup;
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
record Comparisons(Lab lab, Report report) {
    static final double TOLERANCE = 1e-13;
    static final int BUDGET = 10_000;

    private static final int RECORDED_GRADIENTS = 100;
    private static final String MADS = "MADS";
    private static final String NOMAD = "peer:nomad";
    private static final String AUTHORS = "peer:bfo-1.01";
    private static final String FITTED =
            "The paper's AO and RO, and their seeds, were fitted to these very problems with the authors' code. Ours"
                    + " takes other random directions, so that fit does not carry over in full. One problem is 1.8"
                    + " points.";
    private static final String OUR_MADS =
            "Our mads only stands for NOMAD 3.6.2, and the paper's figure is an average, while we ask for it in each of"
                    + " the four cases.";
    private static final List<String> PRESETS = List.of("p0", "AO", "RO");
    private static final Map<String, String> SETS = ImmutableMap.of("Set-cont", "cutest", "Set-mix", "cutest-mix");

    /** One plot's worth of runs. */
    private record Panel(String set, String accuracy, CostTable costs) {
        String title() {
            return set + ", τ = " + accuracy;
        }
    }

    void run() {
        List<Trace> peers = TraceFiles.read(lab.peers());
        Map<String, Contender> solvers = new LinkedHashMap<>();
        PRESETS.forEach(preset -> solvers.put(preset, Lab.contender(Solver.parse("bfo:preset=" + preset), TOLERANCE)));
        solvers.put(MADS, Lab.contender(Solver.parse("mads:mesh=isotropic,parabola=no"), TOLERANCE));
        List<Problem> problems = SETS.values().stream()
                .flatMap(suite -> lab.suite(suite).stream())
                .toList();
        List<Trace> traces = lab.traces("runs on the CUTEst problems", problems, solvers, BUDGET);
        List<Trace> presets = only(traces, PRESETS);
        presets(panels(Comparison.builder().add(presets).gradients(BUDGET)));
        directSearch(panels(Comparison.builder().add(traces).gradients(BUDGET)));
        Comparison.Builder recorded = Comparison.builder()
                .add(presets)
                .add(only(peers, List.of(NOMAD)))
                .gradients(RECORDED_GRADIENTS);
        modelBased(panels(recorded), panels(recorded.add(only(peers, List.of(AUTHORS)))));
    }

    private static List<Trace> only(List<Trace> traces, List<String> solvers) {
        return traces.stream().filter(trace -> solvers.contains(trace.solver())).toList();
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
                lead -> lead > 0,
                FITTED);
        lead(
                "On Set-mix, AO and RO are each the fastest more often than p0.",
                "yes",
                panels.subList(2, 4),
                costs -> Math.min(Plots.fastest(costs, "AO"), Plots.fastest(costs, "RO")) - Plots.fastest(costs, "p0"),
                lead -> lead > 0,
                FITTED);
        lead(
                "The shares that the three solve lie within 10 points of each other.",
                "7, 5, 2, 5",
                panels,
                costs -> presets(preset -> Plots.solved(costs, preset)).getMax()
                        - presets(preset -> Plots.solved(costs, preset)).getMin(),
                spread -> spread <= 0.1,
                FITTED);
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
                lead -> lead >= 0.1,
                OUR_MADS);
        lead(
                "On Set-cont, RO is the fastest more often than MADS.",
                "RO on 40%",
                panels.subList(0, 2),
                costs -> Plots.fastest(costs, "RO") - Plots.fastest(costs, MADS),
                lead -> lead > 0,
                FITTED);
        lead(
                "On Set-mix at τ = 1e-4, AO is the fastest most often.",
                "yes",
                panels.subList(2, 3),
                costs -> Plots.fastest(costs, "AO")
                        - Stream.of("p0", "RO", MADS)
                                .mapToDouble(other -> Plots.fastest(costs, other))
                                .max()
                                .orElseThrow(),
                lead -> lead > 0,
                FITTED);
        lead(
                "BFO's lead over MADS is larger at 2500 simplex gradients than at 100.",
                "yes",
                panels,
                costs -> leadWithin(costs, MADS, 2500) - leadWithin(costs, MADS, RECORDED_GRADIENTS),
                growth -> growth > 0,
                "");
    }

    private void modelBased(List<Panel> panels, List<Panel> withAuthors) {
        String newer =
                "The recorded NOMAD is release 4.5.1, not the paper's 3.6.2, and has a Nelder–Mead search besides its"
                        + " models. Against it, the authors' own release 1.01, recorded in the same way, has a lead of "
                        + points(withAuthors, costs -> Plots.solved(costs, AUTHORS) - Plots.solved(costs, NOMAD))
                        + " at 100 simplex gradients.";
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
                lead -> lead > 0,
                newer);
        lead(
                "On Set-mix, RO's performance profile at the ratio 2 is at most 10 points below NOMAD's.",
                "very close",
                panels.subList(2, 4),
                costs -> costs.performanceProfile("RO").at(2)
                        - costs.performanceProfile(NOMAD).at(2),
                lead -> lead >= -0.1,
                newer);
        lead(
                "At 100 simplex gradients, the shares of BFO and NOMAD lie within 10 points.",
                "comparable",
                panels,
                costs -> leadWithin(costs, NOMAD, RECORDED_GRADIENTS),
                lead -> Math.abs(lead) <= 0.1,
                newer);
    }

    /** A claim about a difference of shares, which must hold in each panel. */
    private void lead(
            String statement,
            String paper,
            List<Panel> panels,
            ToDoubleFunction<CostTable> difference,
            DoublePredicate holds,
            String why) {
        report.claim(
                statement,
                paper,
                points(panels, difference),
                panels.stream().map(Panel::costs).mapToDouble(difference).allMatch(holds),
                why);
    }

    private static String points(List<Panel> panels, ToDoubleFunction<CostTable> difference) {
        return each(panels, panel -> Markup.tenths(100 * difference.applyAsDouble(panel.costs()))) + " points";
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
