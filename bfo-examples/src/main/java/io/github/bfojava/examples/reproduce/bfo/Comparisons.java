package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.CostTables;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import io.github.bfojava.report.internal.page.Table;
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
                    + " points, and another seed can move these figures by 10.";
    private static final String OUR_MADS =
            "Our mads only stands for NOMAD 3.6.2 without its models. It is quick on the mixed problems that it"
                    + " solves, and slow to gain the last digits of the continuous ones.";
    private static final List<String> PRESETS = List.of("p0", "AO", "RO");
    private static final Map<String, String> SETS = ImmutableMap.of("Set-cont", "cutest", "Set-mix", "cutest-mix");

    /** One plot's worth of runs. */
    private record Panel(String set, String accuracy, CostTable costs) {
        String title() {
            return set + ", τ = " + accuracy;
        }

        /** This panel for some of its solvers, as if each had stopped where the recorded runs did. */
        Panel cutShort(List<String> solvers) {
            return new Panel(set, accuracy, CostTables.part(costs, solvers, RECORDED_GRADIENTS));
        }
    }

    void run() {
        List<Trace> peers = only(TraceFiles.read(lab.peers()), List.of(NOMAD, AUTHORS));
        Map<String, Contender> solvers = new LinkedHashMap<>();
        PRESETS.forEach(preset -> solvers.put(preset, Lab.contender(Solver.parse("bfo:preset=" + preset), TOLERANCE)));
        solvers.put(MADS, Lab.contender(Solver.parse("mads:mesh=isotropic,parabola=no"), TOLERANCE));
        List<Problem> problems = SETS.values().stream()
                .flatMap(suite -> lab.suite(suite).stream())
                .toList();
        List<Trace> traces = lab.traces("runs on the CUTEst problems", problems, solvers, BUDGET);
        presets(panels(only(traces, PRESETS)));
        directSearch(panels(traces));
        modelBased(panels(Stream.concat(traces.stream(), peers.stream()).toList()));
    }

    private static List<Trace> only(List<Trace> traces, List<String> solvers) {
        return traces.stream().filter(trace -> solvers.contains(trace.solver())).toList();
    }

    private void presets(List<Panel> panels) {
        report.section(
                "p0, AO and RO (Figure 1)",
                "Each set has 55 problems, and each run up to 10000 evaluations and a tolerance of 1e-13. The claims"
                        + " give differences of shares in percentage points, for each set at τ = 1e-4 and then 1e-8.");
        performanceProfiles(panels);
        report.paragraph(
                "In the paper, p0, AO and RO solved 85%, 89% and 82% of Set-cont at τ = 1e-4, and 84%, 85% and 80% at"
                        + " 1e-8. Of Set-mix they solved 93%, 91% and 93%, and 90%, 85% and 91%.");
        lead(
                "On Set-cont, RO is the fastest more often than p0 and than AO.",
                "yes",
                panels.subList(0, 2),
                costs -> Shares.fastest(costs, "RO")
                        - Math.max(Shares.fastest(costs, "p0"), Shares.fastest(costs, "AO")),
                lead -> lead > 0,
                FITTED);
        lead(
                "On Set-mix, AO and RO are each the fastest more often than p0.",
                "yes",
                panels.subList(2, 4),
                costs -> Math.min(Shares.fastest(costs, "AO"), Shares.fastest(costs, "RO"))
                        - Shares.fastest(costs, "p0"),
                lead -> lead > 0,
                FITTED);
        lead(
                "The shares that the three solve lie within 10 points of each other.",
                "Set-cont 7, 5; Set-mix 2, 5",
                panels,
                costs -> presets(preset -> Shares.solved(costs, preset)).getMax()
                        - presets(preset -> Shares.solved(costs, preset)).getMin(),
                spread -> spread <= 0.1,
                "Our p0, the only one that searches breadth-first, solves less of Set-mix than the paper's did.");
    }

    private void directSearch(List<Panel> panels) {
        report.section(
                "Against MADS (Figures 2 and 4)",
                "Our OrthoMADS, on an isotropic mesh and without parabolas, stands for NOMAD 3.6.2 without its"
                        + " models.");
        performanceProfiles(panels);
        dataProfiles(panels, 2500);
        ToDoubleFunction<CostTable> moreSolved = costs -> leadWithin(costs, MADS, BUDGET);
        double mean = panels.stream()
                .map(Panel::costs)
                .mapToDouble(moreSolved)
                .average()
                .orElseThrow();
        report.claim(
                "On average, BFO solves at least 10 points more than MADS.",
                "10 to 15",
                Words.tenths(100 * mean) + ", the mean of " + points(panels, moreSolved),
                mean >= 0.1,
                OUR_MADS);
        lead(
                "On Set-cont, RO is the fastest more often than MADS.",
                "RO on 40%",
                panels.subList(0, 2),
                costs -> Shares.fastest(costs, "RO") - Shares.fastest(costs, MADS),
                lead -> lead > 0,
                FITTED);
        lead(
                "On Set-mix at τ = 1e-4, AO is the fastest most often.",
                "yes",
                panels.subList(2, 3),
                costs -> Shares.fastest(costs, "AO")
                        - Stream.of("p0", "RO", MADS)
                                .mapToDouble(other -> Shares.fastest(costs, other))
                                .max()
                                .orElseThrow(),
                lead -> lead > 0,
                OUR_MADS);
        lead(
                "BFO's lead over MADS is larger at 2500 simplex gradients than at 100.",
                "yes",
                panels,
                costs -> leadWithin(costs, MADS, 2500) - leadWithin(costs, MADS, RECORDED_GRADIENTS),
                growth -> growth > 0,
                OUR_MADS);
    }

    private void modelBased(List<Panel> uncut) {
        List<String> shown = Stream.concat(PRESETS.stream(), Stream.of(NOMAD)).toList();
        List<Panel> panels = uncut.stream().map(panel -> panel.cutShort(shown)).toList();
        String newer =
                "The recorded NOMAD is release 4.5.1, not the paper's 3.6.2, and has a Nelder–Mead search besides its"
                        + " models. At 100 simplex gradients, the recorded runs of the authors' own release 1.01"
                        + " differ from it by these points: "
                        + points(uncut, costs -> Shares.solved(costs, AUTHORS) - Shares.solved(costs, NOMAD))
                        + ".";
        report.section(
                "Against NOMAD with its models (Figures 3 and 4)",
                "These runs of NOMAD 4.5.1 are recorded ones, from benchmarks/peers.csv.gz. They end at 100 simplex"
                        + " gradients, so all are cut there, and the paper's claim about larger budgets cannot be"
                        + " tested. The lowest values, which say what counts as solved, are still those of the whole"
                        + " runs.");
        performanceProfiles(panels);
        dataProfiles(panels, RECORDED_GRADIENTS);
        lead(
                "On Set-cont, NOMAD is the fastest more often than each BFO.",
                "yes",
                panels.subList(0, 2),
                costs -> Shares.fastest(costs, NOMAD)
                        - presets(preset -> Shares.fastest(costs, preset)).getMax(),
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

    private void performanceProfiles(List<Panel> panels) {
        List<String> solvers = panels.get(0).costs().solvers();
        Table table = new Table(Report.row("Fastest on, and solved", solvers));
        for (Panel panel : panels) {
            table.add(Report.row(
                    panel.title(),
                    solvers.stream()
                            .map(solver -> percent(Shares.fastest(panel.costs(), solver)) + ", "
                                    + percent(Shares.solved(panel.costs(), solver)))
                            .toList()));
        }
        report.table(table);
        report.plots(panels.stream()
                .map(panel -> report.draw().performance(panel.title(), panel.costs(), 64))
                .toList());
    }

    private void dataProfiles(List<Panel> panels, int gradients) {
        report.plots(panels.stream()
                .map(panel -> report.draw().data(panel.title(), panel.costs(), 0, gradients))
                .toList());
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
        return panels.stream().collect(groupingBy(Panel::set, LinkedHashMap::new, toList())).entrySet().stream()
                .map(set -> set.getKey() + " "
                        + each(set.getValue(), panel -> Words.tenths(100 * difference.applyAsDouble(panel.costs()))))
                .collect(joining("; "));
    }

    private static double leadWithin(CostTable costs, String other, int gradients) {
        return presets(preset -> costs.dataProfile(preset).at(gradients)).getAverage()
                - costs.dataProfile(other).at(gradients);
    }

    private static DoubleSummaryStatistics presets(ToDoubleFunction<String> figure) {
        return PRESETS.stream().mapToDouble(figure).summaryStatistics();
    }

    private static List<Panel> panels(List<Trace> traces) {
        Comparison comparison =
                Comparison.builder().add(traces).gradients(BUDGET).build();
        List<Panel> panels = new ArrayList<>();
        SETS.forEach((set, suite) -> Stream.of("1e-4", "1e-8")
                .forEach(accuracy -> panels.add(
                        new Panel(set, accuracy, comparison.suite(suite).costs(Double.parseDouble(accuracy))))));
        return panels;
    }
}
